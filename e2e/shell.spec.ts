import { expect, test } from './harness/test'
import { editorText, showPanel, startLab } from './harness/workspace'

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
    await expect(page.getByRole('tab', { name: 'Memory' })).toBeFocused()
    await press('ArrowLeft', 'Enter')
    await expect(page.locator('[data-panel=disassembly]')).toBeVisible()
    await palette('table.uasm')
    await expect(page.locator('[data-pane=editor] [aria-current=true]')).toContainText('table.uasm')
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
