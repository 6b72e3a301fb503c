import { readdirSync, readFileSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { REPOSITORY } from './harness/app'
import {
  answer,
  expectCycle,
  expectLine,
  goToCycle,
  notices,
  TYPEWRITER,
} from './harness/debugging'
import { expect, test } from './harness/test'
import {
  consoleText,
  expectAccessible,
  launchBuilt,
  showPanel,
  typeOver,
} from './harness/workspace'

/** As a file manager does it, so that the page gets a real file with a path. */
async function drop(page: Page, path: string) {
  const session = await page.context().newCDPSession(page)
  const data = { items: [], files: [path], dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x: 500, y: 200, data })
  }
}

test('snapshots are saved, kept, compared, loaded and refused', async ({ timeslice: app }) => {
  const page = await launchBuilt(app, TYPEWRITER)
  const dialog = page.getByRole('dialog')
  const file = join(app.folder, 'first.tsnap')

  await test.step('saved from the menu, and loaded by dropping it on the window', async () => {
    await showPanel(page, 'consoles')
    await page.locator('[data-console="0"] .screen').click()
    await page.keyboard.type('hi')
    await goToCycle(page, 25_000)
    await app.answerDialog(file)
    await app.menu('Save Snapshot to File…')
    await expect(notices(page)).toContainText(`Saved cycle 25,000 to ${file}`)
    await app.menu('machine.powerCycle')
    await expect(consoleText(page)).toHaveText('')
    await drop(page, file)
    await expectCycle(page, 25_000)
    await expect(consoleText(page)).toHaveText('hi')
  })

  await test.step('named ones are listed, and two are compared', async () => {
    for (const [cycle, name] of [
      [9000, 'Before the <b>tick</b>'],
      [11_000, 'After'],
    ] as const) {
      await goToCycle(page, cycle)
      await app.menu('snapshot.keep')
      await answer(page, 'Name', name)
      await expect(notices(page)).toContainText(`as “${name}”`)
    }
    await page.getByRole('button', { name: 'Snapshots' }).click()
    await page.getByRole('menuitem', { name: 'Named Snapshots…' }).click()
    await expect(dialog.getByRole('rowheader')).toHaveText(['After', 'Before the <b>tick</b>'])
    await expectAccessible(page, 'named snapshots')

    await dialog.getByRole('button', { name: 'Compare…' }).click()
    await dialog.getByLabel('First').selectOption({ label: 'Before the <b>tick</b>' })
    await dialog.getByLabel('Second').selectOption({ label: 'After' })
    const row = (name: string | RegExp) => dialog.getByRole('row').filter({ hasText: name })
    await expect(dialog).toContainText('First, at cycle 9,000')
    await expect(row('SP')).toHaveText(/0x00001...\s*0x00002.../)
    await dialog.getByRole('button', { name: /^Process table/ }).click()
    await expect(row('Current process')).toHaveText(/P0\s*P1/)
    await expect(row('ProcTable[0]: R1')).toHaveText(/0x00000000\s*0x000001../)
    await dialog.getByRole('button', { name: /^Memory/ }).click()
    await expect(row(/ Cur/)).toHaveText(/0x00000000\s*0x00000001/)
    await expectAccessible(page, 'comparing snapshots')
    await page.keyboard.press('Escape')
  })

  await test.step('a bad file is refused by name and cause, and the machine stays', async () => {
    const good = readFileSync(file)
    const bad = {
      'notes.tsnap is not a Timeslice snapshot': 'Buy milk',
      'cut.tsnap is truncated': good.subarray(0, 700),
      'changed.tsnap was altered': good.map((byte, at) => (at === 700 ? byte ^ 1 : byte)),
      'future.tsnap was saved by a newer Timeslice': good.map((byte, at) => (at === 8 ? 9 : byte)),
    }
    for (const [message, bytes] of Object.entries(bad)) {
      const [name] = message.split(' ')
      app.writeFiles({ [name]: bytes })
      await app.answerDialog(name)
      await app.menu('Load Snapshot from File…')
      await expect(notices(page)).toContainText(message)
    }
    truncateSync(join(app.folder, 'cut.tsnap'), 1 << 30)
    await drop(page, join(app.folder, 'cut.tsnap'))
    await expect(notices(page)).toContainText(/cut.tsnap.*larger than the limit/)
    await expectCycle(page, 11_000)
  })

  await test.step("loading shows the snapshot's own code, and spares the user's", async () => {
    await typeOver(page, 'Two processes', 'Edited')
    await app.menu('snapshot.list')
    await dialog.getByRole('button', { name: /^Load Before/ }).click()
    await expectCycle(page, 9000)
    await expect(page.getByTestId('external-banner')).toContainText('Before the <b>tick</b>')
    await expectLine(page, '(')
    await expect.poll(() => app.readFile('typewriter.uasm')).toMatch(/^\/\/ Edited that use/)
  })

  await test.step('the machine and the list come back after a restart', async () => {
    const again = await app.relaunch('typewriter.uasm')
    await expectCycle(again, 9000)
    await again.getByRole('button', { name: 'Back to my code' }).click()
    await expectCycle(again, 0)
    await expect(again.getByTestId('external-banner')).toBeHidden()
    await app.menu('snapshot.list')
    await again.getByRole('button', { name: 'Delete After' }).click()
    await again.getByRole('button', { name: 'Delete', exact: true }).click()
    await expect(again.getByRole('dialog').getByRole('rowheader')).toHaveText([/^Before/])
  })
})

test("a teacher with no project debugs a student's snapshot", async ({ timeslice: app }) => {
  const page = await app.launch(join(REPOSITORY, 'src-sim/snapshot/fixtures/version-1.tsnap'))
  await expect(page.getByTestId('external-banner')).toContainText('Snapshot version-1.tsnap')
  await expectLine(page, 'UserMState = ProcTable[Cur].state')
  await expect(await showPanel(page, 'cpu-time')).toContainText(/P0.*P1.*P2/s)
  await expect(await showPanel(page, 'debug')).toContainText(/Scheduler.*clock_h.*timer.*main/s)
  const breakpoints = await showPanel(page, 'breakpoints')
  await expect(breakpoints.getByLabel(/^Condition of primes.c/)).toHaveValue('n == 4000')

  await page.keyboard.press('ControlOrMeta+F10')
  await expectLine(page, 'Cur = NextReady()')
  await breakpoints.getByRole('button', { name: 'Remove CoreDumps' }).click()
  await page.getByLabel('Speed').selectOption({ label: 'Flat out' })
  await page.keyboard.press('F5')
  await expectLine(page, 'printf("tick %d: %d primes')
  expect(readdirSync(app.documents)).toEqual([])
})
