import { app, dialog, Menu } from 'electron'
import * as z from 'zod/mini'
import { messageOf } from '@sim/source/format'
import { description, productName, version } from '../../package.json'
import { Desktop } from './desktop'
import { pathsIn } from './launch-arguments'
import { ICON_FILE, userDataFolder } from './locations'
import { declareAppProtocol, serveAppProtocol } from './window/app-protocol'
import { lockDown, stayOffline } from './window/lockdown'

async function createDesktop(): Promise<Desktop> {
  await app.whenReady()
  lockDown()
  serveAppProtocol()
  app.setAboutPanelOptions({
    applicationName: productName,
    applicationVersion: version,
    copyright: `${description}. MIT licence.`,
    iconPath: ICON_FILE,
  })
  return new Desktop()
}

function runFirstInstance(paths: string[]): void {
  declareAppProtocol()
  stayOffline()
  // Spares Electron from building its default menu.
  Menu.setApplicationMenu(null)
  const desktop = createDesktop()
  const open = (paths: string[]): void => {
    desktop.then((ready) => ready.open(paths)).catch(failToStart)
  }
  open(paths)
  app.on('second-instance', (_event, _argv, _folder, data) =>
    open(z.array(z.string()).safeParse(data).data ?? []),
  )
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open([path])
  })
  app.on('window-all-closed', () => app.quit())
}

function failToStart(error: unknown): void {
  dialog.showErrorBox('Timeslice cannot start', messageOf(error))
  app.exit(1)
}

app.setName(productName)
app.setPath('userData', userDataFolder())
const paths = pathsIn(process.argv, app.isPackaged)
// A second launch hands its paths to the first window. Chromium would reorder its arguments.
if (app.requestSingleInstanceLock(paths)) runFirstInstance(paths)
else app.quit()
