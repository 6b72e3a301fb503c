import { expectCycle, expectLine } from './harness/debugging'
import { expect, test } from './harness/test'
import { cycleOf, goToEndOf, showPanel, startLab, typeOver } from './harness/workspace'

test("Step Back from a process's first instruction goes into the stub that started it", async ({
  app,
  page,
}) => {
  await page.locator('[data-example=round-robin]').click()
  for (const note of ['The kernel started P0.', 'The kernel switched from P0 to P1.']) {
    await app.menu('debug.runUntil.contextSwitch')
    await expect(page.getByTestId('stop-note')).toHaveText(note)
  }
  const began = await cycleOf(page)
  await app.menu('debug.stepBack')
  await expectCycle(page, began - 1)
  await expectLine(page, 'JMP(XP)')
})

test('Step Back from a failed check walks through the stub', async ({ app, page }) => {
  await startLab(page, 'clock-stub')
  await goToEndOf(page, 'clock.uasm')
  const stub = [
    'save_all_regs(UserMState)',
    'CMOVE(KernelStack, SP)',
    'CALL(Clock_Handler)',
    'restore_all_regs(UserMState)',
    'JMP(XP)',
  ]
  await typeOver(page, 'HALT()', stub.join('\n'))
  const lab = await showPanel(page, 'lab')
  await lab.getByRole('navigation', { name: 'Steps' }).getByRole('button').nth(3).click()
  await app.menu('lab.check')
  await lab
    .getByRole('button', { name: /^Go to cycle/ })
    .first()
    .click()
  await expect(page.getByTestId('machine-mode')).toHaveText('USER')
  for (const line of stub.reverse()) {
    await app.menu('debug.stepBack')
    await expectLine(page, line)
  }
})
