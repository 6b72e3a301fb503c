import { describe, expect, test } from 'vitest'
import { filesInMemory } from '../../source/files'
import { withLibrary } from '../../source/library'
import { decodeLiteral } from './escapes'
import { preprocess } from './preprocess'

function run(text, others = {}, defines = {}) {
  const files = withLibrary(filesInMemory({ 'main.c': text, ...others }))
  const result = preprocess({ file: 'main.c', files, defines })
  return { ...result, tokens: result.tokens.slice() }
}

function expanded(text, others = {}, defines = {}) {
  const { tokens, diagnostics } = run(text, others, defines)
  expect(diagnostics).toEqual([])
  return tokens
    .map((token) => token.text)
    .join(' ')
    .trim()
}

const problems = (text, others = {}) =>
  run(text, others).diagnostics.map((d) => `${d.file}:${d.line}:${d.column} ${d.message}`)

describe('tokens', () => {
  test.each([
    ['a+++b', 'a ++ + b'],
    ['x<<=1>>2...', 'x <<= 1 >> 2...'],
    ['1.5e+3+0x1F', '1.5e+3 + 0x1F'],
    ['L"a\\"b"\'\\\'\'', 'L"a\\"b" \'\\\'\''],
    ['a/* x\ny */b // c\nd', 'a b d'],
    ['ab\\\ncd "x\\\r\ny" // \\\nhidden', 'abcd "xy"'],
    ['a<:1:><%%>', 'a [ 1 ] { }'],
    ['a\u00A0b\rc', 'a b c'],
  ])('%j', (text, tokens) => expect(expanded(text)).toBe(tokens))

  test('keep their written place across splices', () => {
    const [, second] = run('a \\\n  b').tokens
    expect(second).toMatchObject({ line: 2, column: 3, length: 1 })
  })

  test('from a macro lie at its use, and from an argument where they were written', () => {
    const { tokens } = run('#define IN(x) 1+x\n#define OUT(x) IN(x)\n  OUT(y)')
    expect(tokens[0]).toMatchObject({ text: '1', line: 3, column: 3, length: 3, macro: 'OUT' })
    expect(tokens[2]).toMatchObject({ text: 'y', line: 3, column: 7, macro: undefined })
  })

  test.each([
    ['"a\\n\\101\\x42\\0"', [97, 10, 65, 66, 0]],
    ['"é\\u20AC"', [0xc3, 0xa9, 0xe2, 0x82, 0xac]],
    ['L"é\\x1234"', [0xe9, 0x1234]],
    ["'\\\\'", [92]],
  ])('%s decodes', (text, units) => expect(decodeLiteral(text).units).toEqual(units))
})

describe('macros', () => {
  test.each([
    ['#define A A+B\n#define B A\nA B', 'A + A A + B'],
    ['#define f(x) x*g\n#define g(x) f(x)\nf(2)(9)', '2 * 9 * g'],
    ['#define f(x) [x]\nf f\n(1) f((a,b)) f()', 'f [ 1 ] [ ( a , b ) ] [ ]'],
    ['#define f (x) x\nf', '( x ) x'],
    ['#define id(x) x\n#define me me+1\nid(id(me))', 'me + 1'],
    ['#define s(x) #x\ns( a  +\nb "c\\n" \'"\') s()', '"a + b \\"c\\\\n\\" \'\\"\'" ""'],
    ['#define s(x) #x\n#define x(y) s(y)\n#define N 4\ns(N) x(-N N)', '"N" "-4 4"'],
    ['#define j(a,b,c) a##b##c\nj(1,2,3) j(,4,5) j(6,,7) j(8,9,) j(,,) j(,,x)', '123 45 67 89 x'],
    ['#define j(a,b) x a##b\nj(,y) j(p q,r s) j(<,<)', 'x y x p qr s x <<'],
    ['#define j(a,b) a##b\n#define AB 1\n#define A 2\nj(A,B)', '1'],
    ['#define hh # ## #\n#define s(a) #a\n#define m(a) s(a)\nm(x hh y)', '"x ## y"'],
    ['#define v(a,...) a(__VA_ARGS__) #__VA_ARGS__\nv(f,1, 2) v(g)', 'f ( 1 , 2 ) "1, 2" g ( ) ""'],
    ['#define p(f,...) q(f,##__VA_ARGS__)\np(1) p(1,2,3)', 'q ( 1 ) q ( 1 , 2 , 3 )'],
    ['#define p(rest...) q(rest)\np(1,2)', 'q ( 1 , 2 )'],
    ['#define f(x) x\nf(\n#ifdef f\n1\n#else\n2\n#endif\n)', '1'],
    ['#define A 1\n#undef A\nA', 'A'],
    ['#define A 1\n#pragma push_macro("A")\n#undef A\nA _Pragma("pop_macro(\\"A\\")") A', 'A 1'],
    ['#define L __LINE__\nL __FILE__\n#line 70 "x.c"\nL __FILE__', '2 "main.c" 70 "x.c"'],
    ['__COUNTER__ __COUNTER__', '0 1'],
    ['#define E\nE # define X', '# define X'],
  ])('%j', (text, tokens) => expect(expanded(text)).toBe(tokens))

  test('come from the request too', () => expect(expanded('N', {}, { N: '1+2' })).toBe('1 + 2'))

  test('are listed with their uses', () => {
    const { uses } = run('#define N 4\n#if N\nN\n#endif')
    expect(uses.map((use) => [use.location.line, use.definition.location?.line])).toEqual([
      [2, 1],
      [3, 1],
    ])
  })
})

describe('conditions', () => {
  test.each([
    '1 + 2 * 3 == 7 && 7 / 2 == 3 && -7 % 2 == -1',
    '-1 < 0 && -1 > 0u && (1 ? -1 : 0u) > 0',
    '1 << 40 > 0xFFFFFFFF && -8 >> 1 == -4 && 010 == 8',
    "'a' == 97 && '\\377' < 0",
    'defined ONE && defined(ONE) && !defined TWO && !unknown && ONE',
    '1 || 1 / 0',
    '0 ? 1 / 0 : ~0',
  ])('%s holds', (condition) => {
    expect(expanded(`#define ONE 1\n#if ${condition}\nyes\n#else\nno\n#endif`)).toBe('yes')
  })

  test('choose one branch, and ignore what the others hold', () => {
    const text =
      "#if 0\n#if 1\na\n#else\nb\n#endif\ndon't @\n#bad\n#elif 1\nc\n#elif 1/0\nd\n#else\ne\n#endif"
    expect(expanded(text)).toBe('c')
  })
})

describe('includes', () => {
  test('are sought beside the includer, then in the project, then in the library', () => {
    const files = {
      'a/x.h': '#include "y.h"\n#include "z.h"',
      'a/y.h': 'near',
      'y.h': 'far',
      'z.h': 'z',
    }
    expect(expanded('#include "a/x.h"', files)).toBe('near z')
    expect(expanded('#include "timeslice.h"', { 'timeslice.h': 'mine' })).toBe('mine')
    expect(expanded('#include "timeslice.h"\nSVC_YIELD')).toMatch(/ 4$/)
  })

  test('may be computed, and may happen once', () => {
    const files = { 'x.h': '#pragma once\nx' }
    expect(expanded('#define H <x.h>\n#include H\n#include "x.h"', files)).toBe('x')
  })
})

describe('errors', () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}\n`).join('')
  test.each([
    ['#inclde "x.h"', /1:2 .*Did you mean 'include'/],
    ['#include "timeslise.h"', /1:10 .*Did you mean 'timeslice.h'/],
    ['#include "../x.h"', /Cannot find \.\.\/x\.h/],
    ['#include "/etc/passwd"', /cannot leave/],
    ['#include "main.c"', /cycle: main.c → main.c/],
    ['#if 1\n', /1:2 This #if has no #endif/],
    ['#endif', /has no #if/],
    ['#if 1\n#else\n#else\n#endif', /3:2 .*after the #else/],
    ['#if 1 +\n#endif', /needs a whole number/],
    ['#if 1/0\n#endif', /divides by zero/],
    ["#error don't", /#error don't/],
    ['#define f(a,a)', /two parameters/],
    ['#define f(a) #b', /followed by one of/],
    ['#define f(a) a\n f(1,2)', /2:2 .*takes 1 argument, not 2/],
    ['#define f(a) a\nf(1', /no closing '\)'/],
    ['#define f(a) a##+\nf(1)', /does not make one token/],
    ['#define A 1\n#define A 2', /defined differently at main.c:1/],
    ['x = "abc', /1:5 This string has no closing/],
    ['x /* y', /1:3 This comment is never closed/],
    ['x – 1', /1:3 – is an en dash/],
    ['puts("hi”);', /curly right double quote/],
    [`${doubling}M40`, /41:1 The macro 'M40' expands to more than/],
    [`#define f(x) x\n${'f('.repeat(300)}${')'.repeat(300)}`, /nested more than 200/],
    [
      `#define d(x) x##x\n#define e(x) d(x)\n${'e('.repeat(60)}a${')'.repeat(60)}`,
      /expands to more/,
    ],
    [`#if ${'('.repeat(5000)}\n#endif`, /nested more than 200/],
  ])('case %#', (text, message) => {
    expect(problems(text)).toEqual([expect.stringMatching(message)])
  })
})
