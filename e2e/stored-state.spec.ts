import { join } from 'node:path'
import { copyFolder } from '../scripts/copy-folder'
import { expect, test } from './harness/test'
import { editorText, showPanel } from './harness/workspace'

/** The fixture is what the app wrote, with `$HOME` for the folder that it was in. */
test('settings, progress and a project of format 1 open whole', async ({ timeslice: app }) => {
  copyFolder(join(__dirname, 'fixtures', 'stored-v1'), app.folder)
  const home = JSON.stringify(app.folder).slice(1, -1)
  for (const file of ['user-data/settings.json', 'user-data/state.json'])
    app.writeFiles({ [file]: app.readFile(file).replaceAll('$HOME', home) })
  const page = await app.launch()

  await expect(editorText(page)).toContainText('BR(on_illegal)')
  await expect(page.locator('[data-panel=memory]')).toBeVisible()
  await expect(await showPanel(page, 'breakpoints')).toContainText('branches.uasm:8')
  expect(await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true)

  await expect(page.getByTestId('hint')).toHaveCount(1)
  await expect(page.locator('[data-check=illegal-branch]')).toHaveAttribute('data-state', 'passed')
  await expect(page.locator('[data-check=timer-branch]')).toContainText('never got to on_timer')
  await page.getByRole('button', { name: /^Step 1/ }).click()
  await expect(page.locator('[data-question=xp]')).toContainText('Right')

  await app.menu('view.home')
  await expect(page.locator('[data-lab=interrupt-cycle]')).toContainText('1/6')
  await expect(page.getByRole('region', { name: 'Recent projects' })).toContainText('interrupt')
})
