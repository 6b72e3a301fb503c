/** Holds one trial to a check's expectations, and chooses the failure that explains most. */
import { abnormalEndOf } from '../running/abnormal-end'
import { explained } from '../running/first-cause'
import type { Failure, Trial } from '../running/trial'
import { judgeExpectation, type Expectation } from './registry'

/** Its message is whole: what was seen, then why. `advice` is the lab's own guess at that. */
export function judgeTrial(
  trial: Trial,
  expectations: Expectation[],
  advice?: string,
): Failure | undefined {
  const failure = firstFailure(trial, expectations)
  return failure && { ...failure, message: explained(trial, failure, advice) }
}

function firstFailure(trial: Trial, expectations: Expectation[]): Failure | undefined {
  let abnormalEnd: Failure | undefined
  for (const expectation of expectations) {
    const demands = trial.demandsToFinish
    const failure = judgeExpectation(expectation, trial)
    const cutShort =
      trial.demandsToFinish > demands
        ? abnormalEndOf(trial, trial.recording({ mustFinish: true }))
        : undefined
    // A later expectation may still find why the run was cut short, so that waits until the last.
    if (failure && (!cutShort || failure.explainsEnding || failure.cycle < cutShort.since))
      return failure
    abnormalEnd ??= cutShort
  }
  return abnormalEnd
}
