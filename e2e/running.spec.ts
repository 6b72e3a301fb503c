import { launchOwnLab } from './harness/own-lab'
import { expect, test } from './harness/test'
import { cycleOf, editorText, launchBuilt, typeOver } from './harness/workspace'

const FROZEN = `.include "beta.uasm"
.options clock
spin:   ADDC(R1, 1, R1)
        BR(spin)
`

const DIVIDES = `.include "beta.uasm"
        CMOVE(42, R1)
        CMOVE(0, R2)
        DIV(R1, R2, R0)
        HALT()
`

test('every speed, and Pause and Power-cycle while the kernel loops', async ({ timeslice }) => {
  const page = await launchBuilt(timeslice, { 'frozen.uasm': FROZEN })
  const state = page.getByTestId('machine-state')
  const press = (name: string) =>
    page.locator('header').getByRole('button', { name, exact: true }).click()

  /** Runs to at least `cycles`, and gives the most that can have been run in a second. */
  async function rateUpTo(label: string, cycles: number) {
    await page.getByLabel('Speed').selectOption({ label })
    const started = Date.now()
    await press('Run')
    await expect.poll(() => cycleOf(page), { intervals: [50] }).toBeGreaterThanOrEqual(cycles)
    await press('Pause')
    await expect(state).toHaveText('Paused')
    const rate = (((await cycleOf(page)) - 1) * 1000) / (Date.now() - started)
    await press('Power-cycle')
    await expect(page.getByTestId('machine-cycle')).toHaveText('cycle 0')
    return rate
  }

  await test.step('a paced run is never ahead of its pace', async () => {
    expect(await rateUpTo('1 instruction/s', 2)).toBeLessThanOrEqual(1)
    expect(await rateUpTo('100 instructions/s', 10)).toBeLessThanOrEqual(100)
    expect(await rateUpTo('Real time', 100_000)).toBeLessThanOrEqual(600_000)
  })

  await test.step('flat out, the window still answers', async () => {
    await page.getByLabel('Speed').selectOption({ label: 'Flat out' })
    await page.keyboard.press('F5')
    // Real time would need well over a minute, which is longer than `expect` waits.
    await expect.poll(() => cycleOf(page)).toBeGreaterThan(50_000_000)
    await page.keyboard.press('F6')
    await expect(state).toHaveText('Paused')
    await expect(page.locator('footer')).toContainText('IRQ pending: timer')
    const paused = await cycleOf(page)
    await press('Step')
    await expect.poll(() => cycleOf(page)).toBe(paused + 1)

    await page.keyboard.press('F5')
    await expect(state).toHaveText('Running')
    await page.keyboard.press('ControlOrMeta+Shift+F5')
    await expect(page.getByTestId('machine-cycle')).toHaveText('cycle 0')
    await expect(state).toHaveText('Paused')
  })
})

test('a fault names its cause and line, and a source error spares the machine', async ({
  timeslice,
}) => {
  const page = await launchBuilt(timeslice, { 'divides.uasm': DIVIDES })
  const state = page.getByTestId('machine-state')

  await page.keyboard.press('F5')
  await expect(page.getByTestId('fault-banner')).toContainText(/DIV.*zero.*divides.uasm, line 4/s)
  await expect(state).toHaveText('Fault')

  await typeOver(page, 'CMOVE(0', 'CMOVE(oops')
  await expect(page.getByTestId('outdated')).toBeVisible()
  await page.keyboard.press('F5')
  await expect(page.getByLabel('Notices')).toContainText('1 error. The machine is as it was.')
  await expect(page.locator('[data-panel=problems]')).toContainText(/oops.*divides.uasm:3/s)
  await expect(state).toHaveText('Fault')
  expect(await cycleOf(page)).toBe(2)

  await typeOver(page, 'oops', '6')
  await expect(editorText(page)).toContainText('CMOVE(6,')
  await page.keyboard.press('F5')
  await expect(state).toHaveText('Halted')
  await expect(page.getByTestId('fault-banner')).toBeHidden()
  await expect(page.locator('[data-register=R0] .value')).toHaveText('00000007')
})

test('a failed check’s run keeps the speed that is set, whatever its timer', async ({
  timeslice: app,
}) => {
  const page = await launchOwnLab(app, ({ runs }) => (runs[0].machine = { timerPeriod: 1e8 }), {
    'keyboard.uasm': 'keyboard_h: BR(keyboard_h)\n',
  })
  await app.menu('lab.check')
  for (const [speed, rate] of [
    ['100', 100],
    ['realTime', 600_000],
  ]) {
    await page.getByRole('button', { name: /^Go to cycle/ }).click()
    await expect(page.getByTestId('external-banner')).toBeVisible()
    await page.getByLabel('Speed').selectOption(speed)
    await page.keyboard.press('ControlOrMeta+Shift+F5')
    await expect(page.getByTestId('machine-cycle')).toHaveText('cycle 0')
    const started = Date.now()
    await page.keyboard.press('F5')
    await expect.poll(() => cycleOf(page), { intervals: [50] }).toBeGreaterThan(rate / 2)
    const cycles = (await cycleOf(page)) - 1
    expect((1000 * cycles) / (Date.now() - started)).toBeLessThanOrEqual(rate)
  }
})
