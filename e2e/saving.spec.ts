import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { runsAsRoot } from '../src-main/runtime/system-packages'
import { expect, test } from './harness/test'
import { editorText, goToEndOf } from './harness/workspace'

const FILE = 'work/main.uasm'
const MANIFEST = { 'work/timeslice.json': '{ "version": 1, "kernel": ["main.uasm"] }' }

test('a read-only folder keeps the old file and the text, through a restart too', async ({
  timeslice: app,
}) => {
  test.skip(process.platform === 'win32', 'A folder has no write permission bit on Windows.')
  app.writeFiles({ [FILE]: 'HALT() // ' })
  // Root ignores permissions, unless it gives up the capability to.
  if (runsAsRoot) app.startThrough('exec setpriv --bounding-set=-dac_override "$@"')
  const folders = [join(app.folder, 'work'), app.userData]
  fs.chmodSync(folders[0], 0o555)
  await goToEndOf(await app.launch(FILE), 'main.uasm')
  await app.page.keyboard.type('111')
  const banner = /main\.uasm is not saved\..*read-only/
  await expect(app.page.getByLabel('Messages')).toContainText(banner)
  await expect(app.page.getByTestId('save-state')).toHaveText('Not saved')

  const page = await app.relaunch()
  await expect(editorText(page)).toContainText('111')
  await expect(page.getByLabel('Messages')).toContainText(banner)
  expect(app.readFile(FILE)).toBe('HALT() // ')

  await app.answerDialog('copy.uasm')
  await page.getByRole('button', { name: 'Save elsewhere…' }).click()
  await expect.poll(() => fs.existsSync(join(app.folder, 'copy.uasm'))).toBe(true)
  expect(app.readFile('copy.uasm')).toBe('HALT() // 111')

  await test.step('with nowhere to keep the text, quitting asks first', async () => {
    fs.chmodSync(app.userData, 0o555)
    await goToEndOf(page, 'main.uasm')
    await page.keyboard.type('222')
    const question = page.getByRole('dialog', { name: 'Quit without saving?' })
    await app.inMain(({ app }) => void setImmediate(() => app.quit()))
    await expect(question).toContainText('main.uasm could not be saved')
    await question.getByRole('button', { name: 'Cancel' }).click()

    for (const folder of folders) fs.chmodSync(folder, 0o755)
    await page.getByRole('button', { name: 'Try again' }).click()
    await expect(page.getByTestId('save-state')).toHaveText('Saved')
    expect(app.readFile(FILE)).toBe('HALT() // 111222')

    for (const folder of folders) fs.chmodSync(folder, 0o555)
    await goToEndOf(page, 'main.uasm')
    await page.keyboard.type('333')
    await app.inMain(({ app }) => void setImmediate(() => app.quit()))
    await question.getByRole('button', { name: 'Quit' }).focus()
    await page.keyboard.down('Enter').catch(() => 'The window may close before the answer.')
    await expect.poll(() => app.isRunning).toBe(false)
    for (const folder of folders) fs.chmodSync(folder, 0o755)
  })
})

test('a full disk keeps the old file and the text', async ({ timeslice: app }) => {
  const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', app.documents])
  test.skip(canMount.status !== 0, 'This system lets no process mount a disk of its own.')
  // A disk of two pages, which only the app can see: one holds the source and one is wasted.
  const fillDisk =
    'mkdir work && mount -t tmpfs -o nr_blocks=2 none work && ' +
    'printf "HALT() // " > work/main.uasm && echo waste > work/waste && exec "$@" --no-sandbox'
  app.startThrough(`exec unshare -rm sh -c '${fillDisk}' sh "$@"`)
  const page = await app.launch(FILE)
  const disk = `/proc/${app.electron.process().pid}/root${app.folder}/work`

  await goToEndOf(page, 'main.uasm')
  await page.keyboard.type('111')
  await expect(page.getByLabel('Messages')).toContainText(
    'Cannot save main.uasm: the disk is full.',
  )
  await expect(editorText(page)).toContainText('111')
  expect(app.readFile(`${disk}/main.uasm`)).toBe('HALT() // ')

  fs.rmSync(`${disk}/waste`)
  await page.keyboard.type('222')
  await expect(page.getByTestId('save-state')).toHaveText('Saved')
  expect(app.readFile(`${disk}/main.uasm`)).toBe('HALT() // 111222')
  expect(fs.readdirSync(disk)).toEqual(['main.uasm'])
})

test('another editor’s change is loaded, or asked about if both changed', async ({
  timeslice: app,
}) => {
  const windowsText = (text: string): Buffer =>
    Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')
  const onDisk = (): Buffer => fs.readFileSync(join(app.folder, FILE))
  app.writeFiles({ ...MANIFEST, [FILE]: 'HALT()\n// first' })
  const page = await app.launch('work')
  await goToEndOf(page, 'main.uasm')

  app.writeFiles({ [FILE]: windowsText('HALT()\n// café'), 'work/new.uasm': '' })
  await expect(editorText(page)).toContainText('café')
  await expect(page.getByLabel('Project files')).toContainText('new.uasm')
  await goToEndOf(page, 'main.uasm')
  await page.keyboard.type('1\n// 2')
  await expect.poll(onDisk, 'saving keeps the form').toEqual(windowsText('HALT()\n// café1\n// 2'))

  /** The key arrives while the main process is busy changing the file, so neither comes first. */
  async function changeBoth(theirs: string, key: string): Promise<void> {
    await goToEndOf(page, 'main.uasm')
    await expect(page.getByTestId('save-state')).toHaveText('Saved')
    await app.inMain(
      ({ BrowserWindow }, { path, theirs, key }) => {
        void BrowserWindow.getAllWindows()[0].webContents.insertText(key)
        const fs = process.getBuiltinModule?.('node:fs') ?? process.mainModule!.require('node:fs')
        fs.writeFileSync(path, theirs)
      },
      { path: join(app.folder, FILE), theirs, key },
    )
    await expect(page.getByLabel('Messages')).toContainText('Another program changed main.uasm')
    expect(app.readFile(FILE)).toBe(theirs)
  }

  await changeBoth('// theirs', '3')
  await page.getByRole('button', { name: 'Use theirs' }).click()
  await expect(editorText(page)).toHaveText('// theirs')

  await changeBoth('// theirs again', '4')
  await page.getByRole('button', { name: 'Keep mine' }).click()
  await expect.poll(() => app.readFile(FILE)).toBe('// theirs4')
  await expect(page.getByLabel('Messages')).toBeEmpty()

  fs.rmSync(join(app.folder, 'work/new.uasm'))
  await expect(page.getByLabel('Project files')).not.toContainText('new.uasm')
})
