import { expect, test } from 'vitest'
import { builtInLab } from '../built-in-labs'
import { solutionOf } from '../testing/course'
import { mutantsOf } from './mutants'
import { tryMutants } from './try-mutants'

const changes = (file, before, after) =>
  mutantsOf({ [file]: before }, { [file]: after }).map(({ becomes }) => becomes)

test.each([
  ['x = y + 1; // 2 + 2', ['x = y - 1;', 'x = y + 2;', 'x = y + 0;', ';']],
  [
    'if (!a && b) return -c;',
    [
      'if (a && b) return -c;',
      'if (!a || b) return -c;',
      'if (!a && b) return +c;',
      'if (!a && b) ;',
    ],
  ],
  [
    'for (p = q; p < N; p++) g("1+1");',
    [
      'p <= N; p++) g("1+1");',
      'p < (N - 1); p++) g("1+1");',
      'p < N; p--) g("1+1");',
      'p < N; p++) ;',
    ].map((rest) => `for (p = q; ${rest}`),
  ],
  ['case A: *p = a ? b : c;', ['case A: ;']],
])('C: %s', (line, expected) => {
  const around = (code) => `void f(void) {\r\n  given(1 + 1);\r\n  ${code}\r\n}`
  expect(changes('a.c', around(''), around(line))).toEqual(expected)
})

test.each([
  [
    'a: SUBC(XP, 4, XP) // 1',
    ['a:', 'a: ADDC(XP, 4, XP)', 'a: SUBC(XP, 8, XP)', 'a: SUBC(XP, 0, XP)'],
  ],
  ['CMOVE(0, R1) | was CMOVE(1, R1), too', ['', 'CMOVE(1, R1)']],
  ['.macro GO(r) JMP(r)', ['.macro GO(r)']],
  ['.include "lib/4.uasm"', []],
])('assembly: %s', (line, expected) => {
  expect(changes('a.uasm', '', line)).toEqual(expected)
})

test('a mutant is killed, survives, is excused, or is no mutant', () => {
  const lab = builtInLab('round-robin')!
  const find = 'Cur = (Cur + 1) % N;'
  const replace = `${find}\nint spare = 7;\nspare++;\n#define UNUSED 1`
  const solution = solutionOf('round-robin', { file: 'kernel.c', find, replace })
  const wanted = ['Cur = (Cur + 0) % N;', 'int spare = 8;', 'spare--;', '#define UNUSED 2']
  const mutants = mutantsOf(lab.starter, solution).filter(
    ({ line, becomes }) =>
      wanted.includes(becomes) || (line === 'int spare = 7;' && becomes === ';'),
  )
  const excuse = { file: 'kernel.c', line: 'spare++;', because: 'Nothing reads it.' }
  expect([...tryMutants(lab, solution, mutants, [excuse])].map(([, fate]) => fate)).toEqual([
    { kind: 'killed', check: 'turns' },
    { kind: 'survived' },
    { kind: 'void' },
    { kind: 'excused', excuse },
    { kind: 'void' },
  ])
})
