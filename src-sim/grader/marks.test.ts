/** What counts in which score: hidden checks, challenges, predictions and written answers. */
import { expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { ANSWERS_FILE, withAnswer } from './format/answers'
import { failedReport, gradeLab } from './grade-lab'
import { readLab } from './read-lab'
import { labFolder, solutionOf } from './testing/course'

const solution = solutionOf('interrupt-cycle')

/** Lab 1, with its table as the challenge, a hidden check, a marked prediction and an essay. */
function reading(change = (settings) => settings) {
  const folder = labFolder('interrupt-cycle')
  const settings = parse(folder['lab.yaml'])
  const [first, , branches, table] = settings.steps
  settings.steps = [first, branches, { ...table, challenge: true, files: ['table.uasm'] }]
  delete settings.order
  first.questions.find(({ id }) => id === 'xp').points = 4
  first.written = [{ id: 'why', ask: 'Why PC + 4?', points: 5 }]
  branches.checks[0].hidden = true
  change(settings)
  return readLab({ ...folder, 'lab.yaml': stringify(settings) })
}
const lab = reading().lab!
const answering = (id, answer) => ({ ...solution, [ANSWERS_FILE]: withAnswer({}, id, answer) })

test('a challenge stands outside the score, and a hidden check inside', () => {
  const report = gradeLab(lab, solution)
  expect(report).toMatchObject({ score: 3, maxScore: 7, challengeScore: 3, challengeMaxScore: 3 })
  expect(report.checks.map(({ hidden }) => hidden)).toEqual([undefined, true, undefined, undefined])
  expect(failedReport(lab, 'No.')).toMatchObject({ maxScore: 7, challengeMaxScore: 3 })
  expect(lab.order).toBeUndefined()
})

test('a challenge that is untouched, absent or does not build costs nothing else', () => {
  const { 'table.uasm': _, ...absent } = solution
  for (const [project, message] of [
    [absent, 'Not attempted: write it in table.uasm.'],
    [{ ...solution, 'table.uasm': lab.starter['table.uasm'] }, 'Not attempted'],
    [{ ...solution, 'table.uasm': 'BR(' }, 'does not build'],
  ]) {
    const report = gradeLab(lab, project)
    expect(report).toMatchObject({ score: 3, challengeScore: 0, diagnostics: [] })
    expect(report.challenges[0].message).toContain(message)
  }
})

test.each([
  ['0x40C', 4, 'is what the machine does'],
  ['0x408', 0, 'The prediction, 0x408, is not what the machine does.'],
  ['soon', 0, 'Give a number'],
  [' ', 0, 'No prediction was handed in.'],
])('the marked prediction "%s" earns %i', (prediction, score, message) => {
  expect(gradeLab(lab, answering('xp', prediction), { checks: ['xp'] }).checks).toMatchObject([
    { score, maxScore: 4, message: expect.stringContaining(message) },
  ])
})

test('a written answer is handed on, and earns nothing by itself', () => {
  expect(gradeLab(lab, answering('why', 'As a call does.'), { checks: [] })).toMatchObject({
    maxScore: 0,
    written: [{ id: 'why', ask: 'Why PC + 4?', points: 5, answer: 'As a call does.' }],
  })
})

test.each(['{', '[]', '{ "version": 2, "answers": {} }'])(
  'answers of %s cost only their own points, and are never overwritten',
  (text) => {
    const project = { ...solution, [ANSWERS_FILE]: text }
    const { score, checks, written } = gradeLab(lab, project)
    expect(score).toBe(3)
    expect(checks[0].message).toContain('answers.json cannot be read')
    expect(written[0].answer).toContain('answers.json cannot be read')
    expect(() => withAnswer(project, 'xp', '1')).toThrow('cannot be read')
  },
)

test.each([
  [({ steps }) => (steps[1].checks[0].id = 'xp'), "There is already a check with the id 'xp'."],
  [({ steps }) => (steps[0].written[0].id = 'xp'), "There is already a question with the id 'xp'."],
  [({ steps }) => (steps[2].files = ['tabel.uasm']), "Did you mean 'starter/table.uasm'?"],
  [({ steps }) => (steps[1].challenge = true), 'not hidden and not in a challenge'],
])('a lab is refused: %#', (change, message) => {
  expect(reading(change).diagnostics[0].message).toContain(message)
})

test('a given file need not be handed in, and a file of the work must be', () => {
  const { 'handlers.uasm': handlers, 'branches.uasm': branches, ...rest } = solution
  const scoreOf = (files) => gradeLab(lab, { ...rest, ...files }).score
  expect(scoreOf({ 'branches.uasm': branches })).toBe(3)
  expect(gradeLab(lab, { ...rest, 'handlers.uasm': handlers }).diagnostics[0].message).toContain(
    'branches.uasm',
  )
})
