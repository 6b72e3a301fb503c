/** Work that yields every few milliseconds. Its caller may stop at any yield and never resume. */
export type Task<Result = void> = Generator<void, Result, void>

/** The most cycles that a task runs between yields: a few milliseconds on the slower engine. */
export const CYCLES_PER_YIELD = 500_000

/** Does all of a task at once. */
export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next()
    if (step.done) return step.value
  }
}
