/** Zooming and panning. */
import type { Timeline } from '@sim/emulator/charts/timeline'
import { MIN_SPAN } from '@sim/emulator/charts/timeline-request'
import type { TimelineWindow } from '../store'

export const ZOOM_STEP = 2
/** As a fraction of the window. */
export const PAN_STEP = 0.25

/**
 * The window as last asked for, which during a gesture is ahead of the one last drawn. Each method
 * gives the window to ask for next.
 */
export class Viewport {
  readonly from: number
  readonly span: number
  private readonly end: number

  constructor(
    private readonly asked: TimelineWindow,
    drawn: Timeline,
  ) {
    this.span = typeof asked.span === 'number' ? asked.span : drawn.to - drawn.from
    this.end = drawn.end
    this.from = this.within(asked.from ?? drawn.from, this.span)
  }

  get following(): boolean {
    return this.asked.from === undefined
  }

  /** The greatest `from`. */
  get limit(): number {
    return Math.max(0, this.end - this.span)
  }

  /** Keeps the time `anchor` in place. Without one, that is the present or else the middle. */
  zoomed(factor: number, anchor?: number): TimelineWindow {
    const span = Math.max(MIN_SPAN, (factor < 1 ? Math.floor : Math.ceil)(this.span * factor))
    if (factor > 1 && span >= this.end) return { span: 'wholeRun' }
    if (anchor === undefined && this.following) return { span }
    const fixed = anchor ?? this.from + this.span / 2
    return { span, from: this.within(fixed - ((fixed - this.from) * span) / this.span, span) }
  }

  /** By a fraction of the window, and at least one cycle. */
  panned(fraction: number): TimelineWindow {
    const cycles = Math.sign(fraction) * Math.max(1, Math.abs(fraction) * this.span)
    return this.movedTo(this.from + cycles)
  }

  movedTo(from: number): TimelineWindow {
    return { span: this.span, from: this.within(from, this.span) }
  }

  private within(from: number, span: number): number {
    return Math.max(0, Math.min(Math.round(from), this.end - span))
  }
}
