import { MIN_SPAN } from '@sim/emulator/charts/timeline-request'
import { useLayout } from '../state/layout'
import { useCharts } from './store'

/** Opens the timeline on a stretch of time, with some of what surrounds it. */
export function showOnTimeline(from: number, to: number): void {
  const margin = Math.ceil(Math.max(MIN_SPAN, to - from) / 2)
  useCharts().window = { from: Math.max(0, from - margin), span: to - from + 2 * margin }
  useLayout().showPanel('timeline')
}
