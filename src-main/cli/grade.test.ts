import { existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { strToU8, zipSync } from 'fflate'
import { expect, vi } from 'vitest'
import { builtInLab } from '@sim/grader/built-in-labs'
import { movedInto } from '@sim/grader/format/lab-folder'
import { packSubmission } from '@sim/grader/submission'
import { labFolder, solutionOf } from '@sim/grader/testing/course'
import { showProgress } from './grading/progress-bar'
import { canMakeLinks, REPOSITORY, test } from './testing/shell'

test.beforeEach(({ shell }) => void vi.stubEnv('XDG_CACHE_HOME', join(shell.folder, '.cache')))

const LAB = 'interrupt-cycle'
const { starter } = builtInLab(LAB)!
const solution = solutionOf(LAB)
const half = { ...solution, 'table.uasm': starter['table.uasm'] }

test('no submission stops the batch, and each gets its mark or its reason', async ({ shell }) => {
  shell.write(
    movedInto('class', {
      'good.zip': packSubmission(solution),
      'upload/lab 1.zip': packSubmission(half),
      'empty.zip': '',
      'cut.zip': packSubmission(solution).subarray(0, 900),
      'escape.zip': zipSync({ '../../escaped.c': strToU8('') }),
      'inflating.zip': zipSync({ 'a.c': new Uint8Array(17 << 20) }, { level: 1 }),
      'huge.zip': new Uint8Array(33 << 20),
      'other.rar': 'Rar!',
      'loose/branches.uasm': solution['branches.uasm'],
      'misnamed/answer.uasm': 'HALT()',
      'lab 2.zip': packSubmission(builtInLab('clock-stub')!.starter),
      'roster.csv': '',
      'notes.c': '',
    }),
  )
  shell.write(movedInto('class/folder', half))
  shell.write(movedInto('class/typo', { ...solution, 'handlers.uasm': 'BR(nowhere)' }))
  shell.write(
    movedInto(
      'class/frozen',
      solutionOf(LAB, { file: 'handlers.uasm', find: 'reset:', replace: 'reset: BR(.)' }),
    ),
  )
  shell.write(movedInto('class/bad-json', { ...solution, 'timeslice.json': '[[[{' }))
  shell.write(
    movedInto('class/forged', {
      ...starter,
      'lab.yaml': labFolder(LAB)['lab.yaml'].replaceAll('on_timer', 'unexpected'),
      'checks/quiet-counter.uasm': 'user_start: . = 8 BR(on_timer) . = 0x400',
      'results.json': '{ "score": 6 }',
    }),
  )
  mkdirSync(join(shell.folder, 'class/nothing'))

  const { status, stdout, stderr } = await shell.timeslice(
    'grade',
    'class',
    'absent',
    '--lab',
    LAB,
    '--json',
  )
  const outcomes = JSON.parse(stdout).map(({ dir, lab, score, maxScore, checks }) => {
    expect([lab, maxScore, checks.length]).toEqual([LAB, 6, 6])
    return [dir.replace(/^class./, ''), score, checks.find(({ passed }) => !passed)?.message ?? '']
  })
  expect(outcomes).toEqual(
    [
      ['bad-json', 6, ''],
      ['cut.zip', 0, 'not a zip file, or it is damaged'],
      ['empty.zip', 0, 'not a zip file, or it is damaged'],
      ['escape.zip', 0, 'lies outside it: ../../escaped.c'],
      ['folder', 3, 'nothing has been put there'],
      ['forged', 0, 'never got to `on_timer`'],
      ['frozen', 0, 'The kernel froze during boot'],
      ['good.zip', 6, ''],
      ['huge.zip', 0, 'larger than the limit of 32 MB'],
      ['inflating.zip', 0, 'add up to more than 16 MB'],
      ['lab 2.zip', 0, "Its timeslice.json names the lab 'clock-stub'."],
      ['loose', 3, 'nothing has been put there'],
      ['misnamed', 0, 'no file of the starter is named answer.uasm'],
      ['notes.c', 0, 'no file of the starter is named notes.c'],
      ['nothing', 0, 'It has no source files.'],
      ['other.rar', 0, 'not a zip file'],
      ['typo', 0, 'The project does not build.'],
      ['upload', 3, 'nothing has been put there'],
      ['absent', 0, 'Cannot read absent'],
    ].map(([dir, score, message]) => [dir, score, expect.stringContaining(message)]),
  )
  expect(status).toBe(1)
  expect(stderr).toContain('other.rar: error: It is not a zip file')
  expect(existsSync(join(shell.folder, '../escaped.c'))).toBe(false)
})

test.runIf(canMakeLinks)('a link is not followed to someone else’s work', async ({ shell }) => {
  const { 'table.uasm': table, ...withoutTable } = solution
  shell.write({ 'table.uasm': table, 'good.zip': packSubmission(solution) })
  shell.write(movedInto('class/linked-file', withoutTable))
  symlinkSync(join(shell.folder, 'table.uasm'), join(shell.folder, 'class/linked-file/table.uasm'))
  symlinkSync(join(shell.folder, 'good.zip'), join(shell.folder, 'class/linked.zip'))
  const { stdout } = await shell.timeslice('grade', 'class', '--lab', LAB, '--json')
  const [file, zip] = JSON.parse(stdout)
  expect([file.score, zip.score]).toEqual([3, 0])
  expect(file.checks.at(-1).message).toContain('Cannot read table.uasm')
  expect(zip.checks[0].message).toContain('It is a symbolic link')
})

test('names stay text in a spreadsheet and on a terminal', async ({ shell }) => {
  // Windows allows no Escape in a name.
  const names = ['=HYPERLINK(1,2).zip', process.platform === 'win32' ? '@a.zip' : '@a\u001b[2J.zip']
  shell.write({ [names[0]]: packSubmission(solution), [names[1]]: packSubmission(half) })

  expect((await shell.timeslice('grade', ...names, '--csv', '-o', 'marks.csv')).stdout).toBe('')
  const [heading, first, second] = String(shell.read('marks.csv')).split('\r\n')
  expect(heading).toBe(
    '\uFEFFdir,lab,score,maxScore,timer-branch,key-branch,illegal-branch,timer-table,key-table,illegal-table,message',
  )
  expect(first).toBe(`"'=HYPERLINK(1,2).zip",${LAB},6,6,1,1,1,1,1,1,`)
  expect(second).toContain(`'@a\uFFFD[2J.zip,${LAB},3,6,1,1,1,0,0,0,"The timer interrupt`)

  const table = (await shell.timeslice('grade', ...names)).stdout
  expect(table).toMatch(/3\/6 +timer-table, key-table, illegal-table\n\n1 of 2 have full marks/)
  expect(table).not.toContain('\u001b')
})

test('one submission gets every message, as a table or for Gradescope', async ({ shell }) => {
  shell.write(movedInto('submission/my lab', half))
  const table = await shell.timeslice('grade', 'submission/my lab')
  expect(table.status).toBe(1)
  expect(table.stdout).toMatch(/pass {2}A key reaches on_key \(1\/1\)/)
  expect(table.stdout).toMatch(
    /FAIL {2}With a table, a tick reaches on_timer \(0\/1\)\n +The timer/,
  )

  const results = JSON.parse((await shell.timeslice('grade', 'submission', '--gradescope')).stdout)
  expect(results).toMatchObject({ score: 3, output: '3 of 6 points.', test_output_format: 'text' })
  expect(results.tests[3]).toMatchObject({ score: 0, max_score: 1, status: 'failed' })
})

test("a project's timeslice.json or one of its files will do, and a lab's id is never a folder", async ({
  shell,
}) => {
  shell.write(movedInto(LAB, { ...solution, 'lab.yaml': 'version: 1' }))
  const paths = [`${LAB}/timeslice.json`, `${LAB}/table.uasm`]
  const { stdout, stderr } = await shell.timeslice('grade', ...paths, '--lab', LAB, '--json')
  expect(JSON.parse(stdout)).toMatchObject([{ score: 6 }, { score: 3 }])
  expect(stderr).toContain(`For the folder, give ./${LAB}.`)
})

test('a submission of version 1 is still graded', async ({ shell }) => {
  const { status, stdout } = await shell.timeslice(
    'grade',
    join(REPOSITORY, 'src-main/cli/grading/fixtures/submission-v1.zip'),
    '--json',
  )
  expect(JSON.parse(stdout)).toMatchObject([{ lab: 'round-robin', score: 10, maxScore: 10 }])
  expect(status).toBe(0)
})

test('a submission of version 1 may say whose it is', async ({ shell }) => {
  const fixture = join(REPOSITORY, 'src-main/cli/grading/fixtures/submission-v1-named.zip')
  const { stdout } = await shell.timeslice('grade', fixture, '--json')
  expect(JSON.parse(stdout)).toMatchObject([{ score: 10, student: { id: 'z12', name: 'Zoë Lee' } }])
})

test.for([
  [['absent'], 'There is no file or folder absent.'],
  [['.'], '.: error: It has no source files.'],
  [['.', '--lab', 'round-robbin'], "There is no lab 'round-robbin'. Did you mean 'round-robin'?"],
  [['.', '--json', '--csv'], 'cannot be used with'],
  [['.', '-o', 'absent/marks.csv'], 'There is no folder absent to write in.'],
])('grade %j is bad usage', async ([args, message], { shell }) => {
  const { status, stderr } = await shell.timeslice('grade', ...args)
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
})

test('the progress bar is drawn on a terminal only, and cleared at the end', () => {
  const drawn = (isTTY, done) => {
    let text = ''
    showProgress({ isTTY, write: (piece) => (text += piece) }, done, 3)
    return text
  }
  expect(drawn(true, 1)).toContain(`[${'#'.repeat(10)}${'-'.repeat(20)}] 1 of 3`)
  expect([drawn(true, 3), drawn(false, 1)]).toEqual(['\r\u001b[K', ''])
})
