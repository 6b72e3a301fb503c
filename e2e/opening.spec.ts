import { expectCycle, goToCycle, notices } from './harness/debugging'
import { expect, test } from './harness/test'
import { consoleText, cycleOf, editorText, showPanel, startLab } from './harness/workspace'

const LONE = {
  'first.uasm': '.include "beta.uasm"\n.include "part.uasm"\nCMOVE(11, R1)\nHALT()\n',
  'part.uasm': 'CMOVE(11, R0)\n',
  'second.uasm': '.include "beta.uasm"\nCMOVE(22, R0)\nHALT()\n',
  'broken.uasm': 'NO_SUCH(1)\n',
}

async function openFile(app, path) {
  await app.answerDialog(path)
  await app.menu('project.openFile')
  await expect(app.page).toHaveTitle(new RegExp(`^${path}`))
}

async function expectRunGives(app, r0) {
  await app.menu('machine.run')
  await expect(app.page.getByTestId('machine-state')).toHaveText('Halted')
  await expect(app.page.locator('[data-panel=registers]')).toContainText(new RegExp(`R0\\s*${r0}`))
}

test('a project opens built, or with the machine that it had', async ({ app, page }) => {
  await startLab(page, 'round-robin')
  await expectCycle(page, 0)

  const card = page.locator('[data-example=round-robin]')
  await app.menu('view.home')
  await card.click()
  await expect(page.locator('[data-panel=about]')).toBeVisible()
  await expectCycle(page, 0)
  await goToCycle(page, 54_321)

  await test.step('its card brings the kept machine back, every time', async () => {
    for (let visit = 0; visit < 2; visit++) {
      await app.menu('project.close')
      await card.click()
      await expectCycle(page, 54_321)
    }
  })

  await test.step('a key that is pressed while it opens moves the kept machine', async () => {
    await app.menu('project.close')
    await card.click()
    await expect(page).toHaveTitle(/^Round robin/)
    await page.keyboard.press('F7')
    await expectCycle(page, 54_322)
  })
})

test('Run means the lone program that is in front', async ({ timeslice: app }) => {
  app.writeFiles(LONE)
  const page = await app.launch('first.uasm')
  const choose = async (file) =>
    (await showPanel(page, 'files')).getByRole('button', { name: file, exact: true }).click()
  await app.menu('machine.step')
  await expectCycle(page, 1)

  await test.step('opened while another is paused', async () => {
    await openFile(app, 'second.uasm')
    await expectRunGives(app, '00000016')
    await expect(editorText(page)).toContainText('CMOVE(22')
  })

  await test.step('chosen under Files', async () => {
    await choose('first.uasm')
    await expect(page.getByTestId('outdated')).toHaveText('Run builds first.uasm')
    await expectRunGives(app, '0000000B')
  })

  await test.step('a file that it includes is no program', async () => {
    await choose('part.uasm')
    await expect(editorText(page)).not.toContainText('HALT')
    await expect(page.getByTestId('outdated')).toHaveCount(0)
    await choose('second.uasm')
    await expectRunGives(app, '00000016')
  })

  await test.step('opened again while another is in front', async () => {
    await choose('first.uasm')
    await expect(editorText(page)).toContainText('CMOVE(11')
    await openFile(app, 'second.uasm')
    await expect(editorText(page)).toContainText('CMOVE(22')
  })

  await test.step('one with errors opens quietly, with its problems listed', async () => {
    await openFile(app, 'broken.uasm')
    await expect(page.locator('[data-panel-tab=problems] .badge')).toHaveText('1')
    await expect(notices(page)).toBeEmpty()
  })
})

test('a failure is shown clear of the charts, and goes with its project', async ({
  timeslice: app,
}) => {
  app.writeFiles({ ...LONE, 'bad.tsnap': 'not a snapshot' })
  const page = await app.launch('first.uasm')
  await app.answerDialog('bad.tsnap')
  await app.menu('snapshot.load')
  const failure = notices(page).getByRole('alert')
  await expect(failure).toContainText('bad.tsnap')
  const [box, editor] = await Promise.all(
    [failure, page.locator('[data-pane=editor]')].map((each) => each.boundingBox()),
  )
  expect(box.y + box.height).toBeLessThan(editor.y + editor.height)
  expect(box.x + box.width).toBeLessThan(editor.x + editor.width)
  await openFile(app, 'second.uasm')
  await expect(failure).toHaveCount(0)
})

test('a hidden console says that it has printed, and can be seen beside the chart', async ({
  app,
  page,
}) => {
  const dot = page.locator('[data-panel-tab=consoles]').getByTestId('new-dot')
  await page.locator('[data-example=round-robin]').click()
  await expectCycle(page, 0)
  await expect(dot).toHaveCount(0)
  await goToCycle(page, 400_000)
  await expect(dot).toBeVisible()

  const consoles = await showPanel(page, 'consoles')
  await expect(consoleText(page)).toContainText('tick')
  await expect(page.locator('[data-panel=cpu-time] .stack-chart').first()).toBeVisible()
  await consoles.getByRole('button', { name: 'Tabbed' }).click()
  await showPanel(page, 'registers')
  await expect(dot).toHaveCount(0)

  await showPanel(page, 'consoles')
  await goToCycle(page, 2_000_000)
  await expect(consoles.getByTestId('new-dot')).toHaveCount(2)
  await app.menu('machine.powerCycle')
  await expect.poll(() => cycleOf(page)).toBe(0)
  await expect(dot).toHaveCount(0)
})
