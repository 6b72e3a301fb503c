import { join } from 'node:path'
import { copyFolder } from '../scripts/copy-folder'
import { REPOSITORY } from './harness/app'
import { notices } from './harness/debugging'
import { activeTab, clickOn, expectHover, openFile, suggestions } from './harness/editing'
import { expect, test } from './harness/test'
import { editorText, expectAccessible, launchBuilt, showPanel, typeOver } from './harness/workspace'

const FILES = {
  'demo/timeslice.json': '{\n  "version": 1,\n  "kernel": ["start.uasm", "kernel.c"]\n}\n',
  'demo/start.uasm': `        LDR(first, SP)
        CALL(Scheduler) // the scheduler
        HALT()
first:  LONG(__stack_start)
`,
  'demo/kernel.c': `int Cur, Ticks;

void Scheduler(void){
Ticks=Ticks+1;
if(Ticks)
Cur=2;
}
`,
}

async function renameTo(page, name) {
  await page.keyboard.press('F2')
  await expect(page.locator('input.rename-input')).toBeFocused()
  await page.keyboard.type(name)
  await page.keyboard.press('Enter')
}

test('names are found, peeked at and renamed in both languages', async ({ timeslice: app }) => {
  const page = await launchBuilt(app, FILES, 'demo')
  const peek = page.locator('.peekview-widget')
  await openFile(page, 'start.uasm')

  await test.step('the context menu is opaque, peeks, and leaves hover working', async () => {
    await clickOn(page, 'CALL', 'right')
    const menu = page.locator('.monaco-menu-container .monaco-scrollable-element').first()
    await expect(menu).toHaveCSS('background-color', /^rgb\(/)
    await page.getByRole('menuitem', { name: 'Peek', exact: true }).hover()
    await page.getByRole('menuitem', { name: /^Peek Definition/ }).hover()
    await page.keyboard.press('Enter')
    await expect(peek).toContainText('beta.uasm')
    await peek.locator('.view-lines').click()
    await page.keyboard.type('typo')
    await expect(page.locator('.monaco-editor-overlaymessage')).toContainText('a library file')
    await expect(peek).not.toContainText('typo')
    await peek.getByRole('button', { name: 'Close' }).click()
    await expectHover(page, 'HALT', 'HALT()')
  })

  await test.step('references lead to the other file, and Go Back returns', async () => {
    await clickOn(page, 'Scheduler')
    await page.keyboard.press('Shift+F12')
    await expect(peek).toContainText('References (2)')
    await peek.getByRole('treeitem', { name: /kernel\.c/ }).click()
    await peek.getByRole('treeitem', { name: /void Scheduler/ }).dblclick()
    await expect(activeTab(page)).toContainText('kernel.c')
    await expect(page.getByTestId('cursor-position')).toHaveText('Ln 3, Col 6')
    await app.menu('editor.back')
    await expect(activeTab(page)).toContainText('start.uasm')
    await expect(page.getByTestId('cursor-position')).toContainText('Ln 2,')
  })

  await test.step('a rename changes both files, and so does one Undo', async () => {
    await renameTo(page, 'Dispatch')
    await expect.poll(() => app.readFile('demo/kernel.c')).toContain('void Dispatch(')
    await expect
      .poll(() => app.readFile('demo/start.uasm'))
      .toContain('(Dispatch) // the scheduler')
    await page.keyboard.press('ControlOrMeta+z')
    await expect.poll(() => app.readFile('demo/kernel.c')).toBe(FILES['demo/kernel.c'])
  })

  await test.step('clashes and library names are refused', async () => {
    await clickOn(page, 'Scheduler')
    await renameTo(page, 'Ticks')
    await expect(notices(page)).toContainText("'Ticks' is already in use at kernel.c:1")
    await clickOn(page, 'HALT')
    await page.keyboard.press('F2')
    await expect(page.locator('.monaco-editor-overlaymessage')).toContainText(
      "'HALT' comes from the library's beta.uasm",
    )
  })

  await test.step('highlight, format and fold', async () => {
    await openFile(page, 'kernel.c')
    await clickOn(page, 'Ticks')
    await expect(page.locator('.cdr.wordHighlight')).toHaveCount(3)
    await app.menu('editor.action.formatDocument')
    await expect
      .poll(() => app.readFile('demo/kernel.c'))
      .toContain('(void) {\n  Ticks = Ticks + 1;\n  if (Ticks)\n    Cur = 2;\n}')
    await app.menu('editor.foldAll')
    await expect(editorText(page)).not.toContainText('if')
  })
})

test('all files are searched, and replaced in', async ({ timeslice: app }) => {
  const page = await launchBuilt(app, FILES, 'demo')
  await page.keyboard.press('ControlOrMeta+Shift+F')
  const panel = page.locator('[data-panel=search]')
  await expect(panel.getByLabel('Find in all files')).toBeFocused()
  await page.keyboard.type('sched(ul')
  await panel.getByRole('button', { name: 'Regular expression' }).click()
  await expect(panel.getByRole('status')).toContainText('Unterminated group')
  await panel.getByLabel('Find in all files').fill('sched(ul)er')
  await expect(panel.getByRole('status')).toHaveText('3 matches in 2 files')
  await expectAccessible(page, 'search', '[data-panel=search]')

  await panel.getByRole('button', { name: /void/ }).click()
  await expect(activeTab(page)).toContainText('kernel.c')
  await expect(page.getByTestId('cursor-position')).toContainText('Ln 3, Col 15')
  await panel.getByLabel('Replace with').fill('R$1e')
  await panel.getByRole('button', { name: 'Replace all' }).click()
  await expect.poll(() => app.readFile('demo/start.uasm')).toContain('CALL(Rule) // the Rule')
  await expect.poll(() => app.readFile('demo/kernel.c')).toContain('void Rule(void)')
  await expect(panel.getByRole('status')).toHaveText('0 matches in 0 files')
})

test('timeslice.json is completed, explained and checked', async ({ timeslice: app }) => {
  const page = await launchBuilt(app, FILES, 'demo')
  await openFile(page, 'timeslice.json')
  await expectHover(page, '"kernel"', 'The first starts at address 0')
  await typeOver(page, '1,', '1, "machine": { "mm')
  await expect(suggestions(page)).toContainText('mmu')
  await page.keyboard.press('Tab')
  await page.keyboard.type('": "seg')
  await expect(suggestions(page)).toContainText('segmented')
  await page.keyboard.press('Tab')
  await page.keyboard.type('", "consoles": 99 },')
  await expect(editorText(page)).toContainText(/"mmu":\s"segmented"/)
  await expect(page.locator('.squiggly-error')).toHaveCount(1)
  await expectHover(page, '99', 'must be at most 16')
})

test("a lab's folder opens for editing, with help and errors in lab.yaml", async ({
  app,
  page,
}) => {
  copyFolder(join(REPOSITORY, 'src-main/cli/grading/fixtures/lab-v1'), join(app.folder, 'shout'))
  await app.answerDialog('shout')
  await app.menu('project.openFolder')
  await expectHover(page, 'minutes', 'About how long it takes')
  await typeOver(page, 'minutes', 'minu')
  await expect(suggestions(page)).toContainText('minutes')
  const problems = page.locator('[data-panel=problems]')
  await showPanel(page, 'problems')
  await expect(problems).toContainText("'minu' is not a field here")
  await app.menu('machine.build')
  await expect(notices(page)).toContainText('Open a Teacher’s Lab')
  await expect(problems).toContainText("'minu' is not a field here")
  await typeOver(page, 'minu', 'minutes')
  await expect(problems).not.toContainText('lab.yaml')
})
