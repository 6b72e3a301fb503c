import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { app } from 'electron'

/** The main bundle is out/main/index.js, in a clone and in every package. */
const PACKAGE_ROOT = join(__dirname, '..', '..')

export const EMULATOR_SCRIPT = join(PACKAGE_ROOT, 'out', 'main', 'emulator.js')
export const PRELOAD_SCRIPT = join(PACKAGE_ROOT, 'out', 'preload', 'index.js')
export const RENDERER_FOLDER = join(PACKAGE_ROOT, 'out', 'renderer')
export const EXAMPLES_FOLDER = join(PACKAGE_ROOT, 'labs', 'examples')
/** The icon at 128 pixels. The large one would delay the window. */
export const ICON_FILE = join(PACKAGE_ROOT, 'packaging', 'window-icon.png')

/** Settings, lab progress and the snapshots that the app keeps. */
export function userDataFolder(): string {
  return resolve(process.env.TIMESLICE_USER_DATA || join(app.getPath('appData'), 'Timeslice'))
}

/** Windows has no documents folder to give while it is on a drive or a OneDrive that is gone. */
function defaultDocumentsFolder(): string {
  try {
    return join(app.getPath('documents'), 'Timeslice')
  } catch {
    const usual = join(homedir(), 'Documents', 'Timeslice')
    return existsSync(usual) ? usual : join(homedir(), 'Timeslice')
  }
}

/** The student's projects. */
export function documentsFolder(): string {
  return resolve(process.env.TIMESLICE_DOCUMENTS || defaultDocumentsFolder())
}
