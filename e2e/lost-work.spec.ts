/** Ways in which typing could go astray. */
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { expectLine } from './harness/debugging'
import { expect, test } from './harness/test'
import {
  cycleOf,
  editorText,
  goToEndOf,
  launchBuilt,
  startLab,
  typeOver,
} from './harness/workspace'

const STUB = 'documents/Labs/clock-stub/clock.uasm'

/** Until the window gets the event `release`. Playwright's own clock would upset Monaco. */
function holdBackAutosave(page: Page): Promise<void> {
  return page.evaluate(() => {
    const [real, autosaveMs] = [window.setTimeout, 500]
    window.setTimeout = (task, ms, ...rest) => real(task, ms === autosaveMs ? 1e9 : ms, ...rest)
    window.addEventListener('release', () => (window.setTimeout = real))
  })
}

test("typing in a failed check's run goes, whole, into the student's file", async ({
  app,
  page,
}) => {
  await startLab(page, 'clock-stub')
  await page.getByRole('navigation', { name: 'Steps' }).getByRole('button').nth(1).click()
  await page.getByLabel('Open files').getByText('clock.uasm').click()
  await typeOver(page, 'HALT()', 'JMP(XP)')

  await test.step('Check saves first', async () => {
    await expect(page.getByTestId('save-state')).toHaveText('Saved')
    await holdBackAutosave(page)
    await page.keyboard.type(' // last keys')
    await app.menu('lab.check')
    await expect.poll(() => app.readFile(STUB)).toContain('JMP(XP) // last keys')
    await page.evaluate(() => window.dispatchEvent(new Event('release')))
  })

  const goToCycle = page.getByRole('button', { name: /^Go to cycle/ }).first()
  await expect(goToCycle).toBeVisible()
  // The file is then no longer the one that was checked, and is still the student's.
  await page.keyboard.type('!')
  await goToCycle.click()
  const banner = page.getByTestId('external-banner')
  await expect(banner).toBeVisible()
  await app.menu('debug.stepBackCycle')
  await expectLine(page, 'JMP(XP)')

  await editorText(page).getByText('JMP', { exact: true }).click()
  await page.keyboard.press('Home')
  await page.keyboard.type('SUBC(XP, 4, XP) oops ', { delay: 20 })
  await expect.poll(() => app.readFile(STUB)).toContain('SUBC(XP, 4, XP) oops JMP(XP)')
  await expect(banner).toContainText('Your changes are saved')

  await banner.getByRole('button', { name: 'Back to my code' }).click()
  await expect(banner).toHaveCount(0)
  await expect(page.locator('[data-panel=problems]')).toContainText("'oops' is not defined")
})

test('a file deleted by another program stays, with its undo, and can be kept', async ({
  timeslice: app,
}) => {
  app.writeFiles({
    'demo/timeslice.json': JSON.stringify({ version: 1, kernel: ['main.uasm'] }),
    'demo/main.uasm': 'HALT()\n// ',
  })
  const page = await app.launch('demo')
  await goToEndOf(page, 'main.uasm')
  await page.keyboard.type('one')
  await expect.poll(() => app.readFile('demo/main.uasm')).toContain('one')
  rmSync(join(app.folder, 'demo/main.uasm'))
  await expect(page.getByText('Another program deleted')).toBeVisible()
  await page.keyboard.type(' two')
  await page.getByRole('button', { name: 'Keep mine' }).click()

  await expect(page.getByTestId('save-state')).toHaveText('Saved')
  await expect(editorText(page)).toContainText('one two')
  expect(app.readFile('demo/main.uasm')).toBe('HALT()\n// one two')
  await editorText(page).click()
  await page.keyboard.press('ControlOrMeta+z')
  await expect(editorText(page)).not.toContainText('two')
})

test('a slow run does not take the editor from another file', async ({ timeslice: app }) => {
  const files = {
    'demo/timeslice.json': JSON.stringify({ version: 1, kernel: ['loop.uasm', 'notes.uasm'] }),
    'demo/loop.uasm': 'again: ADDC(R1, 1, R1)\nBR(again)\n',
    'demo/notes.uasm': '// notes\n',
  }
  const page = await launchBuilt(app, files, 'demo')
  await app.menu('machine.speed.100')
  await app.menu('machine.run')
  await expect.poll(() => cycleOf(page)).toBeGreaterThan(0)
  await page.getByLabel('Open files').getByText('notes.uasm').click()
  const clickedAt = await cycleOf(page)
  await expect.poll(() => cycleOf(page)).toBeGreaterThan(clickedAt + 10)
  await page.keyboard.type('// every key ', { delay: 20 })
  await expect.poll(() => app.readFile('demo/notes.uasm')).toBe('// every key // notes\n')
})
