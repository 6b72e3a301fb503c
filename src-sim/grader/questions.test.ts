import { expect, test } from 'vitest'
import { builtInLab } from './built-in-labs'
import { answerQuestion } from './questions'
import { readLab } from './read-lab'
import { labFolder, replayed, solutionOf } from './testing/course'

const lab = builtInLab('interrupt-cycle')!

test.each([
  ['xp', '0x40C', true],
  ['xp', ' 1,036 ', true],
  ['xp', '0x408', false],
  ['xp', '0000040C', true],
  ['xp', '1036', true],
  ['pc', '80000008', true],
  ['pc', '80000004', false],
  ['pc', '0x8000_0008', true],
  ['pc', '8', false],
  ['pcsel', '4', true],
  ['pcsel', '3', false],
])('%s: %s is %s', (id, prediction, correct) => {
  expect(answerQuestion(lab, id, lab.starter, prediction)).toMatchObject({
    answered: true,
    correct,
  })
})

test.each(['', 'PC + 4', 'soon'])('"%s" is no number, and gives nothing away', (prediction) => {
  expect(answerQuestion(lab, 'xp', lab.starter, prediction)).toEqual({
    answered: false,
    message: 'Give a number: in decimal, or in hexadecimal after 0x.',
  })
})

test('the answer comes from the emulator, and its moment shows it', () => {
  const folder = labFolder('interrupt-cycle')
  const user = folder['starter/user.uasm'].replace('. = 0x400', '. = 0x800')
  const moved = readLab({ ...folder, 'starter/user.uasm': user }).lab!
  const result = answerQuestion(moved, 'xp', moved.starter, '0x40C')
  expect(result).toMatchObject({ correct: false, actual: '0x0000080C' })
  expect(result.explanation).toContain('XP is 0x0000080C')
  expect(replayed(result.moment).register(30)).toBe(0x80c)
})

test("a question about the student's kernel waits until that kernel works", () => {
  const roundRobin = builtInLab('round-robin')!
  expect(answerQuestion(roundRobin, 'fifth-switch', roundRobin.starter, 'P2')).toEqual({
    answered: false,
    message:
      'The run ends before context switch number 5. Finish the steps before this question first.',
  })
  const backwards = solutionOf('round-robin', {
    file: 'kernel.c',
    find: 'Cur + 1',
    replace: 'Cur + N - 1',
  })
  expect(answerQuestion(roundRobin, 'fifth-switch', backwards, 'P2')).toMatchObject({
    correct: false,
    actual: 'P1',
  })
})
