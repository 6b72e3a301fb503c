import type { MenuCommand } from '@sim/host/values'
import { computed, shallowRef, type Component } from 'vue'

export type Area = 'left' | 'right' | 'bottom'

/** A tab that the user can drag to any pane. It is mounted only while it can be seen. */
export interface Panel {
  id: string
  title: string
  /** The pane that it begins in. */
  area: Area
  order: number
  component: Component
  /** A low pane grows while it is shown. */
  tall?: boolean
  /** Reactive. Absent means always. */
  offered?(): boolean
  /** Reactive. A count beside the title, or true for a dot that says there is something new. */
  badge?(): number | boolean
  /** That count is of things that are wrong. */
  alarming?: boolean
}

/** Something the user can do, from the menu, the palette, its keys or a CommandButton. */
export interface Command extends Partial<Omit<MenuCommand, 'accelerator'>> {
  id: string
  title: string
  /** As `CmdOrCtrl+Shift+P`. */
  keys?: string
  run(): unknown
}

/** Places where a feature can put a component. `overlays` are always mounted, for dialogs. */
export type Slot =
  | 'toolbar'
  | 'toolbarEnd'
  | 'banners'
  | 'statusBar'
  | 'statusBarEnd'
  | 'editorActions'
  | 'besideEditor'
  | 'welcome'
  | 'overlays'

export interface Feature {
  panels?: Panel[]
  /** Reactive: called again when what it reads changes, so it should not read what changes often. */
  commands?(): Command[]
  slots?: { slot: Slot; order: number; component: Component }[]
  /** Called once, when settings are loaded and the window is mounted. */
  start?(): unknown
}

const installed = shallowRef<Feature[]>([])

export function installFeatures(features: Feature[]): void {
  installed.value = features
}

const byOrder = (a: { order: number }, b: { order: number }): number => a.order - b.order

export const panels = computed(() =>
  installed.value
    .flatMap((feature) => feature.panels ?? [])
    .filter((panel) => panel.offered?.() ?? true)
    .sort(byOrder),
)

export function panelsIn(area: Area): Panel[] {
  return panels.value.filter((panel) => panel.area === area)
}

export const commands = computed(() =>
  installed.value.flatMap((feature) => feature.commands?.() ?? []),
)

export function componentsIn(slot: Slot): Component[] {
  return installed.value
    .flatMap((feature) => feature.slots ?? [])
    .filter((entry) => entry.slot === slot)
    .sort(byOrder)
    .map((entry) => entry.component)
}
