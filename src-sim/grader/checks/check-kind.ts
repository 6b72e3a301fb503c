import type { z } from 'zod'
import type { Failure, Trial } from '../running/trial'

/** One thing that a check can expect of a run. */
export interface CheckKind<Schema extends z.ZodObject> {
  /** Its entry in lab.yaml, with a literal `kind`. */
  schema: Schema
  /**
   * Undefined when the expectation holds. When it used `trial.recording({ mustFinish: true })` and the kernel cut that
   * run short, that is reported in its place, unless its failure's cycle comes earlier or
   * it says that it `explainsEnding`.
   */
  judge(settings: z.infer<Schema>, trial: Trial): Failure | undefined
}

export function checkKind<Schema extends z.ZodObject>(
  schema: Schema,
  judge: CheckKind<Schema>['judge'],
): CheckKind<Schema> {
  return { schema, judge }
}
