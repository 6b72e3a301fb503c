import { expect, test } from './harness/test'
import { expectAccessible, launchBuilt, showPanel } from './harness/workspace'

/** The first tick, at cycle 10,000, falls on the ST. */
const STORING = `.include "beta.uasm"
.options clock
        BR(boot)
. = VEC_CLK
        HALT()
boot:   CMOVE(user, XP)
        JMP(XP)
user:   ST(R1, count)
        ADDC(R1, 1, R1)
        BR(user)
count:  LONG(0)
`

test('the datapath follows each cycle, and an interrupt aborts an ST', async ({ timeslice }) => {
  const page = await launchBuilt(timeslice, { 'storing.uasm': STORING })
  const panel = await showPanel(page, 'datapath')
  const effects = panel.getByTestId('cycle-effects')
  await timeslice.menu('machine.step')
  await expect(effects).toContainText(/XP ← 20\s*PC ← 0x80000010/)
  await expect(panel.locator('[data-signal]')).toHaveCount(10)
  await expect(panel.locator('[data-signal=BSEL] text')).toHaveText('BSEL=1')
  await expect(panel.locator('[data-signal].forced')).toHaveCount(0)

  await panel.getByRole('button', { name: 'Next interrupt' }).click()
  await expect(panel).toContainText(/Next: cycle 10,000\s*Timer interrupt/)
  await expect(effects).toContainText('The ST is aborted.')
  const forced = await panel.locator('[data-signal].forced text').allTextContents()
  expect(forced.sort()).toEqual(['MWR=0', 'PCSEL=4', 'WASEL=1', 'WDSEL=0', 'WERF=1'])
  await expectAccessible(page, 'datapath', '[data-panel=datapath]')

  await timeslice.menu('machine.step')
  await expect(page.locator('footer')).toContainText('KERNEL')
  await expect(panel.locator('[data-signal].forced')).toHaveCount(0)
})
