import { join } from 'node:path'
import { LAST_PROJECT, type Opened, type Startup } from '@sim/host/values'
import { messageOf } from '@sim/source/format'
import { version } from '../../package.json'
import { EmulatorProcess } from './emulator-process'
import { emit, openGateway, type HandlersOf } from './gateway'
import { userDataFolder } from './locations'
import { openPath } from './open-path'
import { Workspace } from './projects/workspace'
import { downloadHandlers, Downloads } from './requests/downloads'
import { exampleHandlers } from './requests/examples'
import { labHandlers } from './requests/labs'
import { projectHandlers } from './requests/projects'
import { storageHandlers } from './requests/storage'
import { Settings } from './storage/settings'
import { TeachersLabs } from './storage/teachers-labs'
import { ValueFile } from './storage/value-file'
import { Dialogs } from './window/dialogs'
import { applyAppearance, bringToFront, createMainWindow } from './window/main-window'
import { Menus } from './window/menus'
import { QuitHandshake } from './window/quit-handshake'
import { reloadAfterCrashes } from './window/recovery'

/** The app's one window, and everything that serves it. */
export class Desktop {
  private readonly settings = new Settings(join(userDataFolder(), 'settings.json'))
  private readonly store = new ValueFile(join(userDataFolder(), 'state.json'))
  private readonly window = createMainWindow(this.settings)
  private readonly menus = new Menus(this.window)
  private readonly emulator = new EmulatorProcess(this.window)
  private readonly handshake = new QuitHandshake(this.window, () => this.pageIsListening)
  private readonly workspace = new Workspace(this.settings, (change) =>
    emit(this.window, 'file.changed', change),
  )
  private readonly labs = new TeachersLabs(this.settings, join(userDataFolder(), 'labs'))
  private readonly downloads = new Downloads()
  private pageIsListening = false
  /** Paths that arrived before the page was ready for them. */
  private readonly waitingPaths: string[] = []

  constructor() {
    const { window, workspace, labs, downloads } = this
    const dialogs = new Dialogs(window)
    const handlers = {
      ...this.appHandlers(),
      ...projectHandlers(workspace, dialogs),
      ...exampleHandlers(workspace),
      ...labHandlers(workspace, dialogs, labs, downloads),
      ...downloadHandlers(downloads, dialogs),
      ...storageHandlers(this.store, dialogs),
    }
    openGateway(window, handlers, (path) => this.open([path]))
    reloadAfterCrashes(window)
    window.on('focus', () => workspace.checkForChanges())
    window.webContents.on('render-process-gone', () => (this.pageIsListening = false))
  }

  open(paths: string[]): void {
    if (this.window.isDestroyed()) return
    bringToFront(this.window)
    for (const path of paths) {
      if (this.pageIsListening) emit(this.window, 'app.opened', this.read(path))
      else this.waitingPaths.push(path)
    }
  }

  private read(path: string): Opened {
    return openPath(path, this.workspace, this.labs, this.downloads)
  }

  private reopenLastProject(): Startup['lastProject'] {
    const id = this.store.get(LAST_PROJECT)
    if (typeof id !== 'string') return undefined
    try {
      return { kind: 'project', project: this.workspace.openRecent(id) }
    } catch (error) {
      return { kind: 'failure', message: messageOf(error) }
    }
  }

  private startup(): Startup {
    const { settings, store } = this
    const paths = this.waitingPaths.splice(0)
    this.pageIsListening = true
    return {
      ...settings.get('appearance'),
      version,
      stored: store.entries(),
      lastProject: paths.length > 0 ? undefined : this.reopenLastProject(),
      opened: paths.map((path) => this.read(path)),
      warnings: [settings.warning, store.warning].flatMap((text) => text ?? []),
    }
  }

  private appHandlers(): HandlersOf<'app' | 'emulator'> {
    return {
      'app.start': () => this.startup(),
      'app.flushed': ({ quit }) => this.handshake.answer(quit),
      'app.setAppearance': ({ theme, zoom }) => {
        const old = this.settings.get('appearance')
        const appearance = { theme: theme ?? old.theme, zoom: zoom ?? old.zoom }
        this.settings.set('appearance', appearance)
        applyAppearance(this.window, appearance)
      },
      'app.setMenu': ({ commands }) => this.menus.show(commands),
      'app.paste': () => this.window.webContents.paste(),
      'emulator.connect': () => this.emulator.connect(),
    }
  }
}
