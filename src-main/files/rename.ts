import fs from 'node:fs'
import { errorCode } from './file-errors'

/** How Windows refuses while another program has the file, or any file in the folder, open. */
const LOCKED = ['EPERM', 'EACCES', 'EBUSY']
const LOCK_TIMEOUT_MS = 5000
const FIRST_DELAY_MS = 10
const MAX_DELAY_MS = 250

/**
 * Renames a file or a folder. On Windows a virus scanner or a sync client opens whatever was just
 * written, for up to some seconds, so this waits for it there.
 */
export function renameWithRetries(from: string, to: string): void {
  const deadline = performance.now() + LOCK_TIMEOUT_MS
  for (let delay = FIRST_DELAY_MS; ; delay = Math.min(2 * delay, MAX_DELAY_MS)) {
    try {
      return fs.renameSync(from, to)
    } catch (error) {
      if (process.platform !== 'win32' || !LOCKED.includes(errorCode(error) ?? '')) throw error
      if (performance.now() >= deadline) {
        throw new Error('another program is using it, or it is read-only', { cause: error })
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay)
    }
  }
}
