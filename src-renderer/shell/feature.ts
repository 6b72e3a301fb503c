import type { Appearance } from '@sim/host/values'
import { watch } from 'vue'
import { desktop } from '../platform/desktop'
import { appearance, launch } from '../platform/start'
import type { Command, Feature } from '../platform/feature'
import { useLayout } from '../state/layout'
import { notices } from '../platform/notices'
import { useProject } from '../state/project'
import { paneCommands } from './pane-commands'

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

const homeCommand: Command = {
  id: 'view.home',
  title: 'Labs and Examples',
  menu: 'View',
  group: '1',
  keys: 'CmdOrCtrl+Shift+H',
  run: () => (useLayout().atHome = true),
}

export const shellFeature: Feature = {
  commands: () => [homeCommand, ...paneCommands(), ...appearanceCommands()],
  start() {
    const project = useProject()
    // At once, so that notices about the next project stay. So do those from the launch.
    watch(
      () => project.current,
      (_, left) => (left || launch.done) && (notices.value = []),
      { flush: 'sync' },
    )
  },
}
