import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { expect, vi } from 'vitest'
import { LAB, right, wrong } from '@sim/classroom/testing/downloads'
import { movedInto } from '@sim/grader/format/lab-folder'
import { packZip } from '@sim/grader/submission'
import { test } from './testing/shell'

test.beforeEach(({ shell }) => void vi.stubEnv('XDG_CACHE_HOME', join(shell.folder, '.cache')))

const [good, bad] = [packZip(right), packZip(wrong)]
const canvas = {
  'leeann_11_501_lab.zip': good,
  // This makes the download too large to be read at once.
  'leeann_11_502_report.pdf': Uint8Array.from({ length: 3 << 20 }, (_, i) => 1e9 * Math.sin(i)),
  'müllerbo_LATE_12_503_lab.zip': bad,
  'ngcy_13_text.html': '',
}
const gradebook = 'Student,ID,Lab (7)\n"Lee, Ann",11,\n<b>Bo</b>,12,\nCy,13,\nDi,14,\n'

test("from Canvas's zip to its gradebook and feedback", async ({ shell }) => {
  shell.write({ 'all.zip': packZip(canvas), 'book.csv': gradebook })
  const exports = ['--roster', 'book.csv', '--marks', 'marks.csv', '--feedback', 'back.zip']
  const { status, stdout, stderr } = await shell.timeslice(
    ...['grade', 'all.zip', '--lab', LAB, '--json', '--similar', ...exports],
  )
  const [ann, bo, cy] = JSON.parse(stdout)
  expect(ann).toMatchObject({ student: { id: '11', name: 'Lee, Ann' }, late: false, attempt: 1 })
  expect([status, ann.similar, bo.late, bo.error]).toEqual([1, [], true, undefined])
  expect(cy.error).toContain('only text')
  expect(String(shell.read('marks.csv'))).toBe(
    gradebook.replace('11,', `11,${ann.maxScore}`).replace('12,', `12,${bo.score}`),
  )
  expect(stderr).toContain('Di (14) handed in nothing.')

  const feedback = unzipSync(shell.read('back.zip'))
  expect(Object.keys(feedback)).toEqual([
    'leeann_11_501_feedback.html',
    'müllerbo_LATE_12_503_failing-run.tsnap',
    'müllerbo_LATE_12_503_feedback.html',
    'ngcy_13_feedback.html',
  ])
  const page = strFromU8(feedback['müllerbo_LATE_12_503_feedback.html'])
  expect(page).toContain('Feedback for &lt;b&gt;Bo&lt;/b&gt;')
  expect(page).toContain('Every turn is one tick too long')
  shell.write({ 'run.tsnap': feedback['müllerbo_LATE_12_503_failing-run.tsnap'] })
  const resumed = await shell.timeslice('run', 'run.tsnap', '--cycles', '1', '--json')
  expect(JSON.parse(resumed.stdout).cycles).toBe(bo.checks.find((c) => !c.passed).cycle + 1)
})

test('an unpacked download gives CSV that Excel reads, and JUnit', async ({ shell }) => {
  shell.write(movedInto('all', canvas))
  const csv = await shell.timeslice('grade', 'all', '--lab', LAB, '--csv')
  expect(csv.stdout).toMatch(/^\uFEFFdir,lab,score,maxScore,.*,message,id,name,late,attempt,/)
  expect(csv.stdout).toContain(',12,müllerbo,true,1,false,\r\n')
  expect(csv.stderr).toContain('leeann_11_502_report.pdf: ignored: it is not a source file.')

  const { stdout } = await shell.timeslice('grade', 'all', '--lab', LAB, '--junit')
  expect(stdout).toMatch(/<testsuites name="timeslice" tests="\d+" failures="1" errors="1">/)
  expect(stdout).toMatch(/classname="müllerbo \(12\)" name="quantum"><failure message="\w/)
})

test('a regrade reuses the scores of unchanged work only', async ({ shell }) => {
  const scores = async (...flags) =>
    JSON.parse((await shell.timeslice('grade', 'all', '--json', ...flags)).stdout).map(
      (g) => g.score,
    )
  shell.write({ 'all/a.zip': good, 'all/b.zip': good })
  const [full] = await scores()
  const folder = join(shell.folder, '.cache', 'timeslice', 'scores')
  for (const file of readdirSync(folder).map((name) => join(folder, name)))
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), score: -1 }))

  shell.write({ 'all/b.zip': packZip({ ...right, 'kernel.c': `${right['kernel.c']}\n` }) })
  expect([await scores(), await scores('--fresh')]).toEqual([
    [-1, full],
    [full, full],
  ])
})

test('a stray source beside the only zip is named, and gets no row', async ({ shell }) => {
  shell.write({ 'mine/lab.zip': good, 'mine/my_test.c': 'int main() {}' })
  const { status, stderr } = await shell.timeslice('grade', 'mine', '--lab', LAB)
  expect([status, stderr]).toEqual([0, expect.stringContaining('my_test.c: ignored')])
})
