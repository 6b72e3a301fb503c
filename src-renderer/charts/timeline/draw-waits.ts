/** Between its turns a process is a thin line while it is ready, and a hatched band while blocked. */
import { ENDED } from '@sim/processes/waits'
import { FIRST_PROCESS } from '@sim/trace/counters'
import { waitName } from '@sim/trace/wait-names'
import { fitted } from '../canvas-theme'
import { stripOf, ownShare, type Strip } from './draw-activity'
import { snap, type Scene } from './scene'
import { waitsOf, type Wait } from './waits'

const HATCH_SPACING = 5
const HATCH_OPACITY = 0.55
const LINE_HEIGHT = 1.5
/** The least room for a reason's name. */
const NAME_ROOM = { width: 56, height: 9 }
const NAME_PADDING = 3

export function drawWaits(scene: Scene): void {
  const { context, theme, timeline, layout } = scene
  for (const process of timeline.processes) {
    const lane = layout.lanes.find(
      ({ owners }) => owners[0]?.counter === FIRST_PROCESS + process.id,
    )!
    const strip = stripOf(lane, 0, ownShare(timeline))
    // Among shares, a line across the middle would pass for a share of a half.
    const below = timeline.activity.kind === 'buckets' ? 1 : 0.5
    const lineY = snap(strip.top + below * (strip.height - LINE_HEIGHT))
    const waits = waitsOf(timeline, process)
    context.fillStyle = context.strokeStyle = theme.colour(lane.owners[0].token)
    for (const wait of waits) {
      const [left, right] = edgesOf(scene, wait)
      if (!wait.reason) context.fillRect(left, lineY, right - left, LINE_HEIGHT)
      else if (wait.reason !== ENDED && right > left) hatch(context, left, right, strip)
    }
    for (const wait of waits) if (wait.reason) name(scene, wait, strip)
  }
}

function edgesOf({ scale }: Scene, { start, end }: Wait): number[] {
  return [snap(scale.x(start)), snap(scale.x(end))]
}

/** The strokes keep their places across the canvas, so that neighbouring bands join up. */
function hatch(context: CanvasRenderingContext2D, left: number, right: number, strip: Strip): void {
  const bottom = strip.top + strip.height
  const first = Math.ceil((left - strip.height) / HATCH_SPACING) * HATCH_SPACING
  context.beginPath()
  for (let foot = first; foot < right; foot += HATCH_SPACING) {
    const [from, to] = [Math.max(left, foot), Math.min(right, foot + strip.height)]
    context.moveTo(from, bottom - (from - foot))
    context.lineTo(to, bottom - (to - foot))
  }
  context.lineWidth = 1
  context.globalAlpha = HATCH_OPACITY
  context.stroke()
  context.globalAlpha = 1
}

function name(scene: Scene, wait: Wait, { top, height }: Strip): void {
  const { context, theme } = scene
  const [left, right] = edgesOf(scene, wait)
  if (right - left < NAME_ROOM.width || height < NAME_ROOM.height) return
  context.font = theme.font(10)
  const whole = waitName(wait.reason)
  const text = fitted(
    whole.replace(/^Blocked: /, ''),
    context.font,
    right - left - 4 * NAME_PADDING,
  )
  const middle = top + height / 2
  context.fillStyle = theme.colour('--surface')
  context.fillRect(
    left + NAME_PADDING,
    middle - 5.5,
    context.measureText(text).width + 2 * NAME_PADDING,
    11,
  )
  context.fillStyle = theme.colour('--text')
  context.textAlign = 'left'
  context.fillText(text, left + 2 * NAME_PADDING, middle)
}
