import { describe, expect, test } from 'vitest'
import { MAX_DIAGNOSTICS, MAX_EXPRESSION_HEIGHT } from './limits'
import { messages, run } from './testing/running'

const inMain = (body) =>
  `int f(int x) { return x; } int main(void) { int x = 1, a[2] = {1, 1}; char c = 1; ${body} }`
const numbered = (count, line) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n')

const NESTED = {
  parentheses: (n) => inMain(`return ${'('.repeat(n)}x${')'.repeat(n)};`),
  blocks: (n) => inMain(`${'{'.repeat(n)}return x;${'}'.repeat(n)}`),
  ifs: (n) => inMain(`${'if (x) '.repeat(n)}return x;`),
  loops: (n) => inMain(`${'for (;;) '.repeat(n)}return x;`),
  prefixes: (n) => inMain(`return ${'!'.repeat(2 * (n >> 1))}x;`),
  casts: (n) => inMain(`return ${'(char)'.repeat(n)}x;`),
  sizeofs: (n) => inMain(`return ${'sizeof '.repeat(n)}x / 4;`),
  calls: (n) => inMain(`return ${'f('.repeat(n)}x${')'.repeat(n)};`),
  subscripts: (n) => inMain(`return ${'a['.repeat(n)}x${']'.repeat(n)};`),
  assignments: (n) => inMain(`return ${'c = '.repeat(n)}x;`),
  choices: (n) => inMain(`return ${'!x ? 0 : '.repeat(n)}x;`),
  'statement expressions': (n) => inMain(`return ${'({'.repeat(n >> 1)}x${';})'.repeat(n >> 1)};`),
  'compound literals': (n) => inMain(`return ${'(int){'.repeat(n)}x${'}'.repeat(n)};`),
  initialisers: (n) => inMain(`int y = ${'{'.repeat(n)}x${'}'.repeat(n)}; return y;`),
  declarators: (n) => inMain(`int ${'('.repeat(n)}y${')'.repeat(n)} = 1; return y;`),
  pointers: (n) => inMain(`int ${'*'.repeat(n)}p = 0; return !p;`),
  arrays: (n) => inMain(`char b${'[1]'.repeat(n)} = {1}; return sizeof b;`),
  parameters: (n) => inMain(`int g${'(int '.repeat(n >> 1)}${')'.repeat(n >> 1)}; return 1;`),
  typeofs: (n) => inMain(`${'typeof('.repeat(n)}int${')'.repeat(n)} y = 1; return y;`),
  structs: (n) => inMain(`${'struct { '.repeat(n)}char c; ${'} s; '.repeat(n)} return sizeof s;`),
  typedefs: (n) =>
    inMain(
      `typedef char T0; ${numbered(n, (i) => `typedef struct { T${i} m; } T${i + 1};`)} return sizeof(T${n});`,
    ),
}

describe.each(Object.entries(NESTED))('nested %s', (_name, program) => {
  test('work 190 deep', () => expect(run(program(190)).result).toBe(1))
  test('are refused 5,000 deep', () => {
    expect(messages(program(5000))).toEqual([
      expect.stringContaining('nested more than 200 levels'),
    ])
  })
})

const CHAINS = {
  '+': (n) => inMain(`return c${' + c'.repeat(n)} - ${n};`),
  'mixed signs': (n) => inMain(`return x${' * 1u * 1l'.repeat(n >> 1)};`),
  '==': (n) => inMain(`return c${' == c'.repeat(n)};`),
  '&&': (n) => inMain(`return x${' && x'.repeat(n)};`),
  ',': (n) => inMain(`return x${', x'.repeat(n)};`),
  pointers: (n) => inMain(`return *(a${' + x - x'.repeat(n >> 1)});`),
  '->': (n) =>
    inMain(`struct N { struct N *n; int v; } s = {&s, 1}; return s.n${'->n'.repeat(n)}->v;`),
  'chains within chains': (n) =>
    inMain(`return ${'('.repeat(10)}x${`${' * x'.repeat(Math.floor(n / 10))})`.repeat(10)};`),
}

describe.each(Object.entries(CHAINS))('a chain of %s', (_name, program) => {
  test('works up to the limit', () =>
    expect(run(program(MAX_EXPRESSION_HEIGHT - 4)).result).toBe(1))
  test('is refused past it', () => {
    expect(messages(program(5000))).toEqual([expect.stringContaining('chains more than')])
  })
})

test('lists have no limit', () => {
  const elseIfs = numbered(1500, (i) => `if (x == ${1500 - i}) return ${i}; else`)
  expect(run(inMain(`${elseIfs} return -1;`)).result).toBe(1499)
  const labels = numbered(1500, (i) => `case ${i}:`)
  expect(run(inMain(`switch (1234) ${labels} return 7;`)).result).toBe(7)
})

test('a function too long for a branch to cross still works, in kernel mode', () => {
  const body = numbered(130, () => 's = t; t = s;')
  const { result, machine } = run(`
    struct { int words[32]; } s, t;
    int same(int x) { return x; }
    int main(void) {
      int sum = 0;
      for (int i = 0; i < 6; i++) {
        switch (i) { case 0: case 1: case 2: case 3: case 4: sum += same(100000); }
        ${body} ${body}
      }
      return same(sum);
    }`)
  expect([result, machine.pc >>> 31]).toEqual([500000, 1])
})

test.each([
  ['char a[100 << 20];', 'larger than the largest memory'],
  ['struct { char a[60 << 20], b[60 << 20]; } s;', 'larger than the largest memory'],
  ['int a[] = {[2000000000] = 1};', 'larger than the largest memory'],
  ['char a[] = {[0 ... 50000000] = 1};', 'repeat more than'],
  ['char a[40 << 20], b[40 << 20];', '64 MiB'],
])('%s is refused', (declaration, cause) => {
  expect(messages(`${declaration} int main(void) {}`)).toEqual([expect.stringContaining(cause)])
})

test('a flood of errors is cut off', () => {
  expect(messages(inMain('1 = 2; '.repeat(1000)))).toHaveLength(MAX_DIAGNOSTICS)
})

test('the longest chain works inside the deepest nesting', () => {
  const chain = `c${' == c'.repeat(MAX_EXPRESSION_HEIGHT)}`
  expect(run(inMain(`${'for (; x; ) '.repeat(195)} return ${chain};`)).result).toBe(1)
})

test.each([80, 320])('a program of %i functions of 600 bytes calls from end to end', (count) => {
  const functions = numbered(
    count,
    (i) => `int f${i + 1}(void) { s = t; t = s; return f${i}() + 1; }`,
  )
  const source = `struct { int words[32]; } s, t; int f${count}(void);
    int main(void) { return f${count}(); }
    int f0(void) { return 0; } ${functions}`
  const { result, machine } = run(source)
  expect([result, machine.pc >>> 31]).toEqual([count, 1])
})

test.each([
  [inMain(`\n${'if (x == 1) x++;\n'.repeat(300_000)}`), '133331:4', '1,200,000 tokens of code'],
  [
    `char *s[] = {\n${'"",\n'.repeat(250_001)}};`,
    '250002:1',
    '250,000 global declarations and strings',
  ],
  [
    `#define T 0,0,0,0,0,0,0,0,0,0,\nchar t[] = {\n${'T\n'.repeat(150_001)}};`,
    '150003:1',
    '1,500,000 values',
  ],
  [numbered(100_001, (i) => `f${i}() {}`), '100001:11', '100,000 functions'],
  [
    `struct { int w[32]; } s, t;\nint main(void) { ${'s = t;'.repeat(40_000)} }`,
    '2:5',
    '2,000,000 instructions',
  ],
])(
  'a program that is too large is told which limit it passes, and where (%#)',
  (source, place, limit) => {
    expect(messages(source)).toEqual([
      expect.stringMatching(`^${place}: .*too large.*limit of ${limit}`),
    ])
  },
)

test('a table too large to hold as tokens or statements has every value, and its errors their places', () => {
  const table = (last) => `#define V(n) n * 7
    static const int t[] = {${numbered(120_000, (i) => `V(${i}),`)} [120000 ... 120009] = ${last}};
    int main(void) { int wrong = 0; for (int i = 0; i < 120000; i++) wrong += t[i] != V(i); return wrong + t[120005]; }`
  expect(run(table('5')).result).toBe(5)
  expect(messages(table('five'))).toEqual([
    expect.stringMatching(/^120001:34: .*'five' is not declared/),
  ])
})
