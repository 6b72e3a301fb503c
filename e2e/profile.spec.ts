import type { Locator, Page } from '@playwright/test'
import { goToCycle } from './harness/debugging'
import { exported } from './harness/exports'
import { expect, test } from './harness/test'
import { expectAccessible, launchBuilt, showPanel } from './harness/workspace'

const numberIn = async (cell: Locator) => Number((await cell.innerText()).replaceAll(',', ''))

/** The gutter's labels by line number. */
function gutter(page: Page): Promise<Record<string, string>> {
  return page
    .locator('.profile-cost')
    .evaluateAll((marks) =>
      Object.fromEntries(
        marks.map((mark) => [
          mark.textContent,
          getComputedStyle(mark, '::before').content.slice(1, -1),
        ]),
      ),
    )
}

test('the profile says why Scheduler costs what it does', async ({ app, page }) => {
  await page.locator('[data-example=round-robin]').click()
  const panel = await showPanel(page, 'profile')
  await expect(panel).toContainText('Press Run')
  await app.menu('machine.build')
  await expect(page.locator('footer')).toContainText('cycle 0')
  await goToCycle(page, 205_000)
  await expect(panel.getByTestId('profile-coverage')).toHaveText('All 205,000 cycles')
  await panel.getByLabel('Whose cycles').selectOption('Kernel')
  const lines = panel.getByRole('region', { name: 'Lines' })

  await test.step('its lines add up to a call, and lead to the source', async () => {
    await panel.getByRole('button', { name: 'Scheduler' }).click()
    await expect(lines).toContainText(/Scheduler: 10 calls, \d+ cycles each, \d+ of them its own/)
    const copy = lines.getByRole('row', { name: 'ProcTable[Cur].state = UserMState;' })
    // A load and a store for each of 31 registers.
    expect(await numberIn(copy.getByRole('cell').nth(1))).toBeGreaterThanOrEqual(62)
    await expectAccessible(page, 'the profile', '[data-panel=profile]')
    const line = await copy.getByRole('button').innerText()
    const total = await numberIn(copy.getByRole('cell').last())
    await copy.getByRole('button').click()
    await expect.poll(async () => (await gutter(page))[line]).toBe(`${total}`)
    await lines.getByRole('button', { name: 'Close the lines' }).click()
  })

  const csv = String(await exported(app, panel, 'Functions as CSV'))

  await test.step('the flame graph zooms, by pointer and by keys', async () => {
    await panel.getByRole('button', { name: 'Flame graph' }).click()
    const graph = panel.getByRole('application')
    await graph.locator('[data-flame=Timer]').click()
    await expect(graph.locator('[data-flame=Boot]')).toHaveCount(0)
    for (let step = 0; step < 2; step++) await graph.press('ArrowDown')
    await expect(page.getByRole('tooltip')).toContainText(/Clock_Handler.*Calls\s*20/)
    await graph.press('Escape')
    await expect(graph.locator('[data-flame=Boot]').first()).toBeVisible()
    await expectAccessible(page, 'the flame graph', '[data-panel=profile]')
    await graph.locator('[data-flame=Clock_Handler]').dblclick()
    await expect(lines).toContainText('Clock_Handler: 20 calls')
  })

  await test.step('the CPU time chart has the same total, and the gutter goes with the panel', async () => {
    const chart = await showPanel(page, 'cpu-time')
    const timer = await numberIn(
      chart
        .getByRole('row', { name: /^Timer/ })
        .getByRole('cell')
        .nth(1),
    )
    expect(csv).toContain(`Kernel,Kernel: timer,,20,20,${timer}\r\n`)
    await expect.poll(() => gutter(page)).toEqual({})
    await app.menu('profile.keepGutter')
    await expect.poll(() => gutter(page)).not.toEqual({})
  })
})

test('a profile follows a run, and says when it covers only a stretch', async ({
  timeslice: app,
}) => {
  const source = '.include "beta.uasm"\nagain: CALL(leaf)\nBR(again)\nleaf: RTN()\n'
  const page = await launchBuilt(app, { 'a.uasm': source })
  const panel = await showPanel(page, 'profile')
  const coverage = panel.getByTestId('profile-coverage')
  await app.menu('machine.run')
  await expect(coverage).toHaveText(/^All [\d,]{7,} cycles/)
  await app.menu('machine.pause')

  await goToCycle(page, 300)
  await expect.poll(() => gutter(page)).toEqual({ 2: '200', 3: '100', 4: '100' })
  await goToCycle(page, 3e7)
  await expect(coverage).toHaveText('Only cycles 25,000,001–30,000,000')
  await panel.getByLabel('Which cycles').selectOption('Whole run')
  await expect(coverage).toHaveText(/^Replaying/)

  const timeline = (await showPanel(page, 'timeline')).getByRole('application')
  for (let step = 0; step < 24; step++) await timeline.press('+')
  await expect(timeline).toHaveAccessibleName(/^Cycles 29,999,985–30,000,000/)
  await showPanel(page, 'profile')
  await panel.getByLabel('Which cycles').selectOption('Timeline’s window')
  await expect(coverage).toHaveText('Only cycles 29,999,985–30,000,000')
})
