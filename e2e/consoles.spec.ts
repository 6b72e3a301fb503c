import { expect, test } from './harness/test'
import { consoleText, cycleOf, launchBuilt, showPanel } from './harness/workspace'

/** Echoes each key on its own console, Ctrl+C as '#', and a click as '*'. */
const ECHO = {
  'echo/timeslice.json': JSON.stringify({
    version: 1,
    kernel: ['echo.uasm'],
    machine: { consoles: 2 },
  }),
  'echo/echo.uasm': `.include "beta.uasm"
wait:   CLICK() CMPEQC(R0, -1, R0) BT(R0, keys)
        CMOVE('*', R0) WRCHAR()
keys:   LD(-32, R1) CMPLT(R1, R31, R2) BT(R2, wait)
        ST(R1, -28)
        RDCHAR()
        CMPEQC(R0, 3, R2) BF(R2, show)
        CMOVE('#', R0)
show:   WRCHAR()
        BR(wait)
`,
}

test('each console has its own keyboard and screen', async ({ timeslice }) => {
  const page = await launchBuilt(timeslice, ECHO, 'echo')
  const panel = await showPanel(page, 'consoles')
  const screen = (index) => panel.locator(`[data-console="${index}"] .screen`)

  await screen(1).click()
  await page.keyboard.type('one')
  await expect(panel.locator('[data-console="1"]')).toContainText('3 keys waiting')
  await page.keyboard.press('F5')
  await expect(consoleText(page, 1)).toHaveText('one')
  await panel.getByText('Console 0').click()
  await page.keyboard.type('zero')
  await page.keyboard.press('Control+c')
  await panel.getByTitle('Type Ctrl+C on console 1').click()
  await expect(consoleText(page, 0)).toHaveText('zero#')
  await expect(consoleText(page, 1)).toHaveText('one#')

  await panel.getByLabel('Send mouse clicks').check()
  await screen(1).click()
  await expect(consoleText(page, 1)).toHaveText('one#*')

  await panel.getByRole('button', { name: 'Tabbed' }).click()
  await expect(screen(1)).toHaveCount(0)
  await panel.getByRole('button', { name: '1', exact: true }).click()
  await expect(consoleText(page, 1)).toHaveText('one#*')

  await timeslice.menu('machine.powerCycle')
  await expect(consoleText(page, 1)).toHaveText('')
})

test('a flood of output leaves Pause working, and cannot type', async ({ timeslice }) => {
  const flood = String.raw`.include "beta.uasm"
again:  CMOVE(text, R1)
next:   LD(R1, 0, R0) BEQ(R0, again) WRCHAR() ADDC(R1, 4, R1) BR(next)
.macro ASK(a, b) LONG(27) LONG('[') LONG(a) LONG(b)
text:   ASK('6', 'n') ASK('0', 'c') LONG('h') LONG('i') LONG('\n') LONG(0)
`
  const page = await launchBuilt(timeslice, { 'flood.uasm': flood })
  const panel = await showPanel(page, 'consoles')
  await timeslice.menu('machine.speed.flatOut')
  await timeslice.menu('machine.run')
  await expect.poll(() => cycleOf(page)).toBeGreaterThan(5_000_000)
  await timeslice.menu('machine.pause')
  await expect(page.locator('footer')).toContainText('Paused')
  await expect(consoleText(page)).toContainText('hi')
  await expect(panel).not.toContainText('waiting')
})

test('a console keeps its last lines, and lets the first go', async ({ timeslice }) => {
  const lines = `#include <stdio.h>
int main(void) { for (int line = 1; line <= 2500; line++) printf("<%d>\\n", line); }`
  const page = await launchBuilt(timeslice, { 'lines.c': lines })
  await timeslice.menu('machine.speed.flatOut')
  await timeslice.menu('machine.run')
  // A running machine sends only its latest output, and the whole scrollback once it has stopped.
  await expect(page.getByTestId('machine-state')).toHaveText('Halted')
  await showPanel(page, 'consoles')
  await expect(consoleText(page)).toContainText('<2500>')
  await page.locator('[data-console="0"] .screen').click()
  for (let turn = 0; turn < 120; turn++) await page.keyboard.press('Shift+PageUp')
  await expect(consoleText(page)).toHaveText(/^<4\d\d>/)
})
