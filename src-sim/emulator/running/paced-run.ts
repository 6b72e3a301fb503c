import type { Debugger } from '../../debugger/debugger'
import type { Stop } from '../../debugger/stop'
import type { Job } from './pacer'

/** A run that falls further behind its pace than this gives up on catching up. */
const MAX_BACKLOG_SECONDS = 0.25
/** Flat out, the speed is looked at again after this many cycles. */
const FLAT_OUT_CYCLES = 2_000_000

/** Runs until something stops it. The rate is Infinity for flat out, and may change on the way. */
export function* pacedRun(target: Debugger, cyclesPerSecond: () => number): Job<Stop> {
  let owed = 1
  let last = performance.now()
  for (;;) {
    const rate = cyclesPerSecond()
    const now = performance.now()
    const backlog = Math.max(1, rate * MAX_BACKLOG_SECONDS)
    const paced = rate !== Infinity
    owed = paced ? Math.min(backlog, owed + (rate * (now - last)) / 1000) : FLAT_OUT_CYCLES
    last = now
    const cycles = Math.floor(owed)
    owed -= cycles
    const stop = yield* target.advance(cycles)
    if (stop) return stop
    if (paced) yield 'rest'
  }
}
