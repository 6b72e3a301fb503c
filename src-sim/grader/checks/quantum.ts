/** Every turn that the timer ends lasts the same number of ticks: a given one, or the kernel's own. */
import { z } from 'zod'
import { counted, grouped } from '../../source/format'
import { symbolField } from '../format/fields'
import { declaredValue } from '../running/declared-value'
import type { Turn } from '../running/recording'
import { checkKind } from './check-kind'

const schema = z.strictObject({
  kind: z
    .literal('quantum')
    .describe('Every turn but the first that the timer ends lasts so many ticks.'),
  /** A number, or the name of a macro, enumerator, variable or symbol that the kernel declares. */
  ticks: z.union([z.int().min(1), symbolField]).default('QUANTUM'),
})

export const quantum = checkKind(schema, ({ ticks }, trial) => {
  const { turns, machine } = trial.recording({ mustFinish: true })
  // The first turn does not count: kernels differ on whether boot is the start of a quantum.
  const timed = turns.filter((turn, index) => index > 0 && turn.endedBy?.cause === 'timer')
  if (timed.length === 0) {
    const message =
      'The timer never ended a second turn, so there was no quantum to measure. Get the processes to take turns first.'
    return { message, cycle: machine.cycles }
  }
  const wanted = typeof ticks === 'number' ? ticks : declaredValue(trial, ticks)
  if (wanted === undefined)
    return {
      message: `The kernel does not define \`${ticks}\`, the length of a turn in ticks.`,
      cycle: 0,
    }

  const wrong = timed.find((turn) => turn.ticks !== wanted)
  if (!wrong) return undefined
  const promise =
    typeof ticks === 'number' ? `it should last ${wanted}` : `\`${ticks}\` is ${wanted}`
  const message = `${trial.layout.nameOf(wrong.process)}'s turn from cycle ${grouped(wrong.start)} lasted ${counted(wrong.ticks, 'tick')}, but ${promise}.`
  const advice = likelyCause(wrong, turns[turns.indexOf(wrong) - 1], timed, wanted)
  return { message, advice, cycle: wrong.endedBy?.start ?? wrong.end }
})

function likelyCause(wrong: Turn, previous: Turn, timed: Turn[], wanted: number): string {
  const alike = timed.every(({ ticks }) => ticks === wrong.ticks)
  if (alike && Math.abs(wrong.ticks - wanted) === 1)
    return `Every turn is one tick too ${wrong.ticks > wanted ? 'long' : 'short'}: look for an off-by-one where the ticks are counted.`
  if (previous.endedBy?.cause === 'service' && wrong.ticks < wanted)
    return 'The process before it gave up the CPU early, and this one got only what was left of that turn. Start the count afresh at every switch.'
  return 'Look at how the clock handler decides that a turn is over.'
}
