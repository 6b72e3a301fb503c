import { expect, test } from 'vitest'
import { movedInto } from '../../grader/format/lab-folder'
import { packSubmission, packZip } from '../../grader/submission'
import { gradeZip, right, wrong } from '../testing/downloads'

const [good, bad] = [packZip(right), packZip(wrong)]

/** Grades it, and checks that each file is named: itself, or a folder or zip around or in it. */
async function rowsOf(files) {
  const { grades, ignored } = await gradeZip(files)
  const accounts = [{ graded: [], ignored }, ...grades].map((each) => [
    ...each.graded,
    ...each.ignored.map(({ file }) => file),
  ])
  for (const path of Object.keys(files).map((name) => `all.zip/${name}/`)) {
    const names = (file) => path.startsWith(`${file}/`) || file.startsWith(path)
    expect(accounts.filter((account) => account.some(names)).length, path).toBeGreaterThan(0)
  }
  return grades.map(({ student, late, attempt, score, maxScore, error, warnings }) =>
    [
      ...[student.id, student.name, late && 'late', attempt > 1 && `attempt ${attempt}`],
      ...[error ? 'person' : score === maxScore ? 'full' : 'part', warnings.length && 'flagged'],
    ]
      .filter(Boolean)
      .join(', '),
  )
}

test('Canvas', async () => {
  const rows = await rowsOf({
    'leeann_11_501_round-robin.zip': good,
    'leeann_11_502_report 2_3_final.pdf': '',
    'müllerbo_LATE_12_503_kernel-1.c': right['kernel.c'],
    'ngcy_13_504_lab.zip': bad,
    'ngcy_13_505_lab-1.zip': good,
    'ngcy_14_506_lab.zip': bad,
    "o'kdi_15_text.html": '<p>Sorry',
    'popeve_LATE_16_link.html': '',
    'van_der_fay_17_507_lab.7z': '',
    'wu2_18_508_kernel.c': wrong['kernel.c'],
    'wu2_18_509_kernel (1).c': right['kernel.c'],
    'LATE_anon_x7Kp2_510_lab.zip': good,
    'by-email.zip': good,
    'gradebook.csv': '',
    '.DS_Store': '',
  })
  expect(rows).toEqual([
    'anon_x7Kp2, anon_x7Kp2, late, full',
    '11, leeann, full',
    '12, müllerbo, late, full, flagged',
    '13, ngcy, full, flagged',
    '14, ngcy, part',
    "15, o'kdi, person",
    '16, popeve, late, person',
    '17, van_der_fay, person',
    '18, wu2, full, flagged',
    'by-email, by-email, full',
  ])
})

test.each(['/', '_/', '_'])('Moodle, with %j after each name', async (end) => {
  const rows = await rowsOf({
    [`Ann Lee_7_assignsubmission_file${end}lab.zip`]: good,
    [`Ann Lee_7_assignsubmission_onlinetext${end}onlinetext.html`]: '',
    [`Bo Müller_8_assignsubmission_file${end}kernel.c`]: wrong['kernel.c'],
    [`Cy Ng_9_assignsubmission_onlinetext${end}onlinetext.html`]: '',
  })
  expect(rows).toEqual(['7, Ann Lee, full', '8, Bo Müller, part', '9, Cy Ng, person'])
})

test('Blackboard, where the latest attempt counts', async () => {
  const rows = await rowsOf({
    'Lab_4_a_lee_attempt_2026-03-01-09-00-00.txt': 'Name: Ann Lee (a_lee)\r\nAssignment: Lab_4',
    'Lab_4_a_lee_attempt_2026-03-01-09-00-00_lab.zip': good,
    'Lab_4_a_lee_attempt_2026-03-02-08-00-00.txt': 'Name: Ann Lee (a_lee)\r\n',
    'Lab_4_a_lee_attempt_2026-03-02-08-00-00_lab.zip': bad,
    'Lab_4_b_m_attempt_2026-03-01-10-00-00_kernel.c': right['kernel.c'],
    'Lab_4_cng_attempt_2026-03-01-11-00-00.txt': 'Name: Cy Ng (cng)\n',
  })
  expect(rows).toEqual(['a_lee, Ann Lee, attempt 2, part', 'b_m, b_m, full', 'cng, Cy Ng, person'])
})

test('clones, inside the folder that was zipped', async () => {
  const clone = (name, files) => movedInto(`all/lab-4-${name}`, { ...files, '.git/HEAD': '' })
  const rows = await rowsOf({ ...clone('ann', right), ...clone('bo-m', wrong) })
  expect(rows).toEqual(['ann, ann, full', 'bo-m, bo-m, part'])
})

test('a plain folder, where students may say who they are', async () => {
  const rows = await rowsOf({
    'hw_2026_3_ann.zip': packSubmission(right, { id: 's1', name: 'Ann Lee' }),
    'hw_2026_3_bo.zip': packSubmission(wrong, { id: 's1', name: 'Bo' }),
    'cy.c': right['kernel.c'],
    'di/kernel.c': right['kernel.c'],
    'notes.c': '',
  })
  expect(rows).toEqual([
    'cy, cy, full, flagged',
    'di, di, full',
    's1, Ann Lee, full, flagged',
    's1, Bo, part, flagged',
    'notes, notes, person',
  ])
})

const section = (id) => packZip({ [`a_${id}_2_x.zip`]: good, [`b_${id + 1}_4_x.zip`]: bad })

test.each([
  ['a download in a zip', { 'in.zip': section(10) }, 2],
  ['two sections', { 'a.zip': section(10), 'b.zip': section(20), 'late.zip': good }, 5],
  ['names with dates', { 'ann_2026_03_01.zip': good, 'bo_2026_03_02.zip': good }, 2],
  ['names with a course', { 'ann_6004_4_lab.zip': good, 'bo_6004_4_lab.zip': good }, 2],
  ['loose files named for students', { 'ann_kernel.c': '', 'bo_kernel.c': '' }, 2],
  ['a folder of sources for each', { 'ann/kernel.c': '', 'bo/kernel.c': '' }, 2],
  ["one student's folders", { 'src/kernel.c': '', 'doc/report.pdf': '' }, 1],
  ["one student's zip and test", { 'lab.zip': good, 'my_test.c': '' }, 1],
])('%s', async (_, files, students) => {
  expect(await rowsOf(files)).toHaveLength(students)
})
