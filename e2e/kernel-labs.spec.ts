/** What the later labs tell a student to do in the window can be done there, in those words. */
import type { Page } from '@playwright/test'
import { answer, expectLine } from './harness/debugging'
import { expect, test } from './harness/test'
import { consoleText, editorText, startLab, typeOver } from './harness/workspace'

function labOf(page: Page) {
  const pane = page.locator('[data-panel=lab]')
  const steps = pane.getByRole('navigation', { name: 'Steps' }).getByRole('button')
  return {
    pane,
    step: (number: number) => steps.nth(number - 1).click(),
    follow: (text: string) => pane.locator('.markdown a', { hasText: text }).first().click(),
  }
}

const variable = (page: Page, name: string) =>
  page.locator(`[data-panel=debug] [data-variable="${name}"]`).first()

test('lab 8: the hung machine leads back to its bug, which is then mended', async ({
  app,
  page,
}) => {
  const lab = labOf(page)
  const frames = page.getByRole('list', { name: 'Call stack' }).locator('code')
  await startLab(page, 'frozen-or-runaway')
  await lab.step(2)
  await lab.follow('the hung machine')
  await expect(page.getByTestId('machine-mode')).toHaveText('KERNEL')
  await lab.follow('the variables')
  await expect(frames.first()).toHaveText('LastToWakeBy')

  await lab.step(3)
  await variable(page, 'Next').getByRole('button', { expanded: false }).first().click()
  const badEntry = variable(page, 'Next[2]')
  await expect(badEntry.locator('.value')).toHaveText('2')
  await badEntry.getByRole('button', { name: /^Actions for/ }).click()
  await page.getByRole('menuitem', { name: 'Who Last Wrote This?' }).click()
  await expectLine(page, 'Next[p] = Next[earlier];')
  await expect(frames.first()).toHaveText('InsertAfter')
  const then = await variable(page, 'TOD').locator('.value').innerText()
  await lab.pane.getByRole('textbox').fill(then)
  await page.keyboard.press('Enter')
  await expect(lab.pane).toContainText(`It was ${then}, just after the egg timer was started.`)

  await page.getByRole('button', { name: 'Back to my code' }).click()
  await expect(page.getByTestId('external-banner')).toBeHidden()
  await lab.follow('sleep.c')
  await typeOver(page, 'Next[earlier] = p;', '')
  await typeOver(page, 'Next[p] = Next[earlier];', 'Next[p] = Next[earlier]; Next[earlier] = p;')
  await app.menu('lab.check')
  await expect(page.locator('[data-check=sleeps]')).toHaveAttribute('data-state', 'passed')
})

test('lab 9: a conditional breakpoint catches the race in the act', async ({ app, page }) => {
  const lab = labOf(page)
  await startLab(page, 'races')
  await lab.step(2)
  await lab.follow('the store')
  const store = editorText(page).locator('.view-line', { hasText: 'balance + 1' })
  const line = await store.boundingBox()
  const margin = await page.getByTestId('code-editor').locator('.glyph-margin').boundingBox()
  await page.mouse.click(margin!.x + 5, line!.y + 5, { button: 'right' })
  await answer(page, 'Stop only when', await lab.pane.locator('pre').innerText())
  await app.menu('machine.run')
  await expectLine(page, 'BALANCE = balance + 1;')

  await lab.follow('the variables')
  const shared = '*(int *)0x10000'
  await page.getByLabel('Add a watch').fill(shared)
  await page.keyboard.press('Enter')
  const valueOf = async (name: string) =>
    parseInt(await variable(page, name).locator('.value').innerText())
  await expect.poll(() => valueOf(shared)).toBeGreaterThan(await valueOf('balance'))

  await lab.step(3)
  await lab.follow('Block')
  await expect(editorText(page)).toContainText('void Block(enum Status reason)')
})

test('each example opens in one click, says what to watch, and runs', async ({ app, page }) => {
  for (const [id, advice, printed] of [
    ['round-robin', 'Change QUANTUM', '168 primes to 1000'],
    ['vector-table', 'six addresses', '168 primes to 1000'],
    ['isolation', 'same address', 'scribbling'],
    ['runaway', 'Ctrl+C', 'Counting down'],
    ['frozen-kernel', 'Power-cycle', '2000'],
  ]) {
    await page.locator(`[data-example=${id}]`).click()
    await expect(page.locator('.markdown').first()).toContainText(advice)
    await app.menu('machine.run')
    await page.locator('[data-panel-tab=consoles]').click()
    await expect(consoleText(page)).toContainText(printed)
    await app.menu('project.close')
  }
})
