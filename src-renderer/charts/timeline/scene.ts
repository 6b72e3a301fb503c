import type { Timeline } from '@sim/emulator/charts/timeline'
import type { CanvasTheme } from '../canvas-theme'
import type { Lanes, TimeScale } from './lanes'

/** What each part of the drawing needs. */
export interface Scene {
  context: CanvasRenderingContext2D
  theme: CanvasTheme
  timeline: Timeline
  layout: Lanes
  scale: TimeScale
}

/** The nearest edge of a device pixel, so that shapes are sharp. */
export function snap(position: number): number {
  return Math.round(position * devicePixelRatio) / devicePixelRatio
}
