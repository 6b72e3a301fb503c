import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Locator, Page } from '@playwright/test'
import { REPOSITORY, type App } from './harness/app'
import { exported } from './harness/exports'
import { expect, test } from './harness/test'
import { cycleOf, expectAccessible, showPanel, typeOver } from './harness/workspace'

const KERNEL = readFileSync(
  join(REPOSITORY, 'src-sim/emulator/charts/fixtures/spinners.uasm'),
  'utf8',
)

const numbersIn = (text: string | null): number[] =>
  (text?.match(/\d[\d,]*/g) ?? []).map((digits) => Number(digits.replaceAll(',', '')))
const panelOf = (page: Page, id: string): Locator => page.locator(`[data-panel=${id}]`)
const button = (page: Page, name: string): Locator =>
  page.getByRole('button', { name, exact: true })

/** The first and last cycle of the timeline's window. */
async function windowOf(page: Page): Promise<number[]> {
  return numbersIn(await panelOf(page, 'timeline').locator('.range').getAttribute('title'))
}

async function cyclesRun(page: Page): Promise<number> {
  const summary = panelOf(page, 'cpu-time').locator('.summary')
  return numbersIn(await summary.textContent())[0]
}

async function runPast(app: App, cycles: number): Promise<void> {
  await app.page.getByRole('tab', { name: 'CPU time' }).click()
  await app.menu('machine.run')
  await expect.poll(() => cyclesRun(app.page), { timeout: 30_000 }).toBeGreaterThan(cycles)
  await app.menu('machine.pause')
  await expect(button(app.page, 'Run')).toBeEnabled()
}

/** How many separate bars of the first process's colour the timeline has. */
function barsDrawn(page: Page): Promise<number> {
  return page.locator('.timeline canvas').evaluate((canvas: HTMLCanvasElement) => {
    const colour = getComputedStyle(canvas).getPropertyValue('--process-0').trim()
    const { width, height } = canvas
    const pixels = new DataView(
      canvas.getContext('2d')!.getImageData(0, 0, width, height).data.buffer,
    )
    const opaque = parseInt(`${colour.slice(1)}ff`, 16)
    const filled = (x: number, y: number) => pixels.getUint32(4 * (y * width + x)) === opaque
    const columns = Array.from({ length: width - 1 }, (_, x) => x)
    const bars = (y: number) => columns.filter((x) => !filled(x, y) && filled(x + 1, y)).length
    // The first lane's own bars are above those of a pinned run.
    const top = Array.from({ length: height }, (_, y) => y).find((y) => bars(y) > 0)
    return top === undefined ? 0 : bars(top + 4)
  })
}

test('CPU time grows live, and a pinned run is compared with the next', async ({
  timeslice: app,
}) => {
  app.writeFiles({ 'kernel.uasm': KERNEL.replace('QUANTUM = 2', 'QUANTUM = 1') })
  const page = await app.launch('kernel.uasm')
  const panel = panelOf(page, 'cpu-time')
  await expect(panel).toContainText('Press Run')

  await runPast(app, 900_000)
  await expect(panel.getByRole('row', { name: /^P1/ })).toContainText(/32\.\d%.*20,213/)
  await panel.getByRole('application').press('Home')
  await expect(page.getByRole('tooltip')).toContainText('Up to cycle 0')
  await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 })
  await expectAccessible(page, 'cpu-time', '[data-panel=cpu-time]')
  await button(page, 'Share over time').click()
  await panel.getByRole('application').press('End')
  await expect(page.getByRole('tooltip')).toContainText(/P1\s*3\d\.\d%/)

  await (await showPanel(page, 'consoles')).locator('.screen').click()
  await page.keyboard.type('k')
  await runPast(app, (await cycleOf(page)) + 1000)
  await expect(panel.getByTitle(/^1 key: \d+ cycles/)).toBeVisible()
  await button(page, 'Pin run').click()
  await page.getByRole('tab', { name: 'Timeline' }).click()
  await expect.poll(() => barsDrawn(page)).toBeGreaterThan(25)

  await typeOver(page, 'QUANTUM = 1', 'QUANTUM = 8')
  await app.menu('machine.build')
  await expect(page.locator('footer')).toContainText('cycle 0')
  await runPast(app, 900_000)
  await expect(panel.getByRole('row', { name: /^P1 \d/ })).toContainText('160,213')
  await expect(panel.getByRole('row', { name: /^P1.*pinned/ })).toContainText('20,213')
  await expect(panel.getByRole('application')).toHaveCount(2)

  const csv = String(await exported(app, panel, 'Totals as CSV'))
  expect(csv).toMatch(/^current,P1,\d+,[\d.]+,\d+,160213,/m)
  expect(csv).toMatch(/^pinned,P1,\d+,[\d.]+,\d+,20213,/m)

  await button(page, 'Kernel overhead').click()
  await button(page, 'Show as a table').click()
  await expect(panel.getByRole('columnheader', { name: 'Timer (%)' })).toBeVisible()

  await panel.getByRole('button', { name: '160,213' }).first().click()
  await expect(page.locator('.timeline canvas')).toBeVisible()
  await button(page, 'Follow').click()
  await expect.poll(() => barsDrawn(page)).toBeGreaterThan(2)
  await expect.poll(() => barsDrawn(page)).toBeLessThan(6)
})

test('the timeline zooms to single cycles long ago, and goes there', async ({ timeslice: app }) => {
  const manifest = { version: 1, kernel: ['kernel.uasm'], machine: { timerPeriod: 500 } }
  app.writeFiles({ 'fast/kernel.uasm': KERNEL, 'fast/timeslice.json': JSON.stringify(manifest) })
  const page = await app.launch('fast')
  await app.menu('machine.speed.flatOut')
  // By then the first events have been merged.
  await runPast(app, 30_000_000)
  const cycles = await cyclesRun(page)

  await page.getByRole('tab', { name: 'Timeline' }).click()
  const timeline = panelOf(page, 'timeline').getByRole('application')
  await button(page, 'Whole run').click()
  await expect.poll(() => windowOf(page)).toEqual([1, cycles])
  await timeline.hover()
  await expect(page.getByRole('tooltip')).toContainText(/Kernel: timer\s*4\d\.\d%/)
  await page.mouse.wheel(0, -200)
  await expect.poll(async () => (await windowOf(page))[0]).toBeGreaterThan(cycles / 8)
  await page.mouse.move(0, 0)

  await button(page, 'Follow').click()
  for (let step = 0; step < 4; step++) await button(page, 'Zoom in (+)').click()
  await timeline.press('Home')
  await expect.poll(() => windowOf(page)).toEqual([1, 2500])
  await expect.poll(() => barsDrawn(page)).toBe(2)
  // The first cycle of boot, of P0, of the first tick, of P0 again, and of the second tick.
  for (let step = 0; step < 5; step++) await timeline.press('Shift+ArrowRight')
  await expect(page.getByRole('tooltip')).toContainText(/Cycle 1,000\s*Kernel: timer.*Tick/)
  await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 })
  await expectAccessible(page, 'timeline', '[data-panel=timeline]')
  // P0 has cycles 5 to 1,212, with the handlers of both its ticks.
  await timeline.press('Shift+ArrowLeft')
  await expect(page.getByRole('tooltip')).toContainText(/P0.*Its whole turn\s*1,208 cycles/)
  await timeline.press('Shift+ArrowRight')
  for (let step = 0; step < 8; step++) await timeline.press('+')
  await expect.poll(async () => (await windowOf(page)).reduce((a, b) => b - a + 1)).toBe(16)

  await timeline.press('Enter')
  await expect(page.getByText('cycle 1,000', { exact: true })).toBeVisible()
  const [, last] = await windowOf(page)
  const { width } = (await timeline.boundingBox())!
  await timeline.click({ position: { x: width - 20, y: 16 } })
  await expect(
    page.getByText(`cycle ${last.toLocaleString('en-US')}`, { exact: true }),
  ).toBeVisible()

  await button(page, 'Show as a table').click()
  await expect(page.getByRole('row', { name: '1,000 1,212 213 Kernel: timer' })).toBeVisible()
  const csv = String(await exported(app, panelOf(page, 'timeline'), 'Timeline as CSV'))
  expect(csv).toContain('1000,,,Tick\r\n1000,1212,213,Kernel: timer\r\n')
  await page.getByRole('tab', { name: 'CPU time' }).click()
  await expect.poll(() => cyclesRun(page)).toBe(last)
})
