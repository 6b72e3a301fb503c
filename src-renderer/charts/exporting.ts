import { toCsv } from '@sim/source/csv'
import { exportFile } from '../platform/export-file'
import { canvasTheme } from './canvas-theme'

/** A chart's figures, for its table view and for CSV. */
export interface Table {
  columns: string[]
  rows: (string | number)[][]
}

export interface Picture {
  title: string
  canvases: { caption?: string; canvas: HTMLCanvasElement }[]
  legend?: { text: string; token: string }[]
}

const MARGIN = 14
const LINE = 20
const SWATCH = 9

export async function exportCsv(name: string, { columns, rows }: Table): Promise<void> {
  await exportFile(`${name}.csv`, toCsv([columns, ...rows]))
}

export async function exportPng(name: string, picture: Picture): Promise<void> {
  const blob = await new Promise<Blob | null>((resolve) => compose(picture).toBlob(resolve))
  if (!blob) throw new Error('The chart is too large to save as a picture.')
  await exportFile(`${name}.png`, new Uint8Array(await blob.arrayBuffer()))
}

/** The canvases one above another, under a title, on the theme's background. */
function compose({ title, canvases, legend = [] }: Picture): HTMLCanvasElement {
  const theme = canvasTheme.value
  const page = document.createElement('canvas')
  const context = page.getContext('2d')!
  context.font = theme.font(12, 600)
  const widthOf = (text: string): number => context.measureText(text).width
  const chartWidth = Math.max(widthOf(title), ...canvases.map(({ canvas }) => canvas.clientWidth))
  const legendWidth = Math.max(0, ...legend.map(({ text }) => widthOf(text) + MARGIN + 2 * SWATCH))
  const chartHeight = canvases.reduce(
    (height, { caption, canvas }) => height + (caption ? LINE : 0) + canvas.clientHeight,
    0,
  )
  page.width = (2 * MARGIN + chartWidth + legendWidth) * devicePixelRatio
  page.height = (2 * MARGIN + LINE + Math.max(chartHeight, legend.length * LINE)) * devicePixelRatio
  context.fillStyle = theme.colour('--surface-panel')
  context.fillRect(0, 0, page.width, page.height)
  context.scale(devicePixelRatio, devicePixelRatio)
  context.textBaseline = 'top'

  const write = (text: string, x: number, y: number, weight?: number): void => {
    context.font = theme.font(12, weight)
    context.fillStyle = theme.colour('--text')
    context.fillText(text, x, y)
  }
  write(title, MARGIN, MARGIN, 600)
  let top = MARGIN + LINE
  legend.forEach(({ text, token }, index) => {
    const [x, y] = [2 * MARGIN + chartWidth, top + index * LINE]
    context.fillStyle = theme.colour(token)
    context.fillRect(x, y + 1, SWATCH, SWATCH)
    write(text, x + 2 * SWATCH, y)
  })
  for (const { caption, canvas } of canvases) {
    if (caption) {
      write(caption, MARGIN, top + 3)
      top += LINE
    }
    context.drawImage(canvas, MARGIN, top, canvas.clientWidth, canvas.clientHeight)
    top += canvas.clientHeight
  }
  return page
}
