import type { Timeline, TimelineProcess } from '@sim/emulator/charts/timeline'

/** With no reason, the process could run: it is ready, or has the CPU. */
export interface Wait {
  start: number
  end: number
  reason?: string
}

/** A process's states across the window, in order. None where the timeline does not know them. */
export function waitsOf(timeline: Timeline, { id, existsFrom }: TimelineProcess): Wait[] {
  const { blocked } = timeline.activity
  if (!blocked || existsFrom === undefined) return []
  const waits: Wait[] = []
  let time = Math.max(timeline.from, existsFrom)
  const readyUntil = (end: number): void => void (end > time && waits.push({ start: time, end }))
  for (const { start, end, reason } of blocked.filter(({ process }) => process === id)) {
    readyUntil(start)
    waits.push({ start, end, reason })
    time = end
  }
  readyUntil(Math.min(timeline.to, timeline.end))
  return waits
}
