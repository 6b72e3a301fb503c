import { expect, test } from 'vitest'
import { builtInLab } from '../../grader/built-in-labs'
import { solutionOf } from '../../grader/testing/course'
import { libraryTexts } from '../../source/library'
import { lab, right } from '../testing/downloads'
import { findSimilar } from './find-similar'
import { filesToCompare } from './matches'

const LOTTERY = `
static unsigned seed = 7;
int draw(int *tickets, int count) {
  int total = 0;
  for (int i = 0; i < count; i++) total += tickets[i];
  seed = seed * 1103515245 + 12345;
  int winner = (seed >> 16) % total;
  for (int i = 0; i < count; i++) {
    if (winner < tickets[i]) return i;
    winner -= tickets[i];
  }
  return count - 1;
}`
const STRIDE = `
struct Account { long pass, stride; } accounts[16];
int lowest(void) {
  struct Account *best = accounts, *each = accounts + 1;
  while (each != &accounts[N]) {
    best = each->pass - best->pass < 0 ? each : best;
    ++each;
  }
  best->pass += best->stride ? best->stride : 1;
  return best - accounts;
}`
const withCode = (code) => ({ ...right, 'kernel.c': right['kernel.c'] + code })
const disguised = (files) => ({
  ...files,
  'kernel.c': files['kernel.c']
    .replace(/\b(seed|draw|tickets|total|winner|i|TOD)\b/g, 'my_$1')
    .replace(/;\n/g, '; // mine\n\n')
    .replace('12345', '99'),
})

function compare(projects, starter = lab.starter) {
  const students = projects.map((files, row) => ({ row, files: filesToCompare(files, starter) }))
  return findSimilar([{ starter, students }])
}

test('a renamed copy is found and shown, and other answers are left alone', () => {
  const copy = disguised(withCode(LOTTERY))
  const { matches, groups } = compare([withCode(LOTTERY), right, copy, withCode(STRIDE), right])
  expect([matches.length, groups]).toEqual([1, [[0, 2]]])
  const [left, other] = matches[0].excerpts.at(-1)
  expect(left.lines).toContain('    winner -= tickets[i];')
  expect(left.lines.join()).not.toContain('void Boot')
  expect(other.lines).toContain('    my_winner -= my_tickets[my_i]; // mine')
  expect(copy['kernel.c'].split('\n')[other.line - 1]).toBe(other.lines[0])
})

test('a few who share make a group, and what most of the class wrote does not', () => {
  const classOf = (sharing) =>
    Array.from({ length: 12 }, (_, row) => (row < sharing ? withCode(LOTTERY) : right))
  expect(compare(classOf(4)).groups).toEqual([[0, 1, 2, 3]])
  expect(compare(classOf(8)).matches).toEqual([])
})

test.each(['round-robin', 'interrupt-cycle', 'time-of-day'])(
  'the short answer to %s is alike by nature',
  (id) => {
    const { starter, steps } = builtInLab(id)
    const answer = solutionOf(id)
    for (const file of steps.flatMap((step) => (step.challenge ? step.files : [])))
      delete answer[file]
    expect(compare([answer, answer], starter).matches).toEqual([])
  },
)

test('so is saving every register', () => {
  const stores = Array.from({ length: 31 }, (_, r) => `ST(R${r}, Saved + ${4 * r})`).join('\n')
  const project = { ...right, 'save.uasm': stores }
  expect(compare([project, project]).matches).toEqual([])
})

test('text pasted from the library is named', () => {
  const path = '<library>/kernel/semaphores.c'
  const { matches, groups } = compare([right, withCode(libraryTexts[path])])
  expect([matches.map(({ left, right }) => [left, right]), groups]).toEqual([[[1, path]], []])
})
