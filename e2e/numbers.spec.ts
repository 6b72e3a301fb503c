import { answer, expectCycle } from './harness/debugging'
import { expect, test } from './harness/test'
import { showPanel, startLab } from './harness/workspace'

test('every field takes a number as the window prints it', async ({ app, page }) => {
  await startLab(page, 'interrupt-cycle')
  const question = page.locator('[data-question=pc]')
  await question.getByRole('textbox').fill('80000008')
  await page.keyboard.press('Enter')
  await expect(question).toContainText('Right')

  await app.answerDialog('mine')
  await app.menu('project.new.timesharing')
  await expect(page).toHaveTitle(/My kernel/)
  await app.menu('machine.step')
  await expectCycle(page, 1)
  await app.menu('debug.goToCycle')
  await answer(page, 'Cycle', '1e6')
  await expectCycle(page, 1_000_000)

  const registers = await showPanel(page, 'registers')
  const value = registers.locator('[data-register=R5] .value')
  for (const printed of ['00000010', '80000008', 'C03F0005']) {
    await value.dblclick()
    await answer(page, 'New value', printed)
    await expect(value).toHaveText(printed)
  }

  const memory = await showPanel(page, 'memory')
  for (const printed of ['35C8', '1000', '0001E0', 'ABC0']) {
    await memory.getByLabel('Go to address').fill(printed)
    await page.keyboard.press('Enter')
    await expect(memory.locator(`[data-address="${parseInt(printed, 16)}"]`)).toBeVisible()
  }
})
