import { z } from 'zod'

/** A run of up to this many cycles is profiled whole unasked. That takes two or three seconds. */
export const MAX_AUTOMATIC_CYCLES = 20_000_000
/** How much of the end of a longer run is profiled unasked. */
export const RECENT_CYCLES = 5_000_000

const cycle = z.int().min(0)

/** Which cycles to profile. A stretch is those after `from`, through `to`. */
export const profileRange = z.union([
  z.enum(['automatic', 'wholeRun']),
  z.object({ from: cycle, to: cycle }),
])

export type ProfileRange = z.infer<typeof profileRange>
