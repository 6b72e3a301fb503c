/** All that the mouse can do to panes, for the keyboard and the menus. */
import type { IDockviewPanel } from 'dockview-vue'
import { nextTick } from 'vue'
import { panelsIn, type Area, type Command } from '../platform/feature'
import { EDITOR, useLayout } from '../state/layout'
import { PANE_TITLES } from './pane-titles'
import { panes } from './panes'

const RESIZE_PIXELS = 48
const RESIZES = { Wider: [1, 0], Narrower: [-1, 0], Taller: [0, 1], Shorter: [0, -1] }
const SPLITS = { right: 'Split to the Right', bottom: 'Split Below' } as const
const AREAS: Area[] = ['left', 'right', 'bottom']

interface PaneAction {
  id: string
  title: string
  enabled(panel: IDockviewPanel): boolean
  run(panel: IDockviewPanel): void
}

export function toggleMaximised(id: string): void {
  const layout = useLayout()
  layout.maximised = layout.maximised ? undefined : id
}

const isMovable = ({ id }: IDockviewPanel): boolean => id !== EDITOR && !useLayout().alone

/** What a tab's context menu offers. */
export const TAB_ACTIONS: PaneAction[] = [
  ...(['right', 'bottom'] as const).map((position): PaneAction => ({
    id: `split.${position}`,
    title: SPLITS[position],
    enabled: (panel) => isMovable(panel) && panel.group.size > 1,
    run: ({ api, group }) => api.moveTo({ group, position }),
  })),
  ...AREAS.map((area): PaneAction => ({
    id: `move.${area}`,
    title: `Move to the ${PANE_TITLES[area]} Pane`,
    enabled: (panel) =>
      isMovable(panel) && (panes.value?.paneOf(area) ?? panel.group) !== panel.group,
    run: ({ api }) => api.moveTo({ group: panes.value?.paneOf(area) }),
  })),
  {
    id: 'close',
    title: 'Close View',
    enabled: ({ id }) => id !== EDITOR,
    run: ({ api }) => api.close(),
  },
]

const RESIZE_ACTIONS = Object.entries(RESIZES).map(([title, [x, y]]): PaneAction => ({
  id: title.toLowerCase(),
  title,
  enabled: () => !useLayout().alone,
  run: ({ group: { api, width, height } }) =>
    api.setSize(x ? { width: width + x * RESIZE_PIXELS } : { height: height + y * RESIZE_PIXELS }),
}))

async function focusPanel(id: string | undefined): Promise<void> {
  if (!id) return
  useLayout().showPanel(id)
  await nextTick()
  const panel = panes.value?.api.getPanel(id)
  panel?.api.setActive()
  const target = id === EDITOR ? '[role=textbox]' : '[role=tab][aria-selected=true]'
  panel?.group.element.querySelector<HTMLElement>(target)?.focus()
}

/** For the pane that was last clicked or focused. */
function onActivePane(action: PaneAction): Command {
  return {
    id: `view.pane.${action.id}`,
    title: action.title,
    submenu: 'Pane',
    run() {
      const panel = panes.value?.api.activePanel
      if (!panel || !action.enabled(panel)) return
      action.run(panel)
      if (panes.value?.api.getPanel(panel.id)) return focusPanel(panel.id)
    },
  }
}

export function paneCommands(): Command[] {
  const layout = useLayout()
  const commands: Command[] = [
    ...AREAS.flatMap(panelsIn).map(({ id, title }) => ({
      id: `view.show.${id}`,
      title,
      submenu: 'Show',
      run: () => focusPanel(id),
    })),
    ...(['left', EDITOR, 'right', 'bottom'] as const).map((pane, index) => ({
      id: `view.focus.${pane}`,
      title: PANE_TITLES[pane],
      submenu: 'Go to Pane',
      keys: `CmdOrCtrl+${index + 1}`,
      run: () => focusPanel(pane === EDITOR ? pane : panes.value?.paneOf(pane)?.activePanel?.id),
    })),
    {
      id: 'view.pane.maximise',
      title: 'Maximise or Restore',
      submenu: 'Pane',
      keys: 'CmdOrCtrl+Shift+M',
      run: () => layout.compact || toggleMaximised(panes.value?.api.activePanel?.id ?? EDITOR),
    },
    ...[...RESIZE_ACTIONS, ...TAB_ACTIONS].map(onActivePane),
    { id: 'view.resetLayout', title: 'Reset Layout', run: () => panes.value?.reset() },
  ]
  return commands.map((each) => ({ ...each, menu: 'View', group: '2', enabled: !layout.atHome }))
}
