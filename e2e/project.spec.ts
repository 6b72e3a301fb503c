import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from './harness/test'
import {
  consoleText,
  editorText,
  expectAccessible,
  launchBuilt,
  showPanel,
  typeOver,
} from './harness/workspace'

const register = (page, name) => page.locator(`[data-register=${name}] .value`)

async function answer(page, label, text) {
  await page.getByRole('dialog').getByLabel(label).fill(text)
  await page.keyboard.press('Enter')
}

test('projects are made, edited, saved and opened through the menus', async ({ app, page }) => {
  await test.step('the assembly and C templates run', async () => {
    await app.answerDialog('sums')
    await app.menu('project.new.assembly')
    await typeOver(page, 'CMOVE(10', 'CMOVE(100')
    await app.menu('file.save')
    await expect.poll(() => app.readFile('sums/main.uasm')).toContain('CMOVE(100')
    await page.keyboard.press('ControlOrMeta+z')
    await expect(editorText(page)).not.toContainText('CMOVE(100')
    await app.menu('machine.run')
    await app.answerDialog('hello')
    await app.menu('project.new.c')
    await expect(editorText(page)).toContainText('printf')
    await app.menu('machine.run')
    await showPanel(page, 'consoles')
    await expect(consoleText(page)).toHaveText('Hello from the Beta!')
  })

  await test.step('timeslice.json follows a file that is made, renamed and deleted', async () => {
    const kernel = () => JSON.parse(app.readFile('hello/timeslice.json')).kernel
    await app.menu('file.new')
    await answer(page, 'Name', '../more.c')
    await expect(page.getByRole('dialog')).toContainText("inside the project's folder")
    await answer(page, 'Name', 'extra.c')
    await expect.poll(kernel).toEqual(['main.c', 'extra.c'])
    const files = await showPanel(page, 'files')
    await files.getByRole('button', { name: 'extra.c', exact: true }).click({ button: 'right' })
    await page.getByRole('menuitem', { name: 'Rename…' }).click()
    await answer(page, 'New name', 'more.c')
    await expect.poll(kernel).toEqual(['main.c', 'more.c'])
    await expect(page.getByLabel('Open files')).toHaveText(/main\.c\s*more\.c/)
    await files.getByRole('button', { name: 'Rename or delete more.c' }).click()
    await page.getByRole('menuitem', { name: 'Move to Trash…' }).click()
    await page.getByRole('button', { name: 'Move to trash' }).click()
    await expect.poll(kernel).toEqual(['main.c'])
    expect(existsSync(join(app.folder, 'hello/more.c'))).toBe(false)
  })

  await test.step('a folder and a lone file open', async () => {
    await app.answerDialog('sums')
    await app.menu('project.openFolder')
    await expect(editorText(page)).toContainText('again:')
    app.writeFiles({ 'lone.asm': '.include beta.uasm\n| classic\nCMOVE(7, R5) HALT()\n' })
    await app.answerDialog('lone.asm')
    await app.menu('project.openFile')
    await expect(editorText(page)).toContainText('classic')
    await app.menu('machine.run')
    await expect(register(page, 'R5')).toHaveText('00000007')
    await app.menu('project.close')
    await expect(
      page.getByRole('region', { name: 'Recent projects' }).getByRole('button'),
    ).toHaveCount(3)
  })
})

test('project settings change the hardware', async ({ timeslice: app }) => {
  const source = `.include "beta.uasm"
BR(boot) HALT() CYCLE() HALT()
boot: CMOVE(user, XP) JMP(XP)
user: BR(user)
`
  const page = await launchBuilt(app, { 'lone/tick.uasm': source })
  await app.answerDialog('tick')
  await app.menu('project.settings')
  await page.getByRole('button', { name: 'Make a project…' }).click()
  const dialog = page.getByRole('dialog', { name: 'Project settings' })
  await dialog.getByLabel('Timer interrupts').selectOption('On')
  await dialog.getByLabel('Memory').selectOption('4 MiB')
  await dialog.getByLabel('Cycles between ticks').fill('soon')
  await expect(dialog.getByRole('alert')).toContainText(
    "'machine.timerPeriod' must be a whole number",
  )
  await expect(dialog.getByRole('button', { name: 'Save' })).toBeDisabled()
  await dialog.getByLabel('Cycles between ticks').fill('0xFE')
  await page.keyboard.press('Enter')
  await app.menu('machine.run')
  await expect(register(page, 'R0')).toHaveText('000000FF')
  await expect
    .poll(() => JSON.parse(app.readFile('tick/timeslice.json')).machine)
    .toEqual({ clock: true, timerPeriod: 254, memoryBytes: 4 << 20 })
})

test('the timesharing template runs at once, and takes a new program', async ({ app, page }) => {
  await app.answerDialog('mine')
  await app.menu('project.new.timesharing')
  await expect(editorText(page)).toContainText('QUANTUM')
  await app.menu('machine.run')
  await showPanel(page, 'consoles')
  await expect(consoleText(page, 0)).toContainText('counted to 100000')
  await expect(consoleText(page, 1)).toContainText('awake after 1 s')

  await app.menu('file.new')
  await page.getByLabel('Build it as').selectOption('A new user program')
  await answer(page, 'Name', 'hello.c')
  await expect(editorText(page)).toContainText('Hello!')
  await app.menu('machine.run')
  await expect(consoleText(page, 2)).toContainText('Hello!')

  await app.menu('project.settings')
  const dialog = page.getByRole('dialog', { name: 'Project settings' })
  const third = dialog.getByRole('group', { name: 'Program 3' })
  await third.getByLabel('Name').fill('P0')
  await expect(dialog.getByRole('alert')).toContainText("The name 'P0' is taken")
  await third.getByLabel('Name').fill('greeter')
  await third.getByLabel('Priority').fill('3')
  await dialog.getByRole('button', { name: 'Remove P1' }).click()
  await dialog.getByRole('button', { name: 'Take sleep.c out of the kernel' }).click()
  await dialog.getByLabel('Add a file to the kernel').selectOption('<library>/kernel/sleep.c')
  await dialog.getByRole('button', { name: /^Copy sleep.c/ }).click()
  await dialog.getByRole('button', { name: 'Move sleep.c up' }).click()
  await expectAccessible(page, 'project settings', '.dialog')
  await dialog.getByRole('button', { name: 'Save' }).click()
  const manifest = () => JSON.parse(app.readFile('mine/timeslice.json'))
  await expect.poll(() => manifest().kernel.slice(-2)).toEqual(['sleep.c', 'kernel/core.c'])
  expect(manifest().programs).toEqual([
    { name: 'P0', sources: ['counter.c'], console: 0 },
    { name: 'greeter', sources: ['hello.c'], console: 2, priority: 3 },
  ])
  await expect.poll(() => existsSync(join(app.folder, 'mine/sleep.c'))).toBe(true)
})
