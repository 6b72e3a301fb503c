import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from './harness/test'
import { editorText, goToEndOf } from './harness/workspace'

test('open files, layout, appearance and lab progress come back after a restart', async ({
  app,
}) => {
  await app.page.locator('[data-lab=interrupt-cycle]').click()
  await app.page.getByRole('button', { name: /^Step 3/ }).click()
  await app.page.locator('[data-panel-tab=problems]').click()
  await app.setSize(1300, 760, 1.25)
  await app.setTheme('dark')
  await goToEndOf(app.page, 'table.uasm')
  const tabs = await app.page.getByLabel('Open files').innerText()
  // With no pause before quitting.
  await app.page.keyboard.type('// 12345')

  const page = await app.relaunch()
  await expect(page.getByLabel('Open files')).toHaveText(tabs, { useInnerText: true })
  await expect(page.getByLabel('Open files').locator('[aria-current=true]')).toHaveText(
    'table.uasm',
  )
  expect(app.readFile('documents/Labs/interrupt-cycle/table.uasm')).toMatch(/\/\/ 12345$/)
  await expect(page.locator('[data-panel=problems]')).toBeVisible()
  expect(await page.evaluate(() => innerWidth)).toBeCloseTo(1300 / 1.25, -1)
  expect(await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true)
  await page.locator('[data-panel-tab=lab]').click()
  await expect(page.getByLabel('Lab text')).toContainText('Step 3 of')
})

test('unreadable settings are kept and named, and a second launch goes to the first window', async ({
  timeslice: app,
}) => {
  const newer = '{ "version": 2, "tables": [] }'
  app.writeFiles({
    'user-data/state.json': newer,
    'user-data/settings.json': '{ "version": 1, "val',
    'other folder/é.uasm': 'HALT() // from the second launch',
  })
  const page = await app.launch()
  const notices = page.getByLabel('Notices')
  await expect(notices).toContainText('without state.json: a newer Timeslice wrote it')
  await expect(notices).toContainText('without settings.json: it is damaged')

  const [program, ...args] = app.command
  const options = { env: app.environment, cwd: join(app.folder, 'other folder') }
  await promisify(execFile)(program, [...args, 'é.uasm'], options)
  await expect(editorText(page)).toContainText('from the second launch')
  expect(app.electron.windows()).toHaveLength(1)

  await app.quit()
  expect(app.readFile('user-data/state.json.unreadable')).toBe(newer)
})
