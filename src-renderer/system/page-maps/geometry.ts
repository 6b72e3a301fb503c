/** Lays out the address spaces above, physical memory below, and the ribbons that join them. */
import { PAGE_BYTES } from '@sim/isa/architecture'
import type { PageMaps, ProcessSpace } from '@sim/emulator/system/page-maps'
import { processToken } from '../../ui/theme'

export const HEIGHT = 136
export const BAR_HEIGHT = 16
export const VIRTUAL_TOP = 20
export const PHYSICAL_TOP = 100
const GAP = 14
/** Pages narrower than this many pixels get no dividing lines. */
const NARROWEST_PAGE = 4

export interface Span {
  x: number
  width: number
}

export interface SpaceDrawing extends Span {
  space: ProcessSpace
  ribbons: { virtual: Span; path: string }[]
  /** A path of the lines between its pages. */
  dividers: string
  xOf(virtual: number): number
}

export interface Drawing {
  spaces: SpaceDrawing[]
  owners: (Span & { name: string; token: string; start: number })[]
  dividers: string
  xOf(physical: number): number
}

export function drawingOf({ spaces, loaded, shared, mmu }: PageMaps, width: number): Drawing {
  const bounded = spaces.filter(({ space }) => space?.kind !== 'physical')
  const ends = [...loaded, ...bounded.flatMap(({ regions }) => regions)].map(({ end }) => end)
  // Most of memory is unused, so the drawing ends with the last address that is not.
  const physicalEnd = Math.max(1, ...ends)
  const xOf = (physical: number): number => Math.min(1, physical / physicalEnd) * width
  const spanOf = (start: number, end: number): Span => ({
    x: xOf(start),
    width: Math.max(1, xOf(end) - xOf(start)),
  })
  const dividers = (span: Span, bytes: number, top: number): string =>
    mmu === 'paged' ? pageLines(span, bytes, top) : ''

  const gap = Math.min(GAP, width / spaces.length / 4)
  const room = (width + gap) / spaces.length - gap
  const drawn = spaces.map((space, index): SpaceDrawing => {
    const span = { x: index * (room + gap), width: room }
    const size = Math.max(1, ...space.regions.map((each) => each.virtual + each.end - each.start))
    const virtualX = (virtual: number): number => span.x + (virtual / size) * room
    const ribbons = space.regions.map(({ virtual, start, end }) => {
      const above = { x: virtualX(virtual), width: Math.max(1, ((end - start) / size) * room) }
      return { virtual: above, path: ribbon(above, spanOf(start, end)) }
    })
    return { ...span, space, ribbons, dividers: dividers(span, size, VIRTUAL_TOP), xOf: virtualX }
  })
  return {
    spaces: drawn,
    owners: [
      ...loaded.map(({ process, ...range }) => ({
        ...range,
        name: process?.name ?? 'Kernel',
        token: process ? processToken(process) : '--kernel',
      })),
      ...shared.map((range) => ({ ...range, name: 'Shared', token: '--border-strong' })),
    ].map(({ start, end, name, token }) => ({ ...spanOf(start, end), name, token, start })),
    dividers: dividers({ x: 0, width }, physicalEnd, PHYSICAL_TOP),
    xOf,
  }
}

const RIBBON_TOP = VIRTUAL_TOP + BAR_HEIGHT
const RIBBON_MIDDLE = (RIBBON_TOP + PHYSICAL_TOP) / 2

/** The path of one address, through both bars. */
export function thread(from: number, to: number): string {
  const curve = `C${from} ${RIBBON_MIDDLE} ${to} ${RIBBON_MIDDLE} ${to} ${PHYSICAL_TOP}`
  return `M${from} ${VIRTUAL_TOP}V${RIBBON_TOP}${curve}v${BAR_HEIGHT}`
}

function ribbon(above: Span, below: Span): string {
  const [aboveEnd, belowEnd] = [above.x + above.width, below.x + below.width]
  return (
    `M${above.x} ${RIBBON_TOP}` +
    `C${above.x} ${RIBBON_MIDDLE} ${below.x} ${RIBBON_MIDDLE} ${below.x} ${PHYSICAL_TOP}` +
    `H${belowEnd}` +
    `C${belowEnd} ${RIBBON_MIDDLE} ${aboveEnd} ${RIBBON_MIDDLE} ${aboveEnd} ${RIBBON_TOP}Z`
  )
}

function pageLines({ x, width }: Span, bytes: number, top: number): string {
  const pageWidth = (PAGE_BYTES / bytes) * width
  if (pageWidth < NARROWEST_PAGE) return ''
  const line = (_: unknown, page: number): string =>
    `M${x + (page + 1) * pageWidth} ${top}v${BAR_HEIGHT}`
  return Array.from({ length: Math.ceil(bytes / PAGE_BYTES) - 1 }, line).join('')
}
