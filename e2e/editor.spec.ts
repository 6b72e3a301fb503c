import { expectCycle } from './harness/debugging'
import { activeTab, openFile } from './harness/editing'
import { expect, test } from './harness/test'
import { editorText, expectAccessible, goToEndOf, showPanel } from './harness/workspace'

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

const NAMES = Array.from({ length: 9 }, (_, index) => `a-rather-long-name-${index}.uasm`)
const MANY = {
  'many/timeslice.json': JSON.stringify({ version: 1, kernel: NAMES }),
  ...Object.fromEntries(NAMES.map((name, index) => [`many/${name}`, `// file ${index}\nHALT()\n`])),
}

test('tabs take the keyboard, stay in sight, reopen and split', async ({ timeslice: app }) => {
  app.writeFiles(MANY)
  let page = await app.launch('many')
  await app.setSize(1366, 768)
  const tab = (name) => page.getByLabel('Open files').getByRole('button', { name, exact: true })

  await test.step('a click on a tab is enough to type', async () => {
    await tab(NAMES[1]).click()
    await page.keyboard.type('1 ')
    await expect.poll(() => app.readFile(`many/${NAMES[1]}`)).toContain('1 // file 1')
    await expect(page.getByTestId('cursor-position')).toHaveText('Ln 1, Col 3')
  })

  await test.step('the active tab is in sight, in a smaller window and after a restart', async () => {
    await openFile(page, NAMES[8])
    await expect(activeTab(page)).toBeInViewport({ ratio: 0.99 })
    await app.setSize(1100, 700)
    await expect(activeTab(page)).toBeInViewport({ ratio: 0.99 })
    page = await app.relaunch()
    await expect(activeTab(page)).toHaveText(NAMES[8])
    await expect(activeTab(page)).toBeInViewport({ ratio: 0.99 })
  })

  await test.step('closed tabs come back, the last first', async () => {
    await tab(NAMES[8]).click({ button: 'right' })
    await page.getByRole('menuitem', { name: 'Close Others' }).click()
    await expect(tab(NAMES[0])).toHaveCount(0)
    await page.keyboard.press('ControlOrMeta+w')
    await expect(page.getByText('No file is open')).toBeVisible()
    await page.keyboard.press('ControlOrMeta+Shift+T')
    await expect(activeTab(page)).toHaveText(NAMES[8])
  })

  await test.step('a split shows two files, each with its breakpoints', async () => {
    const second = page.getByTestId('second-editor')
    await page.keyboard.press('ControlOrMeta+\\')
    await expect(second.getByRole('textbox')).toBeFocused()
    await page.keyboard.type('8 ')
    await expect(editorText(page)).toContainText('8 // file 8')
    await openFile(page, NAMES[2])
    await page.keyboard.press('F9')
    await expect(second).toContainText('file 2')
    await expect(second.locator('.breakpoint-glyph.set')).toHaveCount(1)
    await expect(page.getByTestId('code-editor').locator('.breakpoint-glyph.set')).toHaveCount(0)
    await expectAccessible(page, 'the split editor', '[data-pane=editor]')
    await app.menu('editor.split')
    await expect(second).toBeHidden()
    await expect(editorText(page)).toContainText('file 2')
  })
})

test("a machine's tab does not follow into the next project", async ({ timeslice: app }) => {
  app.writeFiles({ 'other.uasm': '1 2 3 4\n' })
  const page = await app.launch()
  await page.getByRole('button', { name: /^Isolation/ }).click()
  await app.menu('machine.step')
  await expect(activeTab(page)).toContainText('stubs.uasm')
  await app.answerDialog('other.uasm')
  await app.menu('project.openFile')
  await expect(activeTab(page)).toHaveText('other.uasm')
  await app.menu('machine.build')
  await expectCycle(page, 0)
  await expect(page.getByLabel('Open files')).toHaveText('other.uasm')
})

test('line numbers stay level with their lines when the pane changes size', async ({
  app,
  page,
}) => {
  await app.setSize(1280, 720)
  await page.getByRole('button', { name: /^Round robin/ }).click()
  await goToEndOf(page, 'clock.uasm')
  const code = page.getByTestId('code-editor')
  /** How far the line numbers are from the nearest line of text, at worst. */
  const slip = () =>
    code.evaluate(async (editor) => {
      await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))
      const tops = (selector) =>
        [...editor.querySelectorAll(selector)].map((each) => each.getBoundingClientRect().top)
      const off = (top) => Math.min(...tops('.view-line').map((line) => Math.abs(line - top)))
      return Math.max(...tops('.line-numbers').map(off))
    })
  const changes = [
    () => showPanel(page, 'context-switch'),
    () => app.setSize(960, 720),
    () => app.setSize(1280, 720),
  ]
  for (const change of changes) {
    const before = await code.boundingBox()
    await code.hover()
    for (let turn = 0; turn < 5; turn++) await page.mouse.wheel(0, 200)
    await change()
    await expect.poll(() => code.locator('.monaco-editor').boundingBox()).not.toEqual(before)
    expect(await slip()).toBe(0)
  }
})
