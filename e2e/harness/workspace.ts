/** What a student does with the window, for tests to say in one line. */
import AxeBuilder from '@axe-core/playwright'
import { expect, type Locator, type Page } from '@playwright/test'
import type { App } from './app'

/** Chooses a panel's tab and gives the panel. */
export async function showPanel(page: Page, id: string): Promise<Locator> {
  await page.locator(`[data-panel-tab=${id}]`).click()
  return page.locator(`[data-panel=${id}]`)
}

/** The lines that the editor has on screen. */
export function editorText(page: Page): Locator {
  return page.getByTestId('code-editor').locator('.view-lines')
}

/** Starts a lab from the first screen, and waits until its code can be edited. */
export async function startLab(page: Page, id: string): Promise<void> {
  await page.locator(`[data-lab=${id}]`).click()
  await expect(editorText(page)).not.toBeEmpty()
}

/** Starts the app on a file of these, the first unless `entry` names another, and builds it. */
export async function launchBuilt(
  app: App,
  files: Record<string, string>,
  entry = Object.keys(files)[0],
): Promise<Page> {
  app.writeFiles(files)
  const page = await app.launch(entry)
  await app.menu('machine.build')
  await expect(page.locator('footer')).toContainText('cycle 0')
  return page
}

/** Shows a file of the project, and puts the cursor at its end. */
export async function goToEndOf(page: Page, file: string): Promise<void> {
  await page.locator('[data-panel-tab=files]').click()
  await page.getByRole('list', { name: 'Project files' }).getByText(file, { exact: true }).click()
  await expect(page.getByRole('textbox', { name: `${file}.` })).toBeAttached()
  await editorText(page).click({ position: { x: 1, y: 1 } })
  await page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowDown' : 'Control+End')
}

/** Finds `text` in the open file, from its start, and types over it. */
export async function typeOver(page: Page, text: string, typed: string): Promise<void> {
  await page.getByTestId('code-editor').click({ position: { x: 200, y: 10 } })
  await page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowUp' : 'Control+Home')
  await page.keyboard.press('ControlOrMeta+f')
  const find = page.getByRole('textbox', { name: 'Find', exact: true })
  // Monaco searches again only when the text to find changes.
  await find.clear()
  await find.fill(text)
  await expect(page.locator('.find-widget .matchesCount')).toHaveText(/^1 of/)
  // A key may go to another of Monaco's commands, and a real click can miss the sliding widget.
  await page
    .locator('.find-widget')
    .getByRole('button', { name: /^Close/ })
    .dispatchEvent('click')
  await expect(page.locator('.find-widget.visible')).toHaveCount(0)
  await expect(page.getByTestId('code-editor').locator('textarea.inputarea')).toBeFocused()
  await page.keyboard.press('Delete')
  await page.keyboard.type(typed)
}

export function consoleText(page: Page, index = 0): Locator {
  return page.locator(`[data-console="${index}"] .xterm-rows`)
}

/** As the status bar shows it, once there is a machine. */
export async function cycleOf(page: Page): Promise<number> {
  return Number((await page.getByTestId('machine-cycle').innerText()).replace(/\D/g, ''))
}

/** Fails on what axe calls serious or critical, in the whole page or `within` a selector. */
export async function expectAccessible(page: Page, screen: string, within = 'html'): Promise<void> {
  // Its usual mode opens a second page, which the app forbids.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(within).analyze()
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))
  expect.soft(serious, `accessibility of ${screen}`).toEqual([])
}
