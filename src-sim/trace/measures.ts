/** Each measure of a run, defined once. The charts and the grader both read them here. */
import { KERNEL_CAUSES, type KernelCause } from '../machine/contract'
import { sum } from '../source/sum'
import { FIRST_CAUSE, FIRST_PROCESS, SWITCHES } from './counters'
import type { EchoState, EchoTimes } from './echoes'
import type { Tally, Waits } from './tally'

/** The time from a key to its echo. */
export interface Response {
  keys: number
  meanCycles: number
  longestCycles: number
  /** When the key that waited longest was typed. */
  longestAt: number
}

/** Of a tally that has counted for `cycles` cycles. */
export class Measures {
  constructor(
    private readonly tally: Tally,
    readonly cycles: number,
  ) {}

  userCycles(process: number): number {
    return this.tally.valueAt(FIRST_PROCESS + process, this.cycles)
  }

  kernelCycles(cause?: KernelCause): number {
    const counters = KERNEL_CAUSES.flatMap((each, index) =>
      (cause ?? each) === each ? FIRST_CAUSE + index : [],
    )
    return sum(counters.map((counter) => this.tally.valueAt(counter, this.cycles)))
  }

  /** A process's fraction of all cycles. */
  share(process: number): number {
    return this.userCycles(process) / Math.max(1, this.cycles)
  }

  /** The kernel's. */
  overhead(cause?: KernelCause): number {
    return this.kernelCycles(cause) / Math.max(1, this.cycles)
  }

  /** How often the CPU went from one process to another. Starting the first is no switch. */
  get switches(): number {
    return Math.max(0, this.tally.totals[SWITCHES] - 1)
  }

  waits(process: number): Waits {
    return this.tally.waitsAt(process, this.cycles)
  }
}

/** Undefined when no key is counted. */
export function responseOf(echoed: readonly EchoTimes[]): Response | undefined {
  const keys = sum(echoed.map(({ count }) => count))
  if (keys === 0) return undefined
  const { longestCycles, longestAt } = echoed.reduce((a, b) =>
    b.longestCycles > a.longestCycles ? b : a,
  )
  const meanCycles = sum(echoed.map(({ totalCycles }) => totalCycles)) / keys
  return { keys, meanCycles, longestCycles, longestAt }
}

/** Where every key should be echoed, one that is not has waited at least until `now`. */
export function stillWaiting(keys: EchoState['unechoed'], now: number): EchoTimes[] {
  return keys.map(({ time, console }) => ({
    console,
    process: -1,
    count: 1,
    totalCycles: now - time,
    longestCycles: now - time,
    longestAt: time,
  }))
}
