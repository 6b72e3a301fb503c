import { expectLine } from './harness/debugging'
import { clickOn, openFile } from './harness/editing'
import { expect, test } from './harness/test'
import { launchBuilt, showPanel } from './harness/workspace'

const SUM = `int total;
int main(void) {
  int sum = 0;
  for (int i = 1; i <= 3; i++)
    sum += i * 100;
  total = sum;
  return 0;
}
`

async function stopWhenWritten(page, name) {
  await page.locator(`[data-variable="${name}"]`).hover()
  await page.getByRole('button', { name: `Actions for ${name}` }).click()
  await page.getByRole('menuitem', { name: 'Stop When Written' }).click()
  await expect(page.locator('[data-panel=breakpoints]')).toContainText(`Writes to ${name}`)
}

test('stops name the right line and the right value, whatever is edited', async ({
  timeslice: app,
}) => {
  const page = await launchBuilt(app, { 'sum.c': SUM })
  const note = page.getByTestId('stop-note')
  await clickOn(page, 'for')
  await app.menu('debug.runToCursor')
  await expectLine(page, 'for (')
  const panel = await showPanel(page, 'debug')

  await test.step('a local in a register is watched', async () => {
    await stopWhenWritten(page, 'sum')
    await app.menu('machine.run')
    await expect(note).toHaveText('sum.c:5 wrote 100 (0x00000064) to sum.')
    await page.locator('[data-panel=breakpoints]').getByRole('checkbox').uncheck()
  })

  await test.step('an edit of a watched word is not put down to a line', async () => {
    await stopWhenWritten(page, 'total')
    await app.menu('machine.run')
    await expect(note).toHaveText('sum.c:6 wrote 600 (0x00000258) to total.')
    await panel.locator('[data-variable=total] .value').dblclick()
    await panel.getByLabel('New value of total').fill('99')
    await page.keyboard.press('Enter')
    await expect(panel.locator('[data-variable=total]')).toContainText('99')
    await app.menu('machine.step')
    await app.menu('debug.continueBackwards')
    await expect(note).toHaveText('sum.c:6 wrote 600 (0x00000258) to total.')
  })

  await test.step('lines put in above move the status bar and the call stack', async () => {
    await clickOn(page, 'main')
    await page.keyboard.press('Home')
    await page.keyboard.type('\n\n')
    await expect(note).toContainText('sum.c:8 wrote')
    await expect(panel.getByRole('list', { name: 'Call stack' })).toContainText('sum.c:9')
  })
})

test("the kernel's globals stay in Variables in user mode", async ({ app, page }) => {
  await page.getByRole('button', { name: /^Round robin/ }).click()
  await openFile(page, 'primes.c')
  await clickOn(page, 'divisor')
  await app.menu('debug.runToCursor')
  await expect(page.getByTestId('machine-mode')).toHaveText('USER')
  const kernel = (await showPanel(page, 'debug')).getByRole('list', { name: 'Of the kernel' })
  await expect(kernel.locator('[data-variable=Cur]')).toHaveText(/Cur\s*=\s*0/)
})
