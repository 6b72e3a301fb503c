import type { Appearance } from '@sim/host/values'
import { nextTick } from 'vue'
import { desktop } from '../platform/desktop'
import { appearance } from '../platform/start'
import { panels, type Command, type Feature } from '../platform/feature'
import { useLayout, type Pane } from '../state/layout'
import { PANE_TITLES, PANES } from './pane-titles'

const ZOOM_STEPS = [0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3]
const THEMES = { system: 'Follow the System', light: 'Light', dark: 'Dark' } as const

function setAppearance(change: Partial<Appearance>): Promise<void> {
  Object.assign(appearance, change)
  return desktop.invoke('app.setAppearance', change)
}

function zoomCommand(id: string, title: string, keys: string, zoom: number | undefined): Command {
  const run = (): Promise<void> => setAppearance({ zoom })
  return { id, title, keys, menu: 'View', group: '4', enabled: zoom !== undefined, run }
}

function appearanceCommands(): Command[] {
  const larger = ZOOM_STEPS.find((zoom) => zoom > appearance.zoom)
  const smaller = ZOOM_STEPS.filter((zoom) => zoom < appearance.zoom).pop()
  return [
    zoomCommand('view.zoomIn', 'Zoom In', 'CmdOrCtrl+=', larger),
    zoomCommand('view.zoomOut', 'Zoom Out', 'CmdOrCtrl+-', smaller),
    zoomCommand('view.zoomReset', 'Actual Size', 'CmdOrCtrl+0', 1),
    ...(Object.keys(THEMES) as Appearance['theme'][]).map((theme): Command => ({
      id: `view.theme.${theme}`,
      title: THEMES[theme],
      menu: 'View',
      group: '4',
      submenu: 'Theme',
      checked: appearance.theme === theme,
      run: () => setAppearance({ theme }),
    })),
  ]
}

async function focusPane(pane: Pane): Promise<void> {
  useLayout().showPane(pane)
  await nextTick()
  const target = pane === 'editor' ? '[role=textbox]' : '[role=tab][aria-selected=true]'
  document.querySelector<HTMLElement>(`[data-pane=${pane}] ${target}`)?.focus()
}

function layoutCommands(): Command[] {
  const layout = useLayout()
  const inWorkspace = { menu: 'View', group: '2', enabled: !layout.atHome } as const
  return [
    {
      id: 'view.home',
      title: 'Labs and Examples',
      menu: 'View',
      group: '1',
      keys: 'CmdOrCtrl+Shift+H',
      run: () => (layout.atHome = true),
    },
    ...panels.value.map((panel): Command => ({
      ...inWorkspace,
      id: `view.show.${panel.id}`,
      title: panel.title,
      submenu: 'Show',
      run: () => {
        layout.showPanel(panel.id)
        return focusPane(panel.area)
      },
    })),
    ...PANES.map((pane, index): Command => ({
      ...inWorkspace,
      id: `view.focus.${pane}`,
      title: PANE_TITLES[pane],
      submenu: 'Go to Pane',
      keys: `CmdOrCtrl+${index + 1}`,
      run: () => focusPane(pane),
    })),
    { ...inWorkspace, id: 'view.resetLayout', title: 'Reset Layout', run: layout.reset },
  ]
}

export const shellFeature: Feature = {
  commands: () => [...layoutCommands(), ...appearanceCommands()],
}
