import { expect, test } from 'vitest'
import { withConstant } from './constants'

test.each([
  ['#define Q 2 // ticks\nint x = Q;', '#define Q 9 // ticks\nint x = Q;'],
  ['#  define Q (2 * 3)', '#  define Q 9'],
  ['enum { A, Q = 100, B };', 'enum { A, Q = 9, B };'],
  ['static const char Q = 1 + 1;', 'static const char Q = 9;'],
  ['Q = 4\r\nCMOVE(Q, R0)', 'Q = 9\nCMOVE(Q, R0)'],
])('%s is changed', (text, changed) => expect(withConstant(text, 'Q', 9)).toBe(changed))

test.each([
  '// #define Q 2',
  'if (Q == 2) QQ = 3;',
  '#define Q(p) 2',
  '#define Q',
  'int Q = 1 +\n 2;',
  '#define Q MAX(1, 2)',
])('%s is left alone', (text) => expect(withConstant(text, 'Q', 9)).toBe(text))
