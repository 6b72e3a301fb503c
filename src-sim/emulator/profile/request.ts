import { z } from 'zod'
import { stretchSchema } from '../charts/timeline-request'

/** A run of up to this many cycles is profiled whole unasked. That takes a few seconds. */
export const MAX_AUTOMATIC_CYCLES = 20_000_000
/** How much of the end of a longer run is profiled unasked. */
export const RECENT_CYCLES = 5_000_000

export const profileRange = z.union([z.enum(['automatic', 'wholeRun']), stretchSchema])

export type ProfileRange = z.infer<typeof profileRange>
