/** Ctrl+C keeps its console's process off the CPU until another key is typed there. */
import { z } from 'zod'
import { counted, grouped } from '../../source/format'
import { suspensionsIn, type Suspension } from '../running/magic-key'
import type { Recording } from '../running/recording'
import { ticksAfter } from '../running/requests'
import type { Failure, Trial } from '../running/trial'
import { checkKind } from './check-kind'

const schema = z.strictObject({
  kind: z
    .literal('suspends')
    .describe(
      "Ctrl+C keeps its console's process off the CPU until another key is typed there, and the rest go on.",
    ),
  /** Within how many ticks a process that is not suspended must run. Use programs that never wait that long. */
  within: z.int().min(1).default(10),
})

export const suspends = checkKind(schema, ({ within }, trial) => {
  const recording = trial.recording({ mustFinish: true })
  const suspensions = suspensionsIn(trial, recording)
  if (suspensions.length === 0)
    return { message: 'The kernel never took a Ctrl+C.', cycle: recording.machine.cycles }

  const failures = suspensions.flatMap((suspension) => [
    ranAnyway(trial, recording, suspension),
    bystanderStopped(trial, recording, suspension, suspensions, within),
    notResumed(trial, recording, suspension, within),
  ])
  return failures.filter((failure) => failure !== undefined).sort((a, b) => a.cycle - b.cycle)[0]
})

function pressed({ key }: Suspension): string {
  return `Ctrl+C was typed on console ${key.console} at cycle ${grouped(key.cycle)}`
}

/** The first cycle from `since` on at which the kernel resumed the process. */
function nextRun({ visits }: Recording, process: number, since: number): number {
  const visit = visits.find(({ after }) => after?.process === process && after.cycle >= since)
  return visit?.after?.cycle ?? Infinity
}

function keptOff(recording: Recording, process: number, since: number, ticks: number): boolean {
  const deadline = ticksAfter(recording, since).at(ticks)?.start
  return deadline !== undefined && nextRun(recording, process, since) > deadline
}

function ranAnyway(
  { layout }: Trial,
  recording: Recording,
  suspension: Suspension,
): Failure | undefined {
  const { process, handled, resume, visit, key } = suspension
  const cycle = nextRun(recording, process, handled)
  if (cycle > (resume?.cycle ?? recording.machine.cycles)) return undefined

  const name = layout.nameOf(process)
  const later = recording.keys.filter((typed) => typed.cycle > key.cycle && typed.cycle < cycle)
  const running = visit.before?.process ?? process
  let cause =
    'Its status must become `SUSPENDED`, whatever it was, so that the scheduler passes it over.'
  if (later.some(({ console }) => console === key.console))
    cause = 'A second Ctrl+C came in between, and that must not resume it.'
  else if (later.length > 0)
    cause = `A key on console ${later[0].console} came in between, and that must not resume it.`
  else if (running !== process)
    cause += ` ${layout.nameOf(running)} was running when the key came: go by the console, not by \`Cur\`.`
  const message = `${pressed(suspension)}, but ${name} ran again at cycle ${grouped(cycle)}.`
  return { message, advice: cause, cycle }
}

function bystanderStopped(
  { layout }: Trial,
  recording: Recording,
  suspension: Suspension,
  all: Suspension[],
  within: number,
): Failure | undefined {
  const bystander = [...layout.programs.keys()].find(
    (process) =>
      !all.some((other) => other.process === process) &&
      keptOff(recording, process, suspension.handled, within),
  )
  if (bystander === undefined) return undefined
  const { name, console } = layout.programs[bystander]
  const message = `${pressed(suspension)}, and ${name} stopped running, though its console is ${console}.`
  const advice = 'Suspend the process whose `console` matches, whichever one was running.'
  return { message, advice, cycle: suspension.handled }
}

function notResumed(
  { layout }: Trial,
  recording: Recording,
  { process, resume }: Suspension,
  within: number,
): Failure | undefined {
  if (!resume || !keptOff(recording, process, resume.cycle, within)) return undefined
  const message = `A key was typed on console ${resume.console} at cycle ${grouped(resume.cycle)} to resume ${layout.nameOf(process)}, but ${counted(within, 'tick')} later it still had not run. Any key but Ctrl+C must end its suspension.`
  return { message, cycle: resume.cycle }
}
