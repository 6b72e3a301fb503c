import { expect, test } from './harness/test'
import { editorText, expectAccessible } from './harness/workspace'

const NUMBERED = Array.from({ length: 200 }, (_, index) => `| line ${index + 1}`).join('\n')

test('Go to Line takes a line of the file, and gives the keyboard back', async ({
  timeslice: app,
}) => {
  app.writeFiles({ 'long.uasm': NUMBERED })
  const page = await app.launch('long.uasm')
  await editorText(page).getByText('| line 2', { exact: true }).click()
  await page.keyboard.press('Control+g')
  await expect(page.locator('.quick-input-widget input')).toBeFocused()
  await page.keyboard.type('150')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('textbox', { name: 'long.uasm.' })).toBeFocused()
  await page.keyboard.type('HALT() ')
  await expect(editorText(page)).toContainText('HALT() | line 150')
})

test('the cursor stands at its character, at any zoom, and the find widget has its icons', async ({
  timeslice: app,
}) => {
  app.writeFiles({ 'wide.uasm': `| ${'im_W'.repeat(12)}` })
  const page = await app.launch('wide.uasm')
  const line = editorText(page).locator('.view-line > span').first()
  const cursor = page.getByTestId('code-editor').locator('.cursor')
  for (const zoom of [1, 1.25]) {
    await app.setSize(1800, 900, zoom)
    await line.click()
    await page.keyboard.press('End')
    const gap = async () => {
      const [text, mark] = [await line.boundingBox(), await cursor.boundingBox()]
      return Math.abs(text.x + text.width - mark.x)
    }
    await expect.poll(gap, { message: `at zoom ${zoom}` }).toBeLessThan(2)
  }

  await page.keyboard.press('ControlOrMeta+f')
  await page.getByRole('textbox', { name: 'Find', exact: true }).fill('im')
  const close = page.locator('.find-widget').getByRole('button', { name: /^Close/ })
  const glyph = await close.evaluate((button) => getComputedStyle(button, '::before').content)
  expect(glyph).toMatch(/^"\p{Private_Use}"$/u)
  await expect(close).toHaveCSS('border-top-width', '0px')
  // One pixel of the screen, at this zoom.
  await expect(page.locator('.find-widget')).toHaveCSS('border-top-width', '0.8px')
  await expectAccessible(page, 'the find widget')
})

test("a problem's hover gives its message, and no word of quick fixes", async ({
  timeslice: app,
}) => {
  app.writeFiles({ 'typo.c': 'int count;\nint main(void) { return cuont; }\n' })
  const page = await app.launch('typo.c')
  await page.locator('.squiggly-error').hover({ force: true })
  const hover = page.locator('.monaco-hover:visible')
  await expect(hover).toContainText("Did you mean 'count'?")
  await expect(hover.getByText('No quick fixes available')).toBeAttached()
  await expect(hover.getByText('No quick fixes available')).toBeHidden()
})
