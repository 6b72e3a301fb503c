import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from 'vitest'
import { copyFolder } from '../../scripts/copy-folder'
import { REPOSITORY, test } from './testing/shell'

const PAGES = [
  'README.md',
  ...readdirSync(join(REPOSITORY, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const textOf = (page) => readFileSync(join(REPOSITORY, page), 'utf8')
const withoutCode = (text) => text.replace(/^```[^]*?^```|`[^`\n]*`/gm, '')

function anchorsOf(page) {
  return [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

test('every link in the manual leads to a file, and to a heading that it has', () => {
  for (const page of PAGES) {
    const links = withoutCode(textOf(page)).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)
    for (const [link, file, anchor] of links) {
      const target = file ? join(dirname(page), file) : page
      expect(existsSync(join(REPOSITORY, target)), `${page}: ${link}`).toBe(true)
      if (anchor) expect(anchorsOf(target), `${page}: ${link}`).toContain(anchor)
    }
  }
})

test("the command line page's examples run", async ({ shell }) => {
  copyFolder(join(REPOSITORY, 'labs'), join(shell.folder, 'labs'))
  const commands = textOf('docs/command-line.md').match(/^timeslice .*/gm)
  expect(commands.length).toBeGreaterThan(3)
  for (const command of commands) {
    const { status, stderr } = await shell.timeslice(...command.split(' ').slice(1))
    expect(status, `${command}\n${stderr}`).toBe(0)
  }
})
