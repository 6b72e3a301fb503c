/** Whenever a process gets the CPU back, it goes on from where it was, with all its registers. */
import { z } from 'zod'
import type { Visit } from '../running/recording'
import type { Failure, Trial } from '../running/trial'
import { checkKind } from './check-kind'
import { describeLostState } from '../../processes/diagnoses/lost-state'
import { memoryOf, overwrittenMemory } from './overwritten-memory'
import type { Absence } from '../../processes/resumption'
import { overrunBy } from '../running/overwritten-code'

const schema = z.strictObject({
  kind: z.literal('resumes'),
  /** Its memory must be as it left it, too. */
  memory: z.boolean().default(false),
})

/** Copying memory is slow, and a kernel that tramples on it does so from the start. */
const MAX_MEMORY_COMPARISONS = 100

export const resumes = checkKind(schema, ({ memory }, trial) => {
  const absences = absencesIn(trial)
  if (absences.length === 0) {
    const message = 'No process that entered the kernel was ever resumed.'
    return { message, cycle: trial.recording({ mustFinish: true }).machine.cycles }
  }
  for (const absence of absences) {
    if (!describeLostState(trial.layout, absence)) continue
    const recording = trial.recording({ mustFinish: true })
    // Once the kernel has overrun its own code, that is no longer what its source says.
    const overrun = overrunBy(trial, recording, absence.after.cycle)
    const isIntact = !recording.machine.processes.findings.all.some(
      (each) =>
        'address' in each && each.cycle <= absence.after.cycle && trial.layout.isCode(each.address),
    )
    const { message } = describeLostState(
      trial.layout,
      absence,
      isIntact ? recording.replay : undefined,
    )!
    return { message: `${message} ${overrun ?? ''}`.trimEnd(), cycle: absence.after.cycle }
  }
  return memory ? firstOverwrite(trial, absences.slice(0, MAX_MEMORY_COMPARISONS)) : undefined
})

/** In the order in which they ended. */
function absencesIn(trial: Trial): Absence[] {
  const { idle } = trial.layout
  const leftIn = new Map<number, Visit>()
  return trial.recording({ mustFinish: true }).visits.flatMap((visit) => {
    if (visit.before) leftIn.set(visit.before.process, visit)
    const { after } = visit
    const { cause, before } = (after && leftIn.get(after.process)) ?? {}
    if (!after || !before || !cause) return []
    // An idle loop has no state worth keeping, and what follows a fault is the kernel's choice.
    if ((after.process === idle && idle > 0) || cause === 'fault') return []
    return [{ cause, before, after }]
  })
}

function firstOverwrite(trial: Trial, absences: Absence[]): Failure | undefined {
  const edges = absences
    .flatMap((absence) => [absence.before, absence.after].map(({ cycle }) => ({ cycle, absence })))
    .sort((a, b) => a.cycle - b.cycle)
  const player = trial.boot()
  const left = new Map<Absence, Uint32Array>()
  for (const { cycle, absence } of edges) {
    player.advanceTo(cycle)
    const was = left.get(absence)
    const failure = was && overwrittenMemory(trial, absence, was, player)
    if (failure) return failure
    if (!was) left.set(absence, memoryOf(trial, player.machine, absence.before.process))
  }
  return undefined
}
