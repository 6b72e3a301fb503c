import type { MenuItemConstructorOptions as Item } from 'electron'
import { MENUS, type EditAction, type MenuCommand } from '@sim/host/values'

type MenuName = (typeof MENUS)[number]
type OnClick = (id: string) => void

export interface MenuActions {
  command: OnClick
  edit(action: EditAction): void
}

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }))

/** A single `&` would mark the next letter as the item's key. */
function label(title: string): string {
  return title.replaceAll('&', '&&')
}

function commandItem(command: MenuCommand, onClick: OnClick): Item {
  return {
    id: command.id,
    label: label(command.title),
    enabled: command.enabled,
    accelerator: command.accelerator,
    // macOS ignores this, but there the menu gets only the keys that the page left unhandled.
    registerAccelerator: false,
    ...(command.checked === undefined ? {} : { type: 'checkbox', checked: command.checked }),
    click: () => onClick(command.id),
  }
}

function groupItems(commands: MenuCommand[], onClick: OnClick): Item[] {
  return commands.flatMap((command): Item[] => {
    if (command.submenu === undefined) return [commandItem(command, onClick)]
    const members = commands.filter(({ submenu }) => submenu === command.submenu)
    if (members[0] !== command) return []
    const submenu = members.map((member) => commandItem(member, onClick))
    return [{ label: label(command.submenu), submenu }]
  })
}

function commandGroups(commands: MenuCommand[], onClick: OnClick): Item[][] {
  const groupOf = (command: MenuCommand): string => command.group ?? ''
  return [...new Set(commands.map(groupOf))].sort().map((name) =>
    groupItems(
      commands.filter((command) => groupOf(command) === name),
      onClick,
    ),
  )
}

/** Electron's roles for Undo, Redo and Select All would act on the editor's hidden text area. */
function editItems(platform: string, actions: MenuActions): Item[][] {
  const item = (action: EditAction, label: string, accelerator: string): Item => ({
    label,
    accelerator,
    registerAccelerator: false,
    click: () => actions.edit(action),
  })
  const redoKeys = platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'
  return [
    [item('undo', 'Undo', 'CmdOrCtrl+Z'), item('redo', 'Redo', redoKeys)],
    [...roles('cut', 'copy', 'paste'), item('selectAll', 'Select All', 'CmdOrCtrl+A')],
  ]
}

function withStandardItems(menu: MenuName, groups: Item[][], mac: boolean): Item[][] {
  switch (menu) {
    case 'File':
      return [...groups, mac ? [] : roles('quit')]
    case 'View':
      // The usual key outside macOS, F11, belongs to Step Into.
      return [...groups, [{ role: 'togglefullscreen', ...(mac ? {} : { accelerator: 'Alt+F11' }) }]]
    case 'Help':
      return [...groups, mac ? [] : roles('about')]
    default:
      return groups
  }
}

function separated(groups: Item[][]): Item[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, index) => (index === 0 ? group : [{ type: 'separator' }, ...group]))
}

/** The window's commands, with the items that the platform's users expect around them. */
export function menuTemplate(
  commands: MenuCommand[],
  platform: string,
  actions: MenuActions,
): Item[] {
  const mac = platform === 'darwin'
  const menus = MENUS.flatMap((menu): Item[] => {
    const own = commands.filter((command) => command.menu === menu)
    const groups = commandGroups(own, actions.command)
    if (menu === 'Edit') groups.unshift(...editItems(platform, actions))
    const submenu = separated(withStandardItems(menu, groups, mac))
    const item = submenu.length === 0 ? [] : [{ label: mac ? menu : `&${menu}`, submenu }]
    return mac && menu === 'Help' ? [...roles('windowMenu'), ...item] : item
  })
  return mac ? [...roles('appMenu'), ...menus] : menus
}
