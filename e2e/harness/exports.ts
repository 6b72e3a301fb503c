import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, type Locator } from '@playwright/test'
import type { App } from './app'

let count = 0

/** What an item of a panel's Export menu saves. */
export async function exported(app: App, panel: Locator, item: string): Promise<Buffer> {
  const file = `export-${++count}.out`
  await app.answerDialog(file)
  await panel.getByRole('button', { name: 'Export', exact: true }).click()
  await app.page.getByRole('menuitem', { name: item }).click()
  await expect(app.page.getByText(file).first()).toBeVisible()
  return readFileSync(join(app.folder, file))
}
