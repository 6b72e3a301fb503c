import { expect, test } from './harness/test'
import { consoleText, editorText, launchBuilt, showPanel } from './harness/workspace'

const PRINT =
  '.include "../beta.uasm"\n.include "../answer.uasm"\nCMOVE(LETTER, R0) WRCHAR() HALT()\n'

test("a lone file includes the course's files from the folder above", async ({ timeslice }) => {
  const page = await launchBuilt(timeslice, {
    'course/week1/main.uasm': PRINT,
    'course/Answer.asm': "LETTER = 'A'",
    'course/other.uasm': '// Not included.',
  })
  await showPanel(page, 'consoles')
  await page.keyboard.press('F5')
  await expect(consoleText(page)).toHaveText('A')

  const files = await showPanel(page, 'files')
  await expect(files).not.toContainText('other.uasm')
  await files.getByRole('button', { name: '../Answer.asm' }).click()
  await expect(page.getByTitle('../Answer.asm (read-only)')).toBeVisible()
  timeslice.writeFiles({ 'course/Answer.asm': "LETTER = 'B'" })
  await expect(editorText(page)).toContainText("'B'")
  await timeslice.menu('machine.build')
  await expect(consoleText(page)).toHaveText('')
  await page.keyboard.press('F5')
  await expect(consoleText(page)).toHaveText('B')
})

test('a project does not, and is told what stands in', async ({ timeslice }) => {
  timeslice.writeFiles({
    'course/week1/timeslice.json': '{ "version": 1, "kernel": ["main.uasm"] }',
    'course/week1/main.uasm': PRINT,
    'course/answer.uasm': "LETTER = 'A'",
  })
  const page = await timeslice.launch('course/week1')
  const problems = await showPanel(page, 'problems')
  await expect(problems).toContainText('the built-in beta.uasm is used in its place')
  await expect(problems).toContainText("An include cannot leave the project's folder")
})

test('C that was saved as text prints outside ASCII', async ({ timeslice }) => {
  const page = await launchBuilt(timeslice, {
    'hello.c.txt': '#include <stdio.h>\n#include "Sub/Text.h"\nint main(void) { puts(TEXT); }\n',
    'sub/text.h': '#define TEXT "né à Kraków, 5 €"',
  })
  await showPanel(page, 'consoles')
  await page.keyboard.press('F5')
  await expect(consoleText(page)).toHaveText('né à Kraków, 5 €')
})

test('.options annotate labels the stack in Memory', async ({ timeslice }) => {
  const page = await launchBuilt(timeslice, {
    'frames.uasm': `.include "beta.uasm"
.options annotate
        CMOVE(stack, SP) CMOVE(77, R0) PUSH(R0) CALL(f, 1)
f:      PUSH(LP) PUSH(BP) MOVE(SP, BP) HALT()
stack:  STORAGE(10)
`,
  })
  const memory = await showPanel(page, 'memory')
  await memory.getByRole('button', { name: 'Stack' }).click()
  await page.keyboard.press('F5')
  await expect(memory.locator('.stack-label')).toHaveText(['arg1', 'oldLP', 'oldBP'])
  await expect(memory.getByRole('option').filter({ hasText: 'arg1' })).toContainText('77')
})
