import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { copyFolder } from '../scripts/copy-folder'
import { REPOSITORY } from './harness/app'
import { expect, test } from './harness/test'

/** Fit for a file's name too. Were it ever parsed, it would leave an element of this class. */
const MARKUP = '<img class=planted src=x onerror=alert(1)>'
const SCRIPT = '<script class=planted>alert(1)</script>'
const FIGURE = `<svg xmlns="http://www.w3.org/2000/svg" class="planted" onload="alert(1)"
  viewBox="0 0 9 9"><script>alert(1)</script><circle r="9"/></svg>`
const TERMINAL_LINK = '\x1b]8;;https://example.invalid\x07link\x1b]8;;\x07\x1b]0;title\x07'

/** Opens each panel in turn, since any of them may show names from the machine. */
async function expectNothingPlanted(page: Page): Promise<void> {
  for (const tab of await page.locator('[data-panel-tab]').all()) {
    await tab.click()
    const id = await tab.getAttribute('data-panel-tab')
    await page.locator(`[data-panel="${id}"] > *`).first().waitFor({ state: 'attached' })
    await expect(page.locator('.planted'), `with the panel ${id}`).toHaveCount(0)
  }
}

test('markup in a lab, a file name, a console or a snapshot stays text', async ({
  timeslice: app,
}) => {
  copyFolder(join(REPOSITORY, 'labs/interrupt-cycle'), join(app.folder, 'lab'))
  const printing = [...(MARKUP + TERMINAL_LINK)].map(
    (key) => `CMOVE(${key.charCodeAt(0)}, R0) WRCHAR()`,
  )
  const source = `${MARKUP}.uasm`
  app.writeFiles({
    'lab/lab.yaml': app
      .readFile('lab/lab.yaml')
      .replace(/^id: .*/m, 'id: planted')
      .replace(/\b(title|goal|ask): (?=\w)/g, `$&${MARKUP} `),
    'lab/starter/timeslice.json': app
      .readFile('lab/starter/timeslice.json')
      .replace('"interrupt-cycle"', '"planted"'),
    'lab/steps/1-interrupt.md': `${MARKUP}\n\n${SCRIPT}\n\n[a script](javascript:alert(1))\n\n![figure](figures/interrupt.svg)`,
    'lab/figures/interrupt.svg': FIGURE,
    [`work/${source}`]: `// ${SCRIPT}\n.include "beta.uasm"\n${printing.join('\n')}\nHALT()`,
    'work/timeslice.json': JSON.stringify({
      version: 1,
      name: MARKUP,
      kernel: [source],
      machine: { tty: true },
    }),
  })
  const page = await app.launch('lab')
  page.on('dialog', () => app.errors.push('A script opened a dialog.'))

  await test.step('a teacher’s lab', async () => {
    const text = page.getByLabel('Lab text')
    await expect(text).toContainText(SCRIPT)
    await expect(text).toContainText(`Goal: ${MARKUP}`)
    await expect(text.getByRole('img', { name: 'figure' })).toBeVisible()
    await expect(page.locator('.planted, a[href^=javascript]')).toHaveCount(0)
  })

  await test.step('a project, its files and its console', async () => {
    await app.answerDialog('work')
    await app.menu('project.openFolder')
    await expect(page.getByLabel('Open files')).toContainText(source)
    await app.menu('machine.run')
    await expect(page.getByTestId('machine-state')).toHaveText('Halted')
    await page.locator('[data-panel-tab=consoles]').click()
    await expect(page.locator('[data-console="0"] .xterm-rows')).toHaveText(`${MARKUP}link`)
    await expect(page.locator('.planted, .xterm a')).toHaveCount(0)
  })

  await test.step('a snapshot of it', async () => {
    await app.answerDialog(`${MARKUP}.tsnap`)
    await app.menu('snapshot.save')
    await expect(page.getByLabel('Notices')).toContainText(`${MARKUP}.tsnap`)
    await app.menu('project.close')
    await expect(page.locator('[data-lab=planted]')).toContainText(MARKUP)
    await app.answerDialog(`${MARKUP}.tsnap`)
    await app.menu('snapshot.load')
    await expect(page.getByTestId('external-banner')).toContainText(MARKUP)
    await expect(page.getByLabel('Open files')).toContainText(source)
    await expectNothingPlanted(page)
  })
})
