/** Longest that the emulator goes without looking at its messages. */
const SLICE_MS = 8
/** How long a job that is ahead of its pace rests: half a frame, so that each shows it further on. */
const REST_MS = 16

/** A debugger's Task that may also yield `rest`, to wait for the clock. */
export type Job<Result> = Generator<'rest' | void, Result, void>

/** Node's setImmediate lets messages in without a timer's least delay. */
const soon =
  (globalThis as { setImmediate?: (callback: () => void) => unknown }).setImmediate ?? setTimeout

/** Drives one job at a time, in slices short enough that Pause is always heard. */
export class Pacer {
  private current: { abandon(): void } | undefined

  constructor(private readonly afterSlice?: () => void) {}

  get busy(): boolean {
    return this.current !== undefined
  }

  /**
   * Replaces the present job. The first slice runs at once, so a short job is never seen running.
   * Gives undefined when the job is stopped or replaced before its end.
   */
  start<Result>(job: Job<Result>): Promise<Result | undefined> {
    this.stop()
    return new Promise((resolve, reject) => {
      const current = { abandon: (): void => resolve(undefined) }
      this.current = current
      const slice = (): void => {
        if (this.current !== current) return
        try {
          const step = runSlice(job)
          if (step.done) {
            this.current = undefined
            resolve(step.value)
          } else if (step.value === 'rest') setTimeout(slice, REST_MS)
          else soon(slice)
        } catch (error) {
          this.current = undefined
          reject(error as Error)
        }
        this.afterSlice?.()
      }
      slice()
    })
  }

  stop(): void {
    this.current?.abandon()
    this.current = undefined
  }
}

/** Does all of a job, beside whatever else goes on. */
export function inSlices<Result>(job: Job<Result>): Promise<Result> {
  return new Pacer().start(job) as Promise<Result>
}

function runSlice<Result>(job: Job<Result>): IteratorResult<'rest' | void, Result> {
  const deadline = performance.now() + SLICE_MS
  for (;;) {
    const step = job.next()
    if (step.done || step.value === 'rest' || performance.now() >= deadline) return step
  }
}
