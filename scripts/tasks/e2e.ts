import { findElectron } from '../../src-main/runtime/electron'
import { ensureCommands } from '../../src-main/runtime/system-packages'
import { buildWhatChanged } from '../bundles'
import { run, tool } from '../commands'
import { ensureVirtualDisplays } from '../virtual-display'

/** Runs Playwright on the built app. Arguments go to Playwright: a file name, `-g TITLE`. */
export default function e2e(args: string[]): void {
  findElectron(process.cwd())
  buildWhatChanged()
  ensureVirtualDisplays()
  // Not from within a test: another may be running dpkg, which does not wait for its lock.
  ensureCommands({ xdotool: 'xdotool' })
  run([...tool('@playwright/test', 'playwright'), 'test', ...args])
}
