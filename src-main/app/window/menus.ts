import { BrowserWindow, Menu } from 'electron'
import type { EditAction, MenuCommand } from '@sim/host/values'
import { emit } from '../gateway'
import { menuTemplate } from './menu-template'

/** Building a menu bar takes milliseconds, and commands often change several times in a row. */
const REBUILD_DELAY_MS = 100

/** The menu bar, and the menu that a right click opens on text. */
export class Menus {
  private commands: MenuCommand[] = []
  private timer: NodeJS.Timeout | undefined

  constructor(private readonly window: BrowserWindow) {
    this.build()
    window.on('closed', () => clearTimeout(this.timer))
    window.webContents.on('context-menu', (_, { isEditable, selectionText, editFlags }) => {
      if (!isEditable && selectionText === '') return
      Menu.buildFromTemplate([
        { role: 'cut', enabled: editFlags.canCut },
        { role: 'copy', enabled: editFlags.canCopy },
        { role: 'paste', enabled: editFlags.canPaste },
      ]).popup({ window })
    })
  }

  show(commands: MenuCommand[]): void {
    this.commands = commands
    this.timer ??= setTimeout(() => this.build(), REBUILD_DELAY_MS)
  }

  private build(): void {
    this.timer = undefined
    const template = menuTemplate(this.commands, process.platform, {
      command: (id) => emit(this.window, 'menu.clicked', { id }),
      edit: (action) => this.edit(action),
    })
    Menu.setApplicationMenu(Menu.buildFromTemplate(template))
  }

  private edit(action: EditAction): void {
    // On macOS the menu also serves the fields of native dialogs.
    const inDialog = process.platform === 'darwin' && !BrowserWindow.getFocusedWindow()
    if (inDialog) Menu.sendActionToFirstResponder(`${action}:`)
    else emit(this.window, 'menu.edit', { action })
  }
}
