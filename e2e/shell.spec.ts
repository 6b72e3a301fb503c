import { expect, test } from './harness/test'
import { editorText, showPanel, startLab } from './harness/workspace'

const widthOf = async (page, pane) =>
  (await page.locator(`[data-pane=${pane}]`).boundingBox()).width

test('the tour leads into lab 1, and is offered once', async ({ app, page }) => {
  await page.getByRole('button', { name: 'Take the tour' }).click()
  const card = page.getByRole('dialog')
  for (const stop of [1, 2, 3, 4, 5]) {
    await expect(card).toContainText(`${stop} of 5`)
    await expect(card).toBeInViewport({ ratio: 1 })
    await page.keyboard.press('Enter')
  }
  await expect(card).toHaveCount(0)
  await expect(page.getByRole('heading', { name: 'Lab 1: The interrupt cycle' })).toBeVisible()
  await app.menu('view.home')
  await expect(page.getByRole('region', { name: 'Recent projects' })).toContainText('interrupt')
  await expect(page.getByRole('button', { name: 'Take the tour' })).toHaveCount(0)
})

test('the window is arranged from the keyboard', async ({ app, page }) => {
  await app.setSize(1280, 720)
  await startLab(page, 'interrupt-cycle')
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  const palette = async (query) => {
    await press('ControlOrMeta+Shift+P')
    await page.getByRole('combobox', { name: /Find a command/ }).fill(query)
    await press('Enter')
  }

  await test.step('the palette runs commands and opens files', async () => {
    await palette('show memory')
    await expect(page.locator('[data-panel-tab=memory]')).toBeFocused()
    await press('ArrowLeft')
    await expect(page.locator('[data-panel=disassembly]')).toBeVisible()
    await palette('table.uasm')
    await expect(page.locator('[data-pane=editor] [aria-current=true]')).toContainText('table.uasm')
  })

  await test.step('panes resize, maximise and reset', async () => {
    const before = await widthOf(page, 'left')
    await page.getByRole('separator', { name: 'Guide width' }).focus()
    await press('ArrowRight', 'ArrowRight')
    await expect.poll(() => widthOf(page, 'left')).toBeGreaterThan(before + 50)
    const { x, y } = await page.getByRole('separator', { name: 'Output height' }).boundingBox()
    const outputTop = async () => (await page.locator('[data-pane=bottom]').boundingBox()).y
    await page.mouse.move(x + 100, y + 2)
    await page.mouse.down()
    await page.mouse.move(x + 100, 300, { steps: 3 })
    await expect.poll(outputTop).toBeCloseTo(300, -1)
    await page.mouse.move(x + 100, 0)
    await expect.poll(outputTop).toBeCloseTo(118, -1)
    await page.mouse.up()
    await page.mouse.move(x + 100, 400)
    expect(await outputTop()).toBeCloseTo(118, -1)
    await page
      .locator('[data-pane=bottom]')
      .getByRole('button', { name: /^Enlarge/ })
      .click()
    await expect.poll(() => widthOf(page, 'bottom')).toBe(1280)
    await app.menu('view.resetLayout')
    await expect.poll(() => widthOf(page, 'left')).toBeCloseTo(before, 0)
  })

  await test.step('the theme and the zoom change everything', async () => {
    const background = () =>
      page
        .locator('.monaco-editor')
        .first()
        .evaluate((node) => getComputedStyle(node).backgroundColor)
    await app.menu('view.theme.dark')
    await expect.poll(background).toBe('rgb(21, 24, 31)')
    await app.menu('view.theme.light')
    await expect.poll(background).toBe('rgb(255, 255, 255)')
    await press('ControlOrMeta+=')
    await expect.poll(() => page.evaluate(() => innerWidth)).toBeLessThan(1200)
  })

  await test.step('at 200% the panes take turns', async () => {
    await app.setSize(1280, 720, 2)
    await expect(editorText(page)).toBeVisible()
    await expect(page.locator('[data-pane=left]')).toBeHidden()
    await press('ControlOrMeta+1')
    await expect.poll(() => widthOf(page, 'left')).toBe(640)
    await app.setSize(1280, 720)
  })

  await test.step('the reference finds instructions and C, and has the manual', async () => {
    await press('F1')
    const reference = await showPanel(page, 'reference')
    await reference.getByRole('searchbox').fill('keeping sign literal')
    await expect(reference.locator('dt')).toHaveText(['SRAC(Ra, literal, Rc)'])
    await reference.locator('dt button').click()
    await expect(editorText(page)).toContainText(/\.macro\sSRAC/)
    await reference.getByLabel('Topic').selectOption('library')
    await reference.getByRole('searchbox').fill('sem_wait waiting')
    await expect(reference.locator('dd')).toHaveText([/takes a semaphore/])
    const topics = await reference.locator('option').evaluateAll((all) => all.map((o) => o.value))
    for (const topic of topics.slice(2)) {
      await reference.getByLabel('Topic').selectOption(topic)
      await expect(reference.getByRole('heading', { level: 1 }), topic).toBeVisible()
    }
  })
})
