import type { MenuCommand } from '@sim/host/values'
import { watch } from 'vue'
import { desktop } from '../platform/desktop'
import { matchesKeys, platformKeys, typesWithOption } from '../platform/keys'
import { commands, type Feature } from '../platform/feature'
import CommandPalette from './CommandPalette.vue'
import { paletteQuery } from './palette'
import PaletteButton from './PaletteButton.vue'
import { runCommand } from '../platform/run-command'

function menuCommands(): MenuCommand[] {
  return commands.value.flatMap(({ id, title, menu, group, submenu, keys, enabled, checked }) =>
    menu
      ? [
          {
            id,
            title,
            menu,
            group,
            submenu,
            checked,
            accelerator: keys && platformKeys(keys),
            enabled: enabled ?? true,
          },
        ]
      : [],
  )
}

function keepMenuBar(): void {
  watch(
    () => JSON.stringify(menuCommands()),
    () => desktop.invoke('app.setMenu', { commands: menuCommands() }),
    { immediate: true },
  )
}

/** Listens in the capturing phase, so that the keys work in the editor and the consoles too. */
function onKeyDown(event: KeyboardEvent): void {
  // Monaco would take some of these for commands. The character still arrives, as input.
  if (typesWithOption(event) && (event.target as Element).closest('.monaco-editor'))
    return event.stopPropagation()
  if (document.querySelector('.dialog')) return
  const bound = commands.value.filter(({ keys }) => keys && matchesKeys(event, keys))
  if (bound.length === 0) return
  event.preventDefault()
  event.stopPropagation()
  const command = bound.find(({ enabled }) => enabled !== false)
  if (command) void runCommand(command.id)
}

export const commandsFeature: Feature = {
  slots: [
    { slot: 'overlays', order: 0, component: CommandPalette },
    { slot: 'toolbarEnd', order: 90, component: PaletteButton },
  ],
  commands: () => [
    {
      id: 'view.palette',
      title: 'Command Palette…',
      menu: 'View',
      group: '1',
      keys: 'CmdOrCtrl+Shift+P',
      run: () => (paletteQuery.value = ''),
    },
  ],
  start() {
    window.addEventListener('keydown', onKeyDown, { capture: true })
    desktop.on('menu.clicked', ({ id }) => void runCommand(id))
    keepMenuBar()
  },
}
