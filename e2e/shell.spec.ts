import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { REPOSITORY } from './harness/app'
import { expect, test } from './harness/test'
import { editorText, expectAccessible, startLab } from './harness/workspace'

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
    await palette('shw mem')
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
})

test('the whole manual is searched, and read in its pane', async ({ app, page }) => {
  await app.setSize(1366, 768)
  await startLab(page, 'interrupt-cycle')
  const reference = page.locator('[data-panel=reference]')
  async function search(words) {
    await page.keyboard.press('F1')
    await expect(reference.getByRole('searchbox')).toBeFocused()
    await page.keyboard.type(words)
  }

  await test.step('instructions and C', async () => {
    await search('keeping sign literal')
    await expect(reference.locator('dt')).toHaveText(['SRAC(Ra, literal, Rc)'])
    await reference.locator('dt button').click()
    await expect(editorText(page)).toContainText(/\.macro\sSRAC/)
    await search('sem_wait waiting')
    await expect(reference.locator('dd')).toHaveText([/takes a semaphore/])
  })

  await test.step('a word of any page, with a slip in it, leads to its place and back', async () => {
    await search('pcheckof')
    const found = reference.getByRole('list', { name: 'Found in the manual' })
    await expect(found.locator('mark').first()).toHaveText('pcheckoff')
    await found.getByRole('button').first().click()
    const marked = () =>
      page.evaluate(() =>
        [...CSS.highlights.get('manual-search')].some((range) => {
          const { x, y } = range.getBoundingClientRect()
          return document.elementFromPoint(x + 2, y + 4)?.closest('.manual-page')
        }),
      )
    await expect(reference.locator('.manual-page')).toBeVisible()
    await expect.poll(marked).toBe(true)
    await reference.getByRole('button', { name: 'Back' }).click()
    await expect(found).toBeVisible()
  })

  await test.step('every page is there, and none needs scrolling sideways', async () => {
    for (const file of readdirSync(join(REPOSITORY, 'docs')).filter((name) =>
      name.endsWith('.md'),
    )) {
      await reference.getByLabel('Topic').selectOption(file.replace('.md', ''))
      await expect(reference.getByRole('heading', { level: 1 }), file).toBeVisible()
      const tooWide = await reference
        .locator('.panel-body, table, pre')
        .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth + 1).length)
      expect(tooWide, file).toBe(0)
    }
    await expectAccessible(page, 'the manual', '[data-panel=reference]')
  })
})
