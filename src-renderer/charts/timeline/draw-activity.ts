/** Fills the lanes: a bar for each turn, or where turns run together, a skyline of shares. */
import type { Activity } from '@sim/emulator/charts/activity'
import type { Timeline } from '@sim/emulator/charts/timeline'
import type { Buckets } from '@sim/trace/queries'
import { barsOf, type Bar } from './bars'
import { GUTTER, TimeScale, type Lane } from './lanes'
import { snap, type Scene } from './scene'

/** How much of a lane this run takes when the pinned run is drawn under it. */
const SHARE_OF_LANE = 0.66
const PINNED_OPACITY = 0.5
/** With this many pixels to a cycle, each cycle is a cell of its own. */
const CELL_PIXELS = 5

const VEIL_OPACITY = 0.7

export interface Strip {
  top: number
  height: number
}

export function drawActivity(scene: Scene): void {
  const { context, timeline, scale, layout } = scene
  const { activity, pinned } = timeline
  fillLanes(scene, activity, (lane) => stripOf(lane, 0, ownShare(timeline)))
  if (!pinned) return
  const pinnedScale = new TimeScale(pinned.from, pinned.from + scale.to - scale.from, layout.width)
  context.globalAlpha = PINNED_OPACITY
  fillLanes({ ...scene, scale: pinnedScale }, pinned.activity, (lane) =>
    stripOf(lane, SHARE_OF_LANE + 0.08, 1),
  )
}

export function ownShare({ pinned }: Timeline): number {
  return pinned ? SHARE_OF_LANE : 1
}

export function stripOf(lane: Lane, from: number, to: number): Strip {
  const padding = lane.height < 12 ? 0 : lane.height * 0.12
  const inner = lane.height - 1 - 2 * padding
  const top = snap(lane.top + padding + inner * from)
  return { top, height: Math.max(1, snap(lane.top + padding + inner * to) - top) }
}

function fillLanes(scene: Scene, activity: Activity, stripIn: (lane: Lane) => Strip): void {
  for (const lane of scene.layout.lanes) {
    for (const { counter, token } of lane.owners) {
      scene.context.fillStyle = scene.theme.colour(token)
      if (activity.kind === 'buckets') drawShares(scene, activity, counter, stripIn(lane))
      else
        drawBars(scene, barsOf(activity.spans, counter, scene.scale.pixelsPerCycle), stripIn(lane))
    }
  }
}

/** Over a flurry, a bar is paled down to the height of its owner's share. */
function drawBars(scene: Scene, bars: Bar[], strip: Strip): void {
  const { context, scale, theme } = scene
  for (const bar of bars) drawBar(scene, bar, strip)
  context.save()
  context.fillStyle = theme.colour('--surface')
  context.globalAlpha = VEIL_OPACITY
  for (const { start, end, cycles } of bars.flatMap(({ flurries }) => flurries)) {
    const left = snap(scale.x(start))
    const height = snap(strip.height * (1 - cycles / (end - start)))
    context.fillRect(left, strip.top, snap(scale.x(end)) - left, height)
  }
  context.restore()
}

function drawBar({ context, scale }: Scene, bar: Bar, { top, height }: Strip): void {
  // A bar can be billions of pixels long, which a canvas draws badly.
  const reach = Math.ceil(GUTTER / scale.pixelsPerCycle)
  const start = Math.max(bar.start, scale.from - reach)
  const end = Math.min(bar.end, scale.to + reach)
  const cells = scale.pixelsPerCycle >= CELL_PIXELS
  const step = cells ? 1 : end - start
  for (let time = start; time < end; time += step) {
    const left = snap(scale.x(time))
    const width = Math.max(1, snap(scale.x(time + step)) - left - (cells ? 1 : 0))
    if (width < 6) {
      context.fillRect(left, top, width, height)
      continue
    }
    context.beginPath()
    context.roundRect(left, top, width, height, 2)
    context.fill()
  }
}

function drawShares(
  { context, scale, layout }: Scene,
  buckets: Buckets,
  owner: number,
  strip: Strip,
): void {
  const { edges, amounts } = buckets
  amounts[owner]?.forEach((cycles, bucket) => {
    if (cycles === 0) return
    const height = Math.max(1, (strip.height * cycles) / (edges[bucket + 1] - edges[bucket]))
    const left = snap(Math.max(0, scale.x(edges[bucket])))
    const right = snap(Math.min(layout.width, scale.x(edges[bucket + 1])))
    const width = Math.max(1 / devicePixelRatio, right - left)
    context.fillRect(left, strip.top + strip.height - height, width, height)
  })
}
