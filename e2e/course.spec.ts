/** The course's own text and checks, in the window. */
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Locator, Page } from '@playwright/test'
import { parse } from 'yaml'
import { copyFolder } from '../scripts/copy-folder'
import { REPOSITORY } from './harness/app'
import { expect, test } from './harness/test'
import { startLab, typeOver } from './harness/workspace'

const LABS = readdirSync(join(REPOSITORY, 'labs')).filter((id) =>
  existsSync(join(REPOSITORY, 'labs', id, 'lab.yaml')),
)

function stepButtons(page: Page): Locator {
  return page.getByRole('navigation', { name: 'Steps' }).getByRole('button')
}

test('every link of the labs leads where it says, and every figure draws', async ({
  app,
  page,
}) => {
  test.slow()
  const pane = page.locator('[data-panel=lab]')
  for (const id of LABS) {
    await startLab(page, id)
    for (const step of await stepButtons(page).all()) {
      await step.click()
      for (const figure of await pane.locator('.markdown img').all())
        await expect(figure).not.toHaveJSProperty('naturalWidth', 0)
      for (const link of await pane.locator('.markdown a').all()) {
        const target = decodeURIComponent((await link.getAttribute('data-target')) ?? '')
        const [, scheme, name, anchor] = /^(\w+):([^#]+)#?(.*)$/.exec(target) ?? []
        await link.dispatchEvent('click')
        if (scheme === 'view') await expect(page.locator(`[data-panel=${name}]`)).toBeVisible()
        if (scheme === 'machine') {
          await page.getByRole('button', { name: 'Back to my code' }).click()
          await expect(page.getByTestId('external-banner')).toHaveCount(0)
        }
        if (scheme !== 'line') continue
        const { shared } = parse(readFileSync(join(REPOSITORY, 'labs', id, 'lab.yaml'), 'utf8'))
        const source = shared?.[name] ?? name
        const file = source.startsWith('<library>')
          ? source.replace(/[<>]/g, '')
          : join(id, 'starter', name)
        const lines = readFileSync(join(REPOSITORY, 'labs', file), 'utf8').split('\n')
        const shown = page.getByTestId('code-editor').locator('.active-line-number')
        await expect
          .poll(async () => lines[Number(await shown.textContent()) - 1], { message: target })
          .toContain(anchor)
      }
    }
    await app.menu('project.close')
  }
})

test("a teacher's lab opens, is solved by typing, and is handed in as a zip", async ({
  timeslice: app,
}) => {
  const lab = join(REPOSITORY, 'src-main', 'cli', 'grading', 'fixtures', 'lab-v1')
  copyFolder(lab, join(app.folder, 'shout'))
  const page = await app.launch('shout')
  const check = page.locator('[data-check=shouts]')
  await expect(check).toBeVisible()
  await app.menu('lab.check')
  await expect(check).toContainText('The machine halted at cycle')

  const handler =
    'ST(R0, 0x700) RDCHAR() SUBC(R0, 32, R0) WRCHAR() LD(0x700, R0) SUBC(XP, 4, XP) JMP(XP)'
  await typeOver(page, 'HALT()', handler)
  await app.menu('lab.check')
  await expect(check).toHaveAttribute('data-state', 'passed')

  await app.answerDialog('mine.zip')
  await app.menu('lab.export')
  await page.getByLabel('Your name').fill('Zoë Lee')
  await page.getByLabel('Your student id').fill('z12')
  await page.keyboard.press('Enter')
  await expect(page.getByText('Your submission is in')).toBeVisible()
  const command = [
    join(REPOSITORY, 'out', 'cli', 'main.js'),
    'grade',
    'mine.zip',
    '--lab',
    'shout',
    '--json',
  ]
  const marks = execFileSync(process.execPath, command, { cwd: app.folder, encoding: 'utf8' })
  expect(JSON.parse(marks)).toMatchObject([
    { lab: 'shout', score: 1, maxScore: 1, student: { id: 'z12', name: 'Zoë Lee' } },
  ])
})
