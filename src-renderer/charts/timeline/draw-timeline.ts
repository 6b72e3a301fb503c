import { grouped } from '@sim/source/format'
import { fitted } from '../canvas-theme'
import { roundStep } from '../figures'
import { drawActivity } from './draw-activity'
import { drawMarkers } from './draw-markers'
import { drawWaits } from './draw-waits'
import { GUTTER, plotWidth, RIGHT_MARGIN } from './lanes'
import { snap, type Scene } from './scene'

/** Below this height a lane's name would touch the next, so names stand in two columns. */
const NAME_HEIGHT = 10
const LABEL_GAP = 34

export function drawTimeline(scene: Scene): void {
  const { context, layout } = scene
  context.textBaseline = 'middle'
  drawLanes(scene)
  drawAxis(scene)
  clipped(scene, 0, drawWaits)
  clipped(scene, 0, drawActivity)
  context.fillStyle = scene.theme.colour('--text-muted')
  context.fillRect(GUTTER, layout.lineY, plotWidth(layout.width), 1)
  clipped(scene, RIGHT_MARGIN / 2, drawMarkers)
  drawPresent(scene)
}

function clipped(scene: Scene, overhang: number, draw: (scene: Scene) => void): void {
  const { context, layout } = scene
  context.save()
  context.beginPath()
  context.rect(GUTTER - overhang, 0, plotWidth(layout.width) + 2 * overhang, layout.axisY)
  context.clip()
  draw(scene)
  context.restore()
}

function drawLanes({ context, theme, layout }: Scene): void {
  const right = GUTTER - 9
  context.textAlign = 'right'
  layout.lanes.forEach(({ name, top, height }, index) => {
    const inKernel = top > layout.lineY
    const crowded = height < NAME_HEIGHT
    context.fillStyle = theme.colour(inKernel ? '--surface-bar' : '--surface')
    context.fillRect(GUTTER, snap(top), plotWidth(layout.width), snap(top + height) - snap(top) - 1)

    const room = crowded ? right / 2 : right
    context.font = theme.font(height < 14 ? 9.5 : inKernel ? 11 : 12, inKernel ? 400 : 500)
    context.fillStyle = theme.colour(inKernel ? '--text-muted' : '--text')
    const x = crowded && index % 2 === 0 ? right - room : right
    context.fillText(fitted(name, context.font, room - 3), x, top + height / 2)
  })
  context.fillStyle = theme.colour('--text-muted')
  context.font = theme.font(11)
  if (layout.keysY !== undefined) context.fillText('Keys', right, layout.keysY)
  if (layout.lanes.at(-1)?.name === 'Kernel') return
  context.font = theme.font(8.5, 600)
  context.fillText('KERNEL', right, layout.lineY + 3)
}

function drawAxis({ context, theme, layout, scale }: Scene): void {
  context.font = theme.font(10.5)
  const labelWidth = context.measureText(grouped(scale.to)).width
  const step = roundStep(Math.max(1, (labelWidth + LABEL_GAP) / scale.pixelsPerCycle))
  const y = layout.axisY + 11
  context.fillStyle = theme.colour('--text-muted')
  context.textAlign = 'right'
  context.fillText('Cycle', GUTTER - 9, y)
  context.textAlign = 'center'
  for (let cycle = (Math.floor(scale.from / step) + 1) * step; cycle <= scale.to; cycle += step) {
    const x = snap(scale.x(cycle - 0.5))
    context.fillStyle = theme.colour('--border-strong')
    context.fillRect(x, layout.axisY - 1, 1, 4)
    if (x - labelWidth / 2 < GUTTER - 3 || x + labelWidth / 2 > layout.width) continue
    context.fillStyle = theme.colour('--text-muted')
    context.fillText(grouped(cycle), x, y)
  }
}

/** A line at the present, with the recorded future faded beyond it. */
function drawPresent({ context, theme, layout, scale, timeline }: Scene): void {
  const { present, end } = timeline
  const x = snap(scale.x(present))
  if (present < Math.min(end, scale.to)) {
    const left = Math.max(GUTTER, x)
    context.globalAlpha = 0.62
    context.fillStyle = theme.colour('--surface-panel')
    context.fillRect(left, 0, layout.width - left, layout.axisY - 1)
    context.globalAlpha = 1
  }
  if (present < scale.from || present > scale.to) return
  context.fillStyle = theme.colour('--accent')
  context.fillRect(x - 1, 2, 2, layout.axisY - 2)
  context.beginPath()
  context.moveTo(x - 4.5, 0)
  context.lineTo(x + 4.5, 0)
  context.lineTo(x, 6)
  context.fill()
}
