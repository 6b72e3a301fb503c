import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { REPOSITORY } from './harness/app'
import { expectCycle } from './harness/debugging'
import { expect, test } from './harness/test'
import { expectAccessible, launchBuilt, showPanel } from './harness/workspace'

const TIMESHARE = readFileSync(join(REPOSITORY, 'bench/workloads/timeshare.uasm'), 'utf8')

test('an ordinary run lists what went wrong once, with its line and its cycle', async ({
  timeslice: app,
}) => {
  const source = TIMESHARE.replace('        SUBC(XP, 4, XP)\n', '').replace(
    'BR(work)',
    'BR(work) BR(work)',
  )
  const page = await launchBuilt(app, { 'late.uasm': source })
  await app.menu('machine.run')
  await expect(page.getByRole('tab', { name: /Problems/ })).toContainText('1')
  const panel = await showPanel(page, 'problems')
  const row = panel.locator('[data-diagnosis=wrong-pc]')
  await expect(row).toContainText(/P0 resumed at .* subtract 4 from XP before JMP\(XP\)/)
  await expectAccessible(page, 'diagnoses', '[data-panel=problems]')

  await row.getByRole('button', { name: 'Go to cycle 10,071' }).click()
  await expectCycle(page, 10_071)
  await app.menu('debug.stepBackCycle')
  await expectCycle(page, 10_070)
  await row.getByRole('button', { name: 'late.uasm:38' }).click()
  await expect(page.locator('footer')).toContainText('Ln 38')

  await row.getByRole('button', { name: 'Switch off' }).click()
  await expect(row).toHaveCount(0)
  await panel.getByRole('button', { name: 'Switch on again' }).click()
  await expect(row).toHaveCount(1)
})
