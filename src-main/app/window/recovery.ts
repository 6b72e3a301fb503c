import { dialog, type BrowserWindow } from 'electron'

/** A page that fails again this soon after a reload would only keep failing. */
const FAILURE_LOOP_MS = 5000

export function reloadAfterCrashes(window: BrowserWindow): void {
  let lastFailure = 0
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return
    const looping = Date.now() - lastFailure < FAILURE_LOOP_MS
    lastFailure = Date.now()
    // Electron cannot start a new page from inside this event.
    if (!looping) return void setImmediate(() => window.webContents.reload())
    dialog.showErrorBox('Timeslice has to close', `Its window keeps stopping (${reason}).`)
    window.destroy()
  })
}
