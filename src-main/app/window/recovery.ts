import { dialog, type BrowserWindow } from 'electron'

/** A page that fails again this soon after a reload would only keep failing. */
const FAILURE_LOOP_MS = 5000

/** Loads the page again when it has crashed or could not start. */
export class Recovery {
  private lastFailure = 0

  constructor(private readonly window: BrowserWindow) {
    window.webContents.on('render-process-gone', (_, { reason }) => {
      if (reason !== 'clean-exit') void this.recover(reason)
    })
  }

  async recover(reason: string): Promise<void> {
    const { window } = this
    const looping = Date.now() - this.lastFailure < FAILURE_LOOP_MS
    this.lastFailure = Date.now()
    // Damage to the kept scripts, or to their compiled code, would stop every later launch too.
    const { session } = window.webContents
    await Promise.allSettled([
      session.clearStorageData({ storages: ['serviceworkers', 'cachestorage'] }),
      session.clearCodeCaches({}),
    ])
    if (window.isDestroyed()) return
    if (!looping) return window.webContents.reload()
    dialog.showErrorBox('Timeslice has to close', `Its window keeps stopping (${reason}).`)
    window.destroy()
  }
}
