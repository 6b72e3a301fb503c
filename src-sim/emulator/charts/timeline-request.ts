import { z } from 'zod'

/** The fewest cycles that the timeline shows. */
export const MIN_SPAN = 16

export const timelineRequest = z.object({
  /** How many cycles are shown. */
  span: z.union([z.int().min(MIN_SPAN), z.enum(['usual', 'wholeRun'])]),
  /** The time at the left edge. Without it the window follows the present. */
  from: z.int().min(0).optional(),
  pixels: z.int().min(1).max(8192),
})
export type TimelineRequest = z.infer<typeof timelineRequest>

/** The cycles after `from`, through `to`. */
export const stretchSchema = z.object({ from: z.int().min(0), to: z.int().min(0) })

export type Stretch = z.infer<typeof stretchSchema>
