/** Where the bands, axes and names of a stack lie, in CSS pixels. */
import { compact, roundStep } from '../figures'
import type { Stack } from './stacks'

const MARGIN = { top: 8, bottom: 21, left: 46, named: 62, plain: 14 }
/** The least room between two labels of an axis. */
const TICK_SPACE = { x: 52, y: 26 }
const NAME_HEIGHT = 11
/** As a fraction of the chart's height. A thinner band cannot be seen. */
const THINNEST_NAMED = 0.004
export const NAME_WIDTH = MARGIN.named - 8

export interface Limits {
  x: number
  y: number
}

export class StackPlot {
  readonly left = MARGIN.left
  readonly top = MARGIN.top
  readonly right: number
  readonly bottom: number

  constructor(
    private readonly stack: Stack,
    private readonly limits: Limits,
    size: { width: number; height: number },
    named: boolean,
  ) {
    this.right = Math.max(this.left + 1, size.width - (named ? MARGIN.named : MARGIN.plain))
    this.bottom = Math.max(this.top + 1, size.height - MARGIN.bottom)
  }

  x(time: number): number {
    return this.left + ((this.right - this.left) * time) / this.limits.x
  }

  y(value: number): number {
    return this.bottom - ((this.bottom - this.top) * value) / (this.limits.y || 1)
  }

  /** The index of the time that is nearest to `x`. */
  indexAt(x: number): number {
    const distances = this.stack.times.map((time) => Math.abs(this.x(time) - x))
    return distances.indexOf(Math.min(...distances))
  }

  get xTicks(): { x: number; text: string }[] {
    const values = ticksUpTo(this.limits.x, (this.right - this.left) / TICK_SPACE.x, 1)
    return values.map((time) => ({ x: Math.round(this.x(time)), text: compact(time) }))
  }

  get yTicks(): { y: number; text: string }[] {
    const isShare = this.stack.unit === 'share'
    const count = (this.bottom - this.top) / TICK_SPACE.y
    return ticksUpTo(this.limits.y, count, isShare ? Number.EPSILON : 1).map((value) => ({
      y: Math.round(this.y(value)),
      text: isShare ? `${compact(100 * value)}%` : compact(value),
    }))
  }

  /** Each is filled down to the axis and covers the one before, so no seam shows between bands. */
  get areas(): { token: string; path: string }[] {
    const { times, bands } = this.stack
    const xs = times.map((time) => this.x(time).toFixed(1))
    let tops = times.map(() => 0)
    const upward = [...bands].reverse().map(({ token, values }) => {
      tops = tops.map((below, at) => below + values[at])
      const points = tops.map((top, at) => `${xs[at]} ${this.y(top).toFixed(1)}`)
      return { token, path: `M${this.left} ${this.bottom}L${points.join(' ')}V${this.bottom}Z` }
    })
    return upward.reverse()
  }

  /** Each band's name at its end, nudged upward where bands are thin, for as long as they fit. */
  get names(): { name: string; x: number; y: number }[] {
    const x = this.x(this.stack.times.at(-1)!) + 6
    const names = []
    let below = 0
    let lastY = Infinity
    for (const { name, values } of [...this.stack.bands].reverse()) {
      const value = values.at(-1)!
      const middle = this.y(below + value / 2)
      below += value
      const y = Math.min(middle, lastY - NAME_HEIGHT)
      const fits = middle - y <= NAME_HEIGHT / 2 && y >= NAME_HEIGHT / 2
      if (!fits || value < THINNEST_NAMED * this.limits.y) continue
      names.push({ name, x, y })
      lastY = y
    }
    return names
  }
}

/** Round values from 0 to `limit`, in at most `count` steps. */
function ticksUpTo(limit: number, count: number, minStep: number): number[] {
  const step = roundStep(Math.max(minStep, limit / Math.max(1, count)))
  return Array.from({ length: Math.floor(limit / step + 1e-9) + 1 }, (_, index) => index * step)
}
