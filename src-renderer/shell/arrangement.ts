/** Where the panes are, in the form that is stored with each project. It does not follow dockview's. */
import { Orientation, type SerializedDockview } from 'dockview-vue'
import { z } from 'zod'
import { panelsIn, type Area } from '../platform/feature'
import { EDITOR } from '../state/layout'

/** `size` is in percent of the split that holds it. */
const size = z.number().min(0).max(100)
const paneSchema = z.object({
  size,
  id: z.string(),
  panels: z.array(z.string()),
  active: z.string().optional(),
})
/** Its parts lie across those of the split that holds it. */
const splitSchema = z.object({
  size,
  get parts() {
    return z.array(z.union([paneSchema, splitSchema]))
  },
})
type Pane = z.infer<typeof paneSchema>
type Split = z.infer<typeof splitSchema>
type Part = Pane | Split

export const arrangementSchema = z
  .object({
    version: z.literal(2),
    direction: z.enum(['row', 'column']),
    root: splitSchema,
    /** Any other panel that is in no pane is new, and joins the pane of its area. */
    closed: z.array(z.string()),
  })
  .refine(({ root }) => {
    const panes = panesOf(root)
    const panels = panes.flatMap((pane) => pane.panels)
    return panels.includes(EDITOR) && isDistinct(panels) && isDistinct(panes.map(({ id }) => id))
  })
export type Arrangement = z.infer<typeof arrangementSchema>

/** Version 1 had three fixed panes, and one size for each in every project. */
const percent = z.number().min(5).max(95)
export const areaSizesSchema = z.object({ left: percent, right: percent, bottom: percent })
type AreaSizes = z.infer<typeof areaSizesSchema>

/** These leave the editor 72 columns in a window 1366 pixels wide. */
export const DEFAULT_SIZES: AreaSizes = { left: 22.8, right: 36.4, bottom: 37 }

function isDistinct(names: string[]): boolean {
  return new Set(names).size === names.length
}

export function panesOf(part: Part): Pane[] {
  return 'parts' in part ? part.parts.flatMap(panesOf) : [part]
}

export function defaultArrangement({ left, right, bottom }: AreaSizes): Arrangement {
  const pane = (id: Area, size: number): Pane => ({
    id,
    size,
    panels: panelsIn(id).map((panel) => panel.id),
  })
  const editor = { id: EDITOR, size: 100 - right, panels: [EDITOR] }
  const top = { size: 100 - bottom, parts: [editor, pane('right', right)] }
  const parts = [pane('left', left), { size: 100 - left, parts: [top, pane('bottom', bottom)] }]
  return { version: 2, direction: 'row', root: { size: 100, parts }, closed: [] }
}

type Node = SerializedDockview['grid']['root']

/** For a dock of the given size, with only the panels that `titles` has. */
export function toDockview(
  { direction, root }: Arrangement,
  titles: ReadonlyMap<string, string>,
  { width, height }: { width: number; height: number },
): SerializedDockview {
  const isOffered = (id: string): boolean => titles.has(id)
  const isWanted = (part: Part): boolean =>
    panesOf(part).some((pane) => pane.panels.some(isOffered))

  /** `size` runs along the split that holds the part, and `across` the other way. */
  function nodeOf(part: Part, size: number, across: number): Node {
    if ('parts' in part) {
      const parts = part.parts.filter(isWanted)
      const whole = parts.reduce((total, each) => total + each.size, 0) || 1
      const data = parts.map((each) => nodeOf(each, Math.round((across * each.size) / whole), size))
      return { type: 'branch', size, data }
    }
    const views = part.panels.filter(isOffered)
    const activeView = views.find((id) => id === part.active) ?? views[0]
    // The editor has tabs of its own, and takes no other panel among them.
    const own = views.includes(EDITOR) && { hideHeader: true, locked: true }
    return { type: 'leaf', size, data: { id: part.id, views, activeView, ...own } }
  }

  const ids = panesOf(root).flatMap((pane) => pane.panels.filter(isOffered))
  const grid =
    direction === 'row'
      ? { orientation: Orientation.HORIZONTAL, root: nodeOf(root, height, width) }
      : { orientation: Orientation.VERTICAL, root: nodeOf(root, width, height) }
  return {
    grid: { ...grid, width, height },
    panels: Object.fromEntries(
      ids.map((id) => [id, { id, title: titles.get(id), contentComponent: 'panel' }]),
    ),
  }
}

export function fromDockview({ grid }: SerializedDockview, closed: string[]): Arrangement {
  function partsOf(nodes: Node[]): Part[] {
    const whole = nodes.reduce((total, node) => total + (node.size ?? 0), 0) || 1
    return nodes.map(({ data, size: pixels = 0 }) => {
      const size = Math.round((10_000 * pixels) / whole) / 100
      if (Array.isArray(data)) return { size, parts: partsOf(data) }
      return { size, id: data.id, panels: data.views, active: data.activeView }
    })
  }
  const direction = grid.orientation === Orientation.HORIZONTAL ? 'row' : 'column'
  const root = { size: 100, parts: partsOf(grid.root.data as Node[]) }
  return { version: 2, direction, root, closed }
}
