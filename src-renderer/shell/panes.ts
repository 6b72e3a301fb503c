/** Keeps dockview's panes in step with the open project, the panels on offer and the layout's store. */
import type { DockviewApi, DockviewGroupPanel, IDockviewPanel } from 'dockview-vue'
import { shallowRef, watch } from 'vue'
import { z } from 'zod'
import { panels, type Area, type Panel } from '../platform/feature'
import { readSetting, writeSetting } from '../platform/settings'
import { EDITOR, useLayout, type Dock } from '../state/layout'
import { useProject } from '../state/project'
import {
  areaSizesSchema,
  arrangementSchema,
  DEFAULT_SIZES,
  defaultArrangement,
  fromDockview,
  panesOf,
  toDockview,
  type Arrangement,
} from './arrangement'
import { Headroom } from './headroom'
import { PANE_TITLES } from './pane-titles'

/** What version 1 of the layout stored, for all projects at once. */
const RELEASED = { sizes: 'layout.sizes', tabs: 'layout.panels' }
/** Begins the id of a pane that `chooseTogether` made, and will take away again. */
const TEMPORARY = 'together-'
/** In pixels. A narrower pane is split into an upper and a lower one. */
const MIN_WIDTH_FOR_TWO = 700
const DIRECTIONS = { left: 'left', right: 'right', bottom: 'below' } as const

export interface PaneState {
  title: string
  /** The panel that it shows. */
  active: string
  /** False while another pane is maximised. */
  uncovered: boolean
}

export class Panes implements Dock {
  readonly states = shallowRef<PaneState[]>([])
  readonly editorElement = shallowRef<HTMLElement>()
  private readonly layout = useLayout()
  private readonly project = useProject()
  private readonly headroom: Headroom
  /** Where the arrangement on screen is stored. */
  private key = ''
  private arrangement!: Arrangement
  /** The panels on offer when the panes were last brought up to date. */
  private offered: Panel[] = []
  /** The dock's size when a pane was maximised. */
  private maximisedAt = ''

  constructor(readonly api: DockviewApi) {
    this.headroom = new Headroom(api)
    api.onDidLayoutChange(() => this.settle())
    api.onDidActivePanelChange(() => this.publish())
    watch([(): unknown => this.project.current, panels], () => this.update(), { immediate: true })
    watch(
      () => this.layout.compact,
      () => (this.layout.maximised = undefined),
    )
    watch(
      () => this.layout.alone,
      () => this.settle(),
    )
  }

  choose(id: string): void {
    this.update()
    const offered = this.offered.find((panel) => panel.id === id)
    const panel = offered && (this.api.getPanel(id) ?? this.add(offered))
    if (!panel) return
    panel.group.model.openPanel(panel, { skipSetGroupActive: true })
    this.settle()
  }

  chooseTogether(ids: readonly string[]): void {
    this.update()
    const temporary = this.api.groups.filter(({ id }) => id.startsWith(TEMPORARY))
    for (const panel of temporary.flatMap((group) => group.panels)) this.sendHome(panel)
    const taken = new Set<DockviewGroupPanel>()
    for (const id of new Set(ids)) {
      const group = this.api.getPanel(id)?.group
      if (group && taken.has(group)) this.splitOff(id, group)
      this.choose(id)
      const shownIn = this.api.getPanel(id)?.group
      if (shownIn) taken.add(shownIn)
    }
  }

  sharePane(a: string, b: string): boolean {
    return this.api.getPanel(a)?.group === this.api.getPanel(b)?.group
  }

  /** The pane that an area began as, or else the one that its first panel has moved to. */
  paneOf(area: Area, except?: string): DockviewGroupPanel | undefined {
    const others = this.offered.filter((panel) => panel.area === area && panel.id !== except)
    return (
      this.api.groups.find(({ id }) => id === area) ??
      others.flatMap(({ id }) => this.api.getPanel(id)?.group ?? []).at(0)
    )
  }

  reset(): void {
    for (const key of [this.key, RELEASED.sizes]) writeSetting(key, undefined)
    this.layout.maximised = undefined
    this.load()
  }

  private update(): void {
    const key = `layout:${this.project.current?.id ?? ''}`
    if (key !== this.key) {
      this.key = key
      this.layout.maximised = undefined
      this.load()
    } else if (this.offered !== panels.value) this.offer()
  }

  private load(): void {
    this.arrangement =
      readSetting(this.key, arrangementSchema) ??
      defaultArrangement(readSetting(RELEASED.sizes, areaSizesSchema) ?? DEFAULT_SIZES)
    const titles = new Map(panels.value.map(({ id, title }) => [id, title]))
    titles.set(EDITOR, PANE_TITLES.editor)
    this.api.fromJSON(toDockview(this.arrangement, titles, this.api), { reuseExistingPanels: true })
    this.offer()
    this.adoptReleasedTabs()
  }

  /** They were the last project's, and that is the first to be opened. */
  private adoptReleasedTabs(): void {
    const tabs = readSetting(RELEASED.tabs, z.record(z.string(), z.string()))
    if (!tabs || !this.project.current) return
    writeSetting(RELEASED.tabs, undefined)
    this.chooseTogether(Object.values(tabs))
  }

  private offer(): void {
    this.offered = panels.value
    for (const panel of this.api.panels) {
      const isOffered = panel.id === EDITOR || this.offered.some(({ id }) => id === panel.id)
      if (!isOffered) this.api.removePanel(panel)
    }
    for (const panel of this.offered) {
      if (!this.api.getPanel(panel.id) && !this.arrangement.closed.includes(panel.id))
        this.add(panel)
    }
    this.settle()
  }

  private add(panel: Panel): IDockviewPanel {
    const { id, title, area } = panel
    const group = this.paneOf(area) ?? this.addPane(area)
    const position = { referenceGroup: group, index: this.indexFor(panel, group) }
    return this.api.addPanel({ id, title, component: 'panel', position, inactive: group.size > 0 })
  }

  private addPane(area: Area): DockviewGroupPanel {
    const share = DEFAULT_SIZES[area] / 100
    const group = this.api.addGroup({
      id: area,
      referencePanel: EDITOR,
      direction: DIRECTIONS[area],
    })
    const { width, height } = this.api
    group.api.setSize(area === 'bottom' ? { height: height * share } : { width: width * share })
    return group
  }

  private indexFor(panel: Panel, group: DockviewGroupPanel): number {
    const earlier = this.offered.slice(0, this.offered.indexOf(panel)).map(({ id }) => id)
    return group.panels.filter(({ id }) => earlier.includes(id)).length
  }

  private splitOff(id: string, from: DockviewGroupPanel): void {
    const direction = from.width >= MIN_WIDTH_FOR_TWO ? 'right' : 'below'
    const group = this.api.addGroup({ id: TEMPORARY + id, referenceGroup: from, direction })
    this.api.getPanel(id)?.api.moveTo({ group })
  }

  private sendHome({ id, api }: IDockviewPanel): void {
    const panel = this.offered.find((other) => other.id === id)
    const group = panel && this.paneOf(panel.area, id)
    if (group && group !== api.group)
      api.moveTo({ group, index: this.indexFor(panel, group), skipSetActive: true })
  }

  /** Follows up any change, whether it came from a feature or from the user's dragging. */
  private settle(): void {
    this.maximise()
    if (!this.api.hasMaximizedGroup()) this.headroom.fit(this.offered)
    this.publish()
    this.store()
  }

  private maximise(): void {
    const { api, layout } = this
    if (layout.maximised && !api.getPanel(layout.maximised)) layout.maximised = undefined
    const size = `${api.width} ${api.height}`
    const wanted = layout.alone && api.getPanel(layout.alone)?.group
    if (wanted) {
      if (!api.hasMaximizedGroup()) this.maximisedAt = size
      if (!wanted.api.isMaximized()) wanted.api.maximize()
    } else if (api.hasMaximizedGroup()) {
      api.exitMaximizedGroup()
      // Dockview gives the other panes the pixels that they had, which suit only the window as it was.
      if (size !== this.maximisedAt) this.load()
    }
  }

  private publish(): void {
    const { api } = this
    const states = api.groups.flatMap((group) => {
      if (!group.activePanel) return []
      const { id: active, title: activeTitle = '' } = group.activePanel
      const title = PANE_TITLES[group.id as Area] ?? activeTitle
      const uncovered = !api.hasMaximizedGroup() || group.api.isMaximized()
      group.element.inert = !uncovered
      if (active === EDITOR) this.editorElement.value = group.element
      else group.element.dataset.pane = group.id
      return { title, active, uncovered }
    })
    if (JSON.stringify(states) !== JSON.stringify(this.states.value)) this.states.value = states
  }

  private store(): void {
    const { api } = this
    const closed = this.offered.map(({ id }) => id).filter((id) => !api.getPanel(id))
    if (api.hasMaximizedGroup()) {
      // The covered panes have no size now, so they keep the stored ones.
      this.arrangement = { ...structuredClone(this.arrangement), closed }
      for (const pane of panesOf(this.arrangement.root)) {
        const group = api.groups.find(({ id }) => id === pane.id)
        pane.panels = group?.panels.map(({ id }) => id) ?? []
        pane.active = group?.activePanel?.id
      }
    } else this.arrangement = fromDockview(api.toJSON(), closed)
    writeSetting(this.key, this.arrangement)
  }
}

/** There from when the workspace is mounted. */
export const panes = shallowRef<Panes>()
