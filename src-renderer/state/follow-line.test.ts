import { expect, test } from 'vitest'
import { followLine } from './follow-line'

test.each([
  ['a line added above', 'a b c', 'x a b c', 2, 3, true],
  ['a line added below', 'a b c', 'a b x c', 2, 2, true],
  ['a line removed above', 'a b c', 'b c', 2, 1, true],
  ['edits on both sides', 'a b c d', 'x y b z', 2, 3, true],
  ['the second of two equal lines', 'a i i b', 'x y i i z', 3, 4, true],
  ['typing in the line', 'a b c', 'a bb c', 2, 2, false],
  ['the line removed', 'a b c', 'a c', 2, 2, false],
  ['the last line removed', 'a b c', 'a b', 3, 2, false],
])('%s', (_, before, after, from, line, exact) => {
  expect(followLine(before.split(' '), after.split(' '), from)).toEqual({ line, exact })
})
