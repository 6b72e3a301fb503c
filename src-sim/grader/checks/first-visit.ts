/** For checks of a handler's first steps, which must pass while the rest of it is still unwritten. */
import type { KernelCause } from '../../machine/contract'
import type { Visit } from '../running/recording'
import type { Failure, Trial } from '../running/trial'
import { abnormalEndOf } from '../running/abnormal-end'
import { CAUSE_NAMES } from '../../processes/diagnoses/explanation'

/** The run's first visit for a cause, or why there is none. */
export function firstVisit(
  trial: Trial,
  cause: KernelCause,
): { visit: Visit; failure?: never } | { visit?: never; failure: Failure } {
  const recording = trial.recording({ mustFinish: false })
  const visit = recording.visits.find((candidate) => candidate.cause === cause)
  if (visit) return { visit }
  const none = {
    message: `No ${CAUSE_NAMES[cause]} was ever taken.`,
    cycle: recording.machine.cycles,
  }
  return { failure: abnormalEndOf(trial, recording) ?? none }
}
