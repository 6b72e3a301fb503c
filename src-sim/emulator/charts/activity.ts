import type { Buckets, Detail } from '../../trace/queries'
import type { Trace } from '../../trace/trace'
import type { WaitSpan } from '../../trace/wait-spans'

/** With more events than this to a pixel, they would run together, and sums say more. */
const EVENTS_PER_PIXEL = 1.5
/** The whole run always has this many samples, so it never needs a replay. */
const MAX_BUCKETS = 1024

/** Times from `from` to `to`, drawn `pixels` wide. */
export interface Window {
  from: number
  to: number
  pixels: number
}

/** What happened in a window: every event where they can be told apart, otherwise sums. */
export type Activity =
  ({ kind: 'detail' } & Detail) | ({ kind: 'buckets'; blocked?: WaitSpan[] } & Buckets)

export function eventLimit({ pixels }: Window): number {
  return Math.ceil(pixels * EVENTS_PER_PIXEL)
}

export function activityIn(
  source: Pick<Trace, 'detail' | 'blocked' | 'buckets'>,
  window: Window,
): Activity {
  const { from, to, pixels } = window
  const detail = source.detail(from, to, eventLimit(window))
  if (detail) return { kind: 'detail', ...detail }
  // Waits are far fewer than events, as when a process prints, so they may still be told apart.
  const waits = source.blocked(from, to)
  const blocked = waits && waits.length <= eventLimit(window) ? waits : undefined
  return { kind: 'buckets', ...source.buckets(from, to, Math.min(pixels, MAX_BUCKETS)), blocked }
}
