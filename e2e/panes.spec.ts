import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchOwnLab } from './harness/own-lab'
import { expect, test } from './harness/test'
import { editorText, showPanel, startLab } from './harness/workspace'

const tab = (page, id) => page.locator(`[data-panel-tab=${id}]`)
const panel = (page, id) => page.locator(`[data-panel=${id}]`)
const boxOf = (page, pane) => page.locator(`[data-pane=${pane}]`).boundingBox()
const widthOf = async (page, pane) => (await boxOf(page, pane)).width

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y)
  await page.mouse.down()
  await page.mouse.move(to.x, to.y, { steps: 6 })
  await page.mouse.up()
}

async function expectTabsWhole(page) {
  for (const each of await page.locator('[data-panel-tab]').all())
    await expect(each).toBeInViewport({ ratio: 0.99 })
}

async function launchWithState(app, fixture) {
  const state = readFileSync(join(__dirname, 'fixtures', 'layouts', fixture), 'utf8')
  const home = JSON.stringify(join(app.folder, 'one.uasm')).slice(1, -1)
  app.writeFiles({
    'one.uasm': 'LONG(0)\n',
    'user-data/state.json': state.replaceAll('$HOME/one.uasm', home),
  })
  const page = await app.launch('one.uasm')
  await app.setSize(1366, 768)
  return page
}

test('on a laptop the editor has 72 columns, and every tab and button is in one row', async ({
  app,
  page,
}) => {
  await app.setSize(1366, 768)
  await startLab(page, 'round-robin')
  await editorText(page).click({ position: { x: 1, y: 1 } })
  const line = `//${'='.repeat(70)}`
  await page.keyboard.insertText(`${line}\n`)
  const shown = editorText(page).getByText(line, { exact: true })
  await expect(shown).toBeInViewport({ ratio: 1 })

  for (const size of [
    [1366, 768],
    [1280, 720],
    [1280, 720, 2],
  ]) {
    await app.setSize(...size)
    const toolbar = page.locator('.toolbar')
    await expect.poll(async () => (await toolbar.boundingBox()).height).toBeLessThan(45)
    for (const word of ['Step', 'Over', 'Into', 'Out'])
      await expect(toolbar.getByText(word, { exact: true })).toBeVisible()
    if (!size[2]) await expectTabsWhole(page)
  }

  await test.step('at 200% the panes take turns, and come back as they were', async () => {
    await expect.poll(() => widthOf(page, 'editor')).toBe(640)
    await expect(panel(page, 'lab')).toHaveCount(0)
    await page.getByRole('group', { name: 'Pane' }).getByText('Views').click()
    await expect(await showPanel(page, 'timeline')).toBeVisible()
    await page.keyboard.press('ControlOrMeta+1')
    await expect.poll(() => widthOf(page, 'left')).toBe(640)
    await app.setSize(1366, 768)
    await expect(shown).toBeInViewport({ ratio: 1 })
    await expect(panel(page, 'timeline')).toBeVisible()
    await expectTabsWhole(page)
  })
})

test('panes are dragged, split, resized and maximised, and each project keeps its own', async ({
  timeslice: app,
}) => {
  app.writeFiles({ 'one.uasm': 'LONG(0)\n' })
  let page = await app.launch('one.uasm')
  await app.setSize(1366, 768)
  await expect.poll(() => widthOf(page, 'left')).toBeCloseTo(312, -1)

  await test.step('a tab dropped at a pane’s edge splits it', async () => {
    const [from, onto] = [await tab(page, 'memory').boundingBox(), await boxOf(page, 'bottom')]
    await drag(
      page,
      { x: from.x + 9, y: from.y + 9 },
      { x: onto.x + onto.width - 60, y: onto.y + 130 },
    )
    await expect
      .poll(async () => (await panel(page, 'memory').boundingBox())?.y)
      .toBeGreaterThan(onto.y)
    await expect(panel(page, 'cpu-time')).toBeVisible()
  })

  await test.step('the mouse and the keyboard move a divider', async () => {
    await drag(page, { x: await widthOf(page, 'left'), y: 300 }, { x: 400, y: 300 })
    await expect.poll(() => widthOf(page, 'left')).toBeCloseTo(400, -1)
    await page.keyboard.press('ControlOrMeta+1')
    await app.menu('view.pane.wider')
    await expect.poll(() => widthOf(page, 'left')).toBeCloseTo(448, -1)
  })

  await test.step('a pane fills the window until another is needed', async () => {
    await page.getByRole('button', { name: 'Enlarge CPU time' }).click()
    await expect.poll(() => widthOf(page, 'bottom')).toBe(1366)
    await showPanel(page, 'timeline')
    await app.menu('view.show.outline')
    await expect.poll(() => widthOf(page, 'left')).toBeCloseTo(448, -1)
  })

  await test.step('a diagram has more height while it is shown', async () => {
    const { height } = await boxOf(page, 'bottom')
    await showPanel(page, 'datapath')
    await expect.poll(async () => (await boxOf(page, 'bottom')).height).toBeGreaterThan(400)
    await showPanel(page, 'timeline')
    await expect.poll(async () => (await boxOf(page, 'bottom')).height).toBeCloseTo(height, 0)
  })

  await tab(page, 'disassembly').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Close View' }).click()
  const expectOwnLayout = async () => {
    for (const id of ['outline', 'memory', 'timeline']) await expect(panel(page, id)).toBeVisible()
    await expect.poll(() => widthOf(page, 'left')).toBeCloseTo(448, -1)
    await expect(tab(page, 'disassembly')).toHaveCount(0)
  }

  await test.step('another project has another layout', async () => {
    await app.menu('view.home')
    await startLab(page, 'interrupt-cycle')
    await expect.poll(() => widthOf(page, 'left')).toBeCloseTo(312, -1)
    await expect(tab(page, 'disassembly')).toBeVisible()
    await app.answerDialog('one.uasm')
    await app.menu('project.openFile')
    await expectOwnLayout()
    page = await app.relaunch()
    await expectOwnLayout()
  })

  await app.menu('view.show.disassembly')
  await expect(page.locator('[data-pane=right] [data-panel=disassembly]')).toBeVisible()
  await app.menu('view.resetLayout')
  await expect.poll(() => widthOf(page, 'left')).toBeCloseTo(312, -1)
  await expect(page.locator('[data-pane=right] [data-panel-tab=memory]')).toBeVisible()
})

test('a layout of format 1 keeps its sizes, and all that it showed', async ({ timeslice: app }) => {
  const page = await launchWithState(app, 'state-v1.json')
  for (const id of ['outline', 'processes', 'timeline']) await expect(panel(page, id)).toBeVisible()
  await expect.poll(() => widthOf(page, 'left')).toBeCloseTo(0.2 * 1366, -1)
  expect(await widthOf(page, 'right')).toBeCloseTo(0.41 * 0.8 * 1366, -1)
  const { height } = await page.locator('main').boundingBox()
  expect((await boxOf(page, 'bottom')).height).toBeCloseTo(0.42 * height, -1)
})

test('a layout of format 2 opens as it was stored', async ({ timeslice: app }) => {
  const page = await launchWithState(app, 'state-v2.json')
  for (const id of ['outline', 'memory', 'timeline']) await expect(panel(page, id)).toBeVisible()
  await expect.poll(() => widthOf(page, 'left')).toBeCloseTo(448, -1)
  await expect(tab(page, 'disassembly')).toHaveCount(0)
})

test('a lab’s step shows the views that it asks for, and the next takes its split away', async ({
  timeslice: app,
}) => {
  const asking = (...layout) => ({ title: 'Look', text: 'step.md', layout })
  const page = await launchOwnLab(app, ({ steps }) =>
    steps.push(asking('consoles', 'timeline', 'processes'), asking('memory', 'cpu-time')),
  )

  await page.getByRole('button', { name: 'Next step' }).click()
  for (const id of ['lab', 'consoles', 'timeline', 'processes'])
    await expect(panel(page, id)).toBeVisible()
  await page.getByRole('button', { name: 'Next step' }).click()
  for (const id of ['lab', 'memory', 'cpu-time']) await expect(panel(page, id)).toBeVisible()
  await expect(page.locator('[data-pane=bottom] [data-panel-tab=processes]')).toBeVisible()
})
