/** What a student does with the debugger, for tests to say in one line. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, type Locator, type Page } from '@playwright/test'
import { REPOSITORY } from './app'
import { cycleOf } from './workspace'

/** A small kernel in assembly: two processes, and a handler that echoes keys. */
export const TYPEWRITER = {
  'typewriter.uasm': readFileSync(
    join(REPOSITORY, 'src-sim/emulator/testing/typewriter.uasm'),
    'utf8',
  ),
}

export function notices(page: Page): Locator {
  return page.getByRole('region', { name: 'Notices' })
}

/** Fills the one field of the dialog that is open, and accepts it. */
export async function answer(page: Page, label: string, text: string): Promise<void> {
  await page.getByRole('dialog').getByLabel(label, { exact: true }).fill(text)
  await page.keyboard.press('Enter')
}

export async function expectCycle(page: Page, cycle: number): Promise<void> {
  await expect.poll(() => cycleOf(page), { intervals: [30] }).toBe(cycle)
}

export async function goToCycle(page: Page, cycle: number): Promise<void> {
  await page.keyboard.press('ControlOrMeta+j')
  await answer(page, 'Cycle', String(cycle))
  await expectCycle(page, cycle)
}

/** The text of the line that the editor marks as the next to run. */
export function currentLine(page: Page): Promise<string | undefined> {
  return page.getByTestId('code-editor').evaluate((editor) => {
    const top = editor.querySelector('.current-machine-line')?.getBoundingClientRect().top
    const lines = Array.from(editor.querySelectorAll('.view-line'))
    const line = lines.find((each) => each.getBoundingClientRect().top === top)
    return line?.textContent?.replace(/\s+/g, ' ').trim()
  })
}

export async function expectLine(page: Page, text: string): Promise<void> {
  await expect.poll(() => currentLine(page), { intervals: [30] }).toContain(text)
}
