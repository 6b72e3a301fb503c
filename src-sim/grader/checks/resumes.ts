/** Whenever a process gets the CPU back, it goes on from where it was, with all its registers. */
import { z } from 'zod'
import type { Visit } from '../running/recording'
import type { Failure, Trial } from '../running/trial'
import { checkKind } from './check-kind'
import { memoryOf, overwrittenMemory } from './overwritten-memory'
import type { Absence } from '../../processes/resumption'
import { lostState } from '../running/lost-state'

const schema = z.strictObject({
  kind: z
    .literal('resumes')
    .describe('Each process goes on from where it was, with every register but XP.'),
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
  const { replay } = trial.recording({ mustFinish: true })
  for (const absence of absences) {
    const lost = lostState(trial.layout, absence, replay)
    if (lost) return lost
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
  const playback = trial.boot()
  const left = new Map<Absence, Uint32Array>()
  for (const { cycle, absence } of edges) {
    playback.advanceTo(cycle)
    const was = left.get(absence)
    const failure = was && overwrittenMemory(trial, absence, was, playback)
    if (failure) return failure
    if (!was) left.set(absence, memoryOf(trial, playback.machine, absence.before.process))
  }
  return undefined
}
