/** What a student does in the editor, for tests to say in one line. */
import { expect, type Locator, type Page } from '@playwright/test'
import { editorText, showPanel } from './workspace'

export function activeTab(page: Page): Locator {
  return page.getByLabel('Open files').locator('[aria-current=true]')
}

export function hoverBox(page: Page): Locator {
  return page.locator('.monaco-hover:visible')
}

export function suggestions(page: Page): Locator {
  return page.locator('.suggest-widget:visible')
}

/** The middle of the last place where the editor shows `word`. */
export async function placeOf(page: Page, word: string): Promise<[number, number]> {
  await expect(editorText(page)).toContainText(word)
  return editorText(page).evaluate((lines, word) => {
    const range = document.createRange()
    const boxes = [...lines.querySelectorAll('span > span')]
      .filter((span) => span.textContent.includes(word))
      .map((span) => {
        const [firstChild, start] = [span.childNodes[0], span.textContent.indexOf(word)]
        range.setStart(firstChild, start)
        range.setEnd(firstChild, start + word.length)
        return range.getBoundingClientRect()
      })
    const { x, y, width, height } = boxes.sort((a, b) => b.y - a.y)[0]
    return [x + width / 2, y + height / 2]
  }, word)
}

export async function clickOn(
  page: Page,
  word: string,
  button: 'left' | 'right' = 'left',
): Promise<void> {
  await page.mouse.click(...(await placeOf(page, word)), { button })
}

export async function expectHover(page: Page, word: string, wanted: string): Promise<void> {
  await page.mouse.move(0, 0)
  await page.mouse.move(...(await placeOf(page, word)), { steps: 2 })
  await expect(hoverBox(page)).toContainText(wanted)
}

export async function openFile(page: Page, name: string): Promise<void> {
  await (await showPanel(page, 'files')).getByRole('button', { name, exact: true }).click()
  await expect(page.getByRole('textbox', { name: `${name.split('/').at(-1)}.` })).toBeFocused()
}
