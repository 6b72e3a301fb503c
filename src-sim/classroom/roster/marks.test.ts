import { expect, test } from 'vitest'
import { packZip } from '../../grader/submission'
import { decodeSource, encodeSource } from '../../source/encoding'
import { gradeZip, lab, right, wrong } from '../testing/downloads'
import { chooseMarkColumn, fillRoster } from './marks'
import { rosterNotes, withRoster } from './matching'
import { readRoster } from './roster'

const [good, bad] = [packZip(right), packZip(wrong)]
const canvas = await gradeZip({
  'leeann_1011_1_lab.zip': good,
  'mullerbo_1012_2_lab.zip': bad,
  'ngcy_1013_text.html': '',
  'stranger_99_3_lab.zip': good,
})
const { score, maxScore } = canvas.grades[1]
const part = (possible) => Math.round((100 * possible * score) / maxScore) / 100

const gradebook = (ann, bo) =>
  [
    'Student,ID,SIS User ID,Quiz (70),Lab 4: Round robin (71),Current Score',
    ',,,,Manual Posting,',
    '    Points Possible,,,5.00,25.00,(read only)',
    `"Lee, Ann",1011,1012,4,${ann},80`,
    `"Müller, Bo",1012,007,,${bo},0`,
    '"Ng, Cy",1013,s3,,,0',
    '"Ok, Di",1014,99,,,0',
    '',
  ].join('\n')

function fill(bytes, report, wanted) {
  const roster = readRoster('roster.csv', bytes instanceof Uint8Array ? bytes : encodeSource(bytes))
  const filled = fillRoster(roster, chooseMarkColumn(roster, lab, wanted), report)
  const notes = [...filled.notes, ...rosterNotes(roster, report.rows)]
  return { ...decodeSource(filled.bytes), notes, roster }
}

test("Canvas's gradebook comes back with one column filled in, and the gaps named", () => {
  const { text, notes } = fill(gradebook('', ''), canvas)
  expect(text).toBe(gradebook(25, part(25)))
  expect(notes).toEqual([
    `"Lab 4: Round robin (71)" gets 2 marks, scaled from ${maxScore} to 25 points.`,
    'ngcy (1013) needs a person, and has no mark yet.',
    'stranger (99) matches no row of roster.csv.',
    'Ok, Di (1014) handed in nothing.',
  ])
})

test.each([
  ['a title', (text) => `Student ID list,,\n\n${text}`],
  ['empty rows', (text) => text.replaceAll('\n', '\n,,,,,\n\n')],
  ['a sep= line', (text) => `sep=,\r\n${text}`],
  ['Windows-1252', (text) => encodeSource(text, { encoding: 'windows-1252', lineEnd: '\r' })],
])('a roster saved with %s gives the same marks', (_, saved) => {
  const { text, format } = fill(saved(gradebook('', '')), canvas)
  expect([text, format.encoding]).toEqual([gradebook(25, part(25)), 'utf-8'])
})

test.each([
  ['12.500', '12.5'],
  ['"1,000.00"', '1000'],
  ['"1.000,00"', '1000'],
  ['１２', '12'],
])('%s points possible, in any language and column order', (possible, mark) => {
  const { text } = fill(`ID,Lab (1),Estudiante\n,${possible},Puntos posibles\n1011,,Ann\n`, canvas)
  expect(text).toContain(`1011,${mark},Ann`)
})

test('semicolons and decimal commas are kept, and ids survive a spreadsheet', () => {
  const { text } = fill('Student;ID;Lab (1)\nPoints Possible;;2,50\nAnn;1.011;\n', canvas)
  expect(text).toContain('Ann;1.011;"2,5"\n')
})

test("Moodle's worksheet keeps its columns, takes comments, and tells who was late", async () => {
  const { rows } = await gradeZip({
    'Ann Lee_7_assignsubmission_file/lab.zip': good,
    'Bo_8_assignsubmission_file/lab.rar': '',
  })
  const sheet = (ann, bo, comment) =>
    'Identifier,Full name,Status,Grade,Maximum Grade,Last modified (grade),Feedback comments\n' +
    `Participant 7,Ann Lee,Submitted - 2 hours late,${ann},100.00,-,\n` +
    `Participant 8,Bo,Submitted,${bo},100.00,-,${comment}\n`
  const noteOf = (row) => (row === rows[1] ? { mark: maxScore / 2, comment: '=1+1' } : undefined)
  const { text, roster } = fill(sheet('', '', ''), { rows, noteOf })
  expect(text).toBe(sheet(100, 50, "'=1+1"))
  expect(withRoster(roster, rows).map(({ grade }) => grade.late)).toEqual([true, false])
})

test("Blackboard's file stays UTF-16 with tabs", async () => {
  const report = await gradeZip({ 'Lab 4_alee_attempt_2026-03-01-09-00-00_lab.zip': good })
  const file = (mark) =>
    'Last Name\tUsername\tTotal [Total Pts: up to 30 Score] |1\tLab 4 [Total Pts: 20 Score] |2\n' +
    `Lee\tALee\t\t${mark}\n`
  const format = { encoding: 'utf-16le', bom: true, lineEnd: '\r\n' }
  expect(fill(encodeSource(file('Needs Grading'), format), report)).toMatchObject({
    text: file(20),
    format,
  })
})

test('any list with ids will do for a plain folder', async () => {
  const report = await gradeZip({ 'alee.zip': good, 'bo.zip': good })
  const { text, notes } = fill('Name,Email\nAnn,alee@x.edu\nBo,bo@x.edu\nBob,bo@y.edu\n', report)
  expect(text).toBe(`Name,Email,Mark\nAnn,alee@x.edu,${maxScore}\nBo,bo@x.edu,\nBob,bo@y.edu,\n`)
  expect(notes).toContain('bo matches more than one row of roster.csv.')
})

test('a column is never guessed between two', () => {
  const two = 'Student,ID,Lab 3 (1),Lab 4 (2)\nAnn,1011,,\n'
  expect(() => fill(two, canvas)).toThrow('"Lab 3 (1)", "Lab 4 (2)". Name one with --column')
  expect(fill(two, canvas, 'lab 4').text).toContain(`Ann,1011,,${maxScore}`)
})

test.each([
  [packZip({ a: '' }), 'it is a workbook. Save it as CSV'],
  ['Name,Age\nAnn,20', 'it has no heading such as ID'],
  ['Student,ID\n"Ann,1011\n', 'line 2'],
  ['Identifier,Grade,Maximum grade\nParticipant 1011,,10', 'No row of roster.csv matches'],
])('a roster that cannot be used says why (%#)', (text, message) => {
  expect(() => fill(text, canvas)).toThrow(message)
})
