import type { Page } from '@playwright/test'
import { expect, test } from './harness/test'
import { consoleText, cycleOf, showPanel, startLab, typeOver } from './harness/workspace'

const SCHEDULER = `ProcTable[Cur].state = UserMState;
Cur = (Curr + 1) % N;
UserMState = ProcTable[Cur].state;`

/** A row of the totals beside the CPU time chart. */
function totals(page: Page, name: string) {
  return page.locator('[data-panel=cpu-time]').getByRole('row', { name: new RegExp(`^${name}`) })
}

async function cpuTimeOf(page: Page, name: string): Promise<number> {
  const cycles = await totals(page, name).getByRole('cell').nth(1).innerText()
  return Number(cycles.replaceAll(',', ''))
}

/** The width in pixels of P1's longest turn on the timeline, read from what is drawn. */
function longestTurnDrawn(page: Page): Promise<number> {
  return page.locator('.timeline canvas').evaluate((canvas: HTMLCanvasElement) => {
    const colour = getComputedStyle(canvas).getPropertyValue('--process-1').trim()
    const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height)
    const rgb = parseInt(colour.slice(1), 16)
    const longest = Array.from({ length: canvas.height }, () => 0)
    let [gap, length] = [0, 0]
    for (let at = 0; at < data.length; at += 4) {
      gap = ((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) === rgb ? 0 : gap + 1
      // A tick within a turn leaves a hairline.
      length = gap > 3 ? 0 : length + 1
      const row = Math.floor(at / 4 / canvas.width)
      longest[row] = Math.max(longest[row], length)
    }
    // The median row is one of the bars', and not the thin line that joins them while it is ready.
    const drawn = longest.filter((pixels) => pixels > 3).sort((a, b) => a - b)
    return drawn[drawn.length >> 1] ?? 0
  })
}

test('a new user writes a scheduler, watches it, passes, and resumes it after a restart', async ({
  app,
  page,
}) => {
  const lab = page.locator('[data-panel=lab]')
  async function runPast(cycle: number): Promise<void> {
    await app.menu('machine.run')
    await expect.poll(() => cycleOf(page)).toBeGreaterThan(cycle)
    await app.menu('machine.pause')
    await expect(page.locator('footer')).toContainText('Paused')
  }

  await test.step('they pick the lab and read the step', async () => {
    await expect(page.locator('[data-lab=round-robin]')).toContainText('Round-robin scheduling')
    await startLab(page, 'round-robin')
    await lab.getByRole('button', { name: 'Next step' }).click()
    await expect(lab).toContainText('Your task: write Scheduler')
  })

  await test.step('a typo is underlined where it is', async () => {
    await typeOver(page, '// Your code goes here.', SCHEDULER)
    const underline = page.locator('.monaco-editor .squiggly-error')
    await expect(await showPanel(page, 'problems')).toContainText(/'Curr'.*'Cur'/)
    await expect(underline).toHaveCount(1)
    const typo = await page.locator('.view-line').getByText('Curr').boundingBox()
    const drawn = await underline.boundingBox()
    expect(drawn.y).toBeCloseTo(typo.y, -1)
    expect(drawn.x).toBeGreaterThanOrEqual(typo.x - 1)
    expect(drawn.x + drawn.width).toBeLessThanOrEqual(typo.x + typo.width + 1)
    await typeOver(page, 'Curr + 1', 'Cur + 1')
    await expect(underline).toHaveCount(0)
  })

  await test.step('three processes take turns, and their CPU time grows live', async () => {
    await showPanel(page, 'cpu-time')
    await page.keyboard.press('F5')
    for (const name of ['P0', 'P1', 'P2']) {
      const earlier = await cpuTimeOf(page, name)
      await expect.poll(() => cpuTimeOf(page, name)).toBeGreaterThan(earlier)
    }
    await showPanel(page, 'consoles')
    await expect(consoleText(page)).toContainText(/A+B+C+A/)
    await expect.poll(() => cycleOf(page)).toBeGreaterThan(1_000_000)
    await app.menu('machine.pause')
  })

  await test.step('a quantum four times as long shows on the timeline', async () => {
    await showPanel(page, 'timeline')
    await expect.poll(() => longestTurnDrawn(page)).toBeGreaterThan(8)
    const short = await longestTurnDrawn(page)
    await lab.getByRole('link', { name: 'Scheduler' }).click()
    await typeOver(page, 'QUANTUM 2', 'QUANTUM 8')
    await app.menu('machine.powerCycle')
    await expect.poll(() => cycleOf(page)).toBe(0)
    await runPast(1_000_000)
    await expect.poll(() => longestTurnDrawn(page)).toBeGreaterThan(3 * short)
  })

  await test.step('they press Check and pass', async () => {
    await lab.getByRole('button', { name: 'Your score' }).click()
    await lab.getByRole('button', { name: 'Check', exact: true }).click()
    await expect(page.getByTestId('lab-score')).toContainText('Lab complete')
  })

  await test.step('a snapshot goes on from the same cycle, with its charts', async () => {
    await showPanel(page, 'cpu-time')
    const saved = { cycle: await cycleOf(page), row: await totals(page, 'P2').textContent() }
    await app.answerDialog('mine.tsnap')
    await app.menu('snapshot.save')
    await expect(page.getByText('mine.tsnap').first()).toBeVisible()
    await app.menu('machine.powerCycle')
    await expect.poll(() => cycleOf(page)).toBe(0)

    page = await app.relaunch()
    await app.answerDialog('mine.tsnap')
    await app.menu('snapshot.load')
    await expect.poll(() => cycleOf(page)).toBe(saved.cycle)
    await expect(totals(page, 'P2')).toHaveText(saved.row)
    const before = await cpuTimeOf(page, 'P2')
    await runPast(saved.cycle + 300_000)
    await expect.poll(() => cpuTimeOf(page, 'P2')).toBeGreaterThan(before)
  })
})
