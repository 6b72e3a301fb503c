import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { strFromU8, unzipSync } from 'fflate'
import { copyFolder } from '../scripts/copy-folder'
import { packZip } from '../src-sim/grader/submission'
import { REPOSITORY } from './harness/app'
import { expect, test } from './harness/test'

const LAB = join(REPOSITORY, 'src-main/cli/grading/fixtures/lab-v1')
const textOf = (path) => readFileSync(join(LAB, path), 'utf8')
const handler = textOf('solution/keyboard.uasm')
const SUMS = `sums: MUL(R1, R2, R3) SHLC(R3, 2, R3) LD(R3, 0, R4) CMPLT(R4, R1, R5) BEQ(R5, sums, R31)
  XOR(R4, R1, R1) ST(R1, 8, R3) SRAC(R1, 1, R1) DIVC(R2, 3, R2) OR(R1, R2, R6) JMP(R6)`

function zipOf(keyboard, answer = '') {
  return packZip({
    'timeslice.json': textOf('starter/timeslice.json'),
    'keyboard.uasm': keyboard,
    'answers.json': JSON.stringify({ version: 1, answers: { why: answer } }),
    'boot.uasm': textOf('starter/boot.uasm'),
    'wait.uasm': textOf('starter/wait.uasm'),
  })
}

function writeLab(app) {
  copyFolder(LAB, join(app.folder, 'shout'))
  const written = '    written: [{ id: why, ask: Why save R0? }]\n'
  app.writeFiles({ 'shout/lab.yaml': textOf('lab.yaml') + written })
}

test('a lecturer grades a download, looks into it, and returns marks and feedback', async ({
  timeslice: app,
}) => {
  const careless = handler.replace('LD(saved_r0, R0)', '')
  const download = {
    'leeann_11_501_lab.zip': zipOf(handler + SUMS, '<b>RDCHAR</b> overwrites it.'),
    'ngbo_LATE_12_502_lab.zip': zipOf(careless),
    'okcy_13_503_keyboard (1).uasm': careless,
    'wudi_14_504_lab.rar': 'Rar!',
    'zaed_15_505_lab.zip': zipOf(handler + SUMS.replaceAll('sums', 'mine')),
    'notes.pdf': '',
  }
  writeLab(app)
  app.writeFiles({
    'all.zip': packZip(download),
    'book.csv':
      'Student,ID,Lab (7)\nPoints Possible,,10\nAnn Lee,11,\nBo Ng,12,\nDi Wu,14,\nFay,16,\n',
  })
  let page = await app.launch('shout', 'all.zip')
  const students = () => page.getByRole('table', { name: 'Students' }).locator('tbody tr')
  const detail = () => page.getByRole('complementary', { name: 'Student' })
  const exportAs = async (item) => {
    await page.getByRole('button', { name: 'Export', exact: true }).click()
    await page.getByRole('menuitem', { name: item }).click()
  }

  await test.step('the table', async () => {
    await expect(page.getByRole('button', { name: 'Export', exact: true })).toBeEnabled()
    await expect(page.getByTestId('class-totals')).toHaveText(
      '5 students · 2 with full marks · 1 flagged · 1 for a person',
    )
    await page.getByRole('button', { name: 'Mark', exact: true }).click()
    await expect(students()).toContainText([
      /wudi.*Needs a person/,
      /ngbo.*0\/1.*Late/,
      /okcy/,
      /leeann.*1\/1/,
      /zaed/,
    ])
    await students().filter({ hasText: 'leeann' }).click()
    await expect(detail()).toContainText('<b>RDCHAR</b> overwrites it.')
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze()
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([])
  })

  await test.step('causes, similar work, and a failing run', async () => {
    await page.getByRole('button', { name: 'Similar work' }).click()
    await page.getByRole('button', { name: 'Compare' }).click()
    await expect(page.locator('figure')).toContainText([/leeann.*sums:/s, /zaed.*mine:/s])
    await page.getByRole('button', { name: 'Checks', exact: true }).click()
    const rate = page.locator('[data-rate=shouts]')
    await expect(rate).toContainText(/2 of 4 pass.*50%.*2 students/s)
    await rate.locator('summary').click()
    await rate.getByRole('button', { name: 'ngbo' }).click()
    await detail().getByRole('button', { name: 'Open the failing run' }).click()
    await expect(page.getByTestId('external-banner')).toContainText(/ngbo \(12\).*read-only/s)
    await page.getByRole('button', { name: 'Back to the class' }).click()
  })

  await test.step('a comment and a mark outlive a restart and a new download', async () => {
    await detail().getByLabel('Adjusted mark').fill('0,5')
    await detail().getByLabel('Comment').fill('Nearly <right>.')
    app.writeFiles({ 'again.zip': packZip({ ...download, 'wudi_14_506_lab.zip': zipOf(handler) }) })
    page = await app.relaunch('again.zip')
    await expect(students()).toContainText([
      /leeann/,
      /ngbo.*0.5\/1 adjusted/,
      /okcy/,
      /wudi.*1\/1/,
      /zaed/,
    ])
  })

  await test.step('exports', async () => {
    await app.answerDialog('book.csv')
    await exportAs('Marks for the site')
    await expect(page.getByRole('dialog')).toContainText('Fay (16) handed in nothing.')
    await app.answerDialog('marks.csv')
    await page.getByRole('button', { name: 'Save…' }).click()
    await expect(page.getByText(/Saved .*marks.csv/)).toBeVisible()
    expect(app.readFile('marks.csv')).toContain('Ann Lee,11,10\nBo Ng,12,5\nDi Wu,14,10\nFay,16,\n')

    await app.answerDialog('back.zip')
    await exportAs('Feedback for the site')
    await expect(page.getByText(/Saved .*back.zip/)).toBeVisible()
    const feedback = unzipSync(readFileSync(join(app.folder, 'back.zip')))
    expect(strFromU8(feedback['ngbo_LATE_12_502_feedback.html'])).toContain('Nearly &lt;right&gt;.')
    expect(Object.keys(feedback)).toContain('ngbo_LATE_12_502_failing-run.tsnap')
  })
})

test('grading a folder can be cancelled, and nothing is exported until it is done', async ({
  timeslice: app,
}) => {
  const files = Array.from({ length: 300 }, (_, n) => [`class/${n}/kernel.c`, `int n = ${n};`])
  app.writeFiles(Object.fromEntries(files))
  const page = await app.launch('class')
  await page.getByRole('button', { name: 'Grade it' }).click()
  await page.getByLabel('Lab', { exact: true }).selectOption('round-robin')
  await expect(page.getByText(/Grading \d+ of 300/)).toBeVisible()
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect(page.getByText('Grading stopped before the end')).toBeVisible()
  await expect(page.getByRole('button', { name: 'Export', exact: true })).toBeDisabled()
  const elsewhere = app.invoke('download.list', { key: app.folder, path: '' })
  await expect(elsewhere).rejects.toThrow('has not been opened')
  const above = app.invoke('download.list', { key: join(app.folder, 'class'), path: '..' })
  await expect(above).rejects.toThrow('outside')
})

for (const opened of ['shout', 'shout.zip']) {
  test(`the lab ${opened} stays when it is deleted, and a submission's zip opens`, async ({
    timeslice: app,
  }) => {
    writeLab(app)
    const pack = [join(REPOSITORY, 'out/cli/main.js'), 'lab', 'pack', 'shout', '-o', 'shout.zip']
    execFileSync(process.execPath, pack, { cwd: app.folder })
    await expect((await app.launch(opened)).locator('[data-check=shouts]')).toBeVisible()
    rmSync(join(app.folder, opened), { recursive: true })

    app.writeFiles({ 'ann.zip': zipOf(handler) })
    const page = await app.relaunch('ann.zip')
    await expect(page.getByText('This is a copy')).toBeVisible()
    expect(app.readFile('documents/ann/keyboard.uasm')).toBe(handler.replaceAll('\r', ''))
    await app.menu('lab.check')
    await expect(page.locator('[data-check=shouts]')).toHaveAttribute('data-state', 'passed')
  })
}
