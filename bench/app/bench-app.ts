/** The real app on a virtual display, driven as the Playwright tests drive it. */
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { App } from '../../e2e/harness/app'
import { showPanel } from '../../e2e/harness/workspace'
import { buildWhatChanged } from '../../scripts/bundles'
import { openVirtualDisplay } from '../../scripts/virtual-display'
import { findElectron } from '../../src-main/runtime/electron'

export const EXAMPLE = 'round-robin'

/** `use` gets an app that has not been started, with folders of its own. */
export async function withApp<Result>(use: (app: App) => Promise<Result>): Promise<Result> {
  if (process.platform !== 'linux') throw new Error('It reads /proc, so it runs only on Linux.')
  findElectron(process.cwd())
  buildWhatChanged()
  const closeDisplay = await openVirtualDisplay()
  const app = new App(mkdtempSync(join(tmpdir(), 'timeslice-bench-')))
  mkdirSync(app.documents)
  try {
    return await use(app)
  } finally {
    await app.kill()
    closeDisplay()
    rmSync(app.folder, { recursive: true, force: true, maxRetries: 5 })
  }
}

/** Starts the app with the example running, and its CPU time charted. */
export async function runExample(app: App, speed: 'realTime' | 'flatOut'): Promise<void> {
  const { id } = await app.launch().then(() => app.invoke('examples.open', { id: EXAMPLE }))
  const page = await app.relaunch(id)
  await showPanel(page, 'cpu-time')
  await app.menu(`machine.speed.${speed}`)
  await app.menu('machine.run')
  await expect(page.getByTestId('machine-state')).toHaveText('Running', { timeout: 30_000 })
  await page.locator('[data-panel=cpu-time] .stack-chart svg').first().waitFor()
}
