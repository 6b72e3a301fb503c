/** Round robin: every process gets one turn in each round, always in the same order. */
import { z } from 'zod'
import { counted, grouped, hex } from '../../source/format'
import { declaredValue } from '../running/declared-value'
import { NOWHERE } from '../../processes/layout'
import type { Recording, Turn } from '../running/recording'
import type { Failure, Trial } from '../running/trial'
import { describeOutsideTable, whyNotSwitched } from '../../processes/diagnoses/wrong-current'
import { entryNamedBy } from '../../processes/kernel/description'
import { checkKind } from './check-kind'
import { listed } from '../../processes/diagnoses/explanation'

const schema = z.strictObject({
  kind: z.literal('turns').describe('Every process gets one turn in each round, in a fixed order.'),
  /** How many whole rounds the run must show. */
  rounds: z.int().min(1).default(2),
})

export const turns = checkKind(schema, ({ rounds }, trial) => {
  const recording = trial.recording({ mustFinish: true })
  const { turns, machine } = recording
  const count = trial.layout.programs.length
  if (count === 1 && turns.length === 1 && turns[0].process === 0) return undefined
  const stray = turns.findIndex(({ process }, index) =>
    index < count
      ? !trial.layout.programs[process] ||
        turns.slice(0, index).some((turn) => turn.process === process)
      : process !== turns[index - count].process,
  )
  const failure = stray >= 0 ? outOfTurn(trial, turns, stray) : undefined
  const mismatch = failure && miscounted(trial, turns, stray)
  if (mismatch) return { message: mismatch, cycle: failure.cycle, explainsEnding: true }
  if (failure || turns.length > rounds * count || turns.length === 0)
    return failure && (unwrapped(trial, recording, failure.cycle) ?? failure)
  return unwrapped(trial, recording, machine.cycles) ?? tooFewTurns(trial, recording, rounds)
})

/** A message when the kernel was written for a fixed number of processes, and not this one. */
function miscounted({ layout }: Trial, turns: Turn[], index: number): string | undefined {
  const stray = turns[index]
  const [table, count] = [layout.description.table, layout.programs.length]
  if (!table || table.length === count) return undefined
  // A spare entry, as for an idle process, does no harm unless the kernel chose it.
  const { key } = turns[index - 1]?.endedBy ?? {}
  const chosen = key === undefined ? undefined : entryNamedBy(layout.description, key)
  if (table.length > count && (stray.process !== NOWHERE || (chosen ?? count) < count))
    return undefined
  return (
    `The turns broke down at cycle ${grouped(stray.start)}. This check runs ${counted(count, 'program')}, ` +
    `but \`${table.name}\` has ${counted(table.length, 'entry', 'entries')}. Size it by \`PROGRAM_COUNT\`, and not by a number.`
  )
}

function unwrapped(trial: Trial, { visits }: Recording, by: number): Failure | undefined {
  for (const { before, after, key } of visits) {
    const cause = describeOutsideTable(trial.layout, key)
    if (!cause || !before || !after || after.cycle > by) continue
    const message = `The turns broke down after ${trial.layout.nameOf(before.process)}'s, at cycle ${grouped(after.cycle)}. ${cause}`
    return { message, cycle: after.cycle }
  }
  return undefined
}

function outOfTurn({ layout }: Trial, turns: Turn[], stray: number): Failure {
  const shown = turns.slice(Math.max(0, stray - layout.programs.length), stray + 1)
  const order = shown.map(({ process }) => layout.nameOf(process)).join(', ')
  const round = shown.slice(-layout.programs.length).map(({ process }) => process)
  const skipped = layout.programs.filter((_, process) => !round.includes(process))
  const message =
    `With ${counted(layout.programs.length, 'process', 'processes')}, the turns went ${order}, ` +
    `so by cycle ${grouped(turns[stray].start)} ${listed(skipped.map(({ name }) => name))} had been passed over.`
  const advice = 'Every one of the `N` processes must get a turn in each round.'
  return { message, advice, cycle: turns[stray].start }
}

function tooFewTurns(trial: Trial, recording: Recording, rounds: number): Failure {
  const { turns, machine, ending } = recording
  const last = turns[turns.length - 1]
  const ticks = turns.reduce((sum, turn) => sum + turn.ticks, 0)
  const longest = Math.max(0, ...turns.slice(0, -1).map((turn) => turn.ticks))
  const lost = machine.accounts().missedTicks
  if (ending === 'finished' && lost > ticks) {
    const message = `The kernel was so slow that ${counted(lost, 'tick')} came and went while it ran, and it saw only ${grouped(ticks)}. Look at what the handler spends its time on.`
    return { message, cycle: machine.cycles }
  }
  const quantum = declaredValue(trial, 'QUANTUM') ?? 0
  if (ending === 'finished' && last.ticks <= Math.max(longest, quantum)) {
    const message = `This check lasts ${counted(ticks, 'tick')}, which made only ${counted(turns.length, 'turn')}: too few to show ${counted(rounds, 'round')}. Try a shorter quantum.`
    return { message, cycle: machine.cycles }
  }
  const kept = `${trial.layout.nameOf(last.process)} got the CPU at cycle ${grouped(last.start)} and still had it ${counted(last.ticks, 'tick')} later.`
  const { message, cycle } = whyNoSwitch(trial, recording, last)
  return { message: kept, advice: message, cycle: ending === 'finished' ? cycle : machine.cycles }
}

function whyNoSwitch(trial: Trial, { visits, replay }: Recording, turn: Turn): Failure {
  const { layout } = trial
  const { current, saveArea } = layout.description
  const valueOf = (key = -1): number | string => entryNamedBy(layout.description, key) ?? hex(key)
  const during = visits.filter(({ after }) => after && after.cycle >= turn.start)
  const moved = during.find(({ key }) => key !== during[0].key)
  if (!moved?.before || !moved.after) {
    const cycle = during[1]?.start ?? turn.start
    if (!callsScheduler(trial, turn))
      return {
        message:
          '`Scheduler` was never called in that time: look at how the clock handler decides that a turn is over.',
        cycle,
      }
    const message = `No other process can run until the scheduler puts its state in ${saveArea ? `\`${saveArea.name}\`` : 'the registers'}.`
    const stuck = current
      ? ` \`${current.name}\` stayed at ${valueOf(during[0].key)} all that time.`
      : ''
    return { message: message + stuck, cycle }
  }

  const { before, after, key = -1 } = moved
  const cause =
    whyNotSwitched(layout, replay, before, after.cycle, key) ?? 'the same process went on.'
  const message = `\`${current?.name}\` became ${valueOf(key)} at cycle ${grouped(after.cycle)}, but ${cause.replace(/^Only/, 'only')}`
  return { message, cycle: after.cycle }
}

/** True, too, of a kernel that has no function of that name. */
function callsScheduler(trial: Trial, turn: Turn): boolean {
  const address = trial.layout.addressOf('Scheduler')
  if (address === undefined) return true
  return trial.replay(turn.start).runUntil({ breakpoints: [address] }, turn.end) === 'breakpoint'
}
