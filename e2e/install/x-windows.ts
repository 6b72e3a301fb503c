/** Sees and types into native windows, which Playwright cannot reach in an installed app. */
import { execFileSync, spawnSync } from 'node:child_process'
import { expect } from '@playwright/test'

/** Waits for a window whose title matches, and gives its id. */
export async function windowTitled(pattern: string): Promise<string> {
  const search = ['search', '--onlyvisible', '--limit', '1', '--name', pattern]
  const find = (): string => spawnSync('xdotool', search, { encoding: 'utf8' }).stdout.trim()
  await expect.poll(find, `a window titled ${pattern}`).not.toBe('')
  return find()
}

export async function answerSaveDialog(title: string, path: string): Promise<void> {
  const dialog = await windowTitled(title)
  execFileSync('xdotool', ['windowfocus', '--sync', dialog, 'key', 'ctrl+a', 'type', path])
  execFileSync('xdotool', ['key', 'Return'])
}
