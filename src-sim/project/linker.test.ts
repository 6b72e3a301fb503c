import { describe, expect, test } from 'vitest'
import { PAGE_BYTES } from '../isa/architecture'
import { addressesOfLine, functionAt, lineAt, symbolNamed } from './debug-lookup'
import { built, problems, project, wordsOf } from './testing/builds'
import { outcome } from './testing/runs'

const kernel = (files: Record<string, string>, more = {}) =>
  project({ kernel: Object.keys(files), ...more }, files)
const START = 'LDR(first, SP) CALL(run) HALT()\nfirst: LONG(__stack_start)\n'

describe('C and assembly in one unit', () => {
  test("call each other, share data and see timeslice.json's defines", () => {
    const files = {
      'start.uasm': `${START}twice: LD(SP, -4, R0) MULC(R0, TWO, R0) RTN()\nseed: LONG(20)`,
      'run.c': 'extern int seed; int twice(int);\nint run(void) { return twice(seed) + TWO; }',
    }
    expect(outcome(kernel(files, { defines: { TWO: 2 } }))).toMatchObject({ stop: 'halt', r0: 42 })
  })

  test('assembly alone can call the C library', () => {
    const source = `${START}run: PUSH(LP) CMOVE(text, R0) PUSH(R0) CALL(puts, 1) POP(LP) RTN()\ntext: .text "hi"`
    expect(outcome(kernel({ 'a.uasm': source })).console).toBe('hi\n')
  })

  test("compiled code is not upset by the assembly's own macros, or by the classic dialect", () => {
    const files = {
      'start.uasm': `| classic\n${START}.macro ADD(a, b, c) HALT()\n.macro PUSH(a) HALT()`,
      'run.c':
        'int a = 4, b = 5;\nint sum(int x, int y) { return x + y; }\nint run(void) { return sum(a, b); }',
    }
    expect(
      outcome(kernel(files, { dialect: { comments: 'classic', branches: 'classic' } })).r0,
    ).toBe(9)
  })

  test('data past the reach of a literal works from both', () => {
    const files = {
      'start.uasm':
        'LDR(first, SP) CALL(run) LD(small, R1) ADD(R0, R1, R0) HALT()\nfirst: LONG(__stack_start)',
      'run.c': `int big[20000], other[20000], small = 7;
        int run(void) { big[19999] = 5; other[19999] = 30; return big[19999] + other[19999]; }`,
    }
    expect(outcome(kernel(files)).r0).toBe(42)
  })

  test("assembly reaches C's data when the compiled code is long", () => {
    const files = {
      'start.uasm': 'LDR(first, SP) CALL(run) LD(count, R0) HALT()\nfirst: LONG(__stack_start)',
      'run.c': `volatile int count;\nvoid run(void) {\n${'count++;\n'.repeat(3000)}}`,
    }
    expect(outcome(kernel(files)).r0).toBe(3000)
  })

  test("main is called, in kernel mode, even past a branch's reach", () => {
    const files = {
      'main.c': '#include <timeslice.h>\nint main(void) { __wrchar(33); return 42; }',
      'gap.uasm': 'STORAGE(40000)',
    }
    expect(outcome(kernel(files))).toEqual({ stop: 'halt', r0: 42, console: '!' })
  })

  test('every address leads back to its line and function', () => {
    const { debug } = built({ 'main.c': 'int n = 3;\nint main(void) {\n  n *= 5;\n  return n;\n}' })
    const [address] = addressesOfLine(debug, { file: 'main.c', line: 3 })
    const entry = lineAt(debug, address)!
    expect(entry.c).toEqual({ file: 'main.c', line: 3 })
    expect(debug.sources[entry.assembly.file].split('\n')[entry.assembly.line - 1]).toContain('LD(')
    expect(functionAt(debug, address)?.name).toBe('main')
  })

  test.each([
    [
      { 'a.uasm': 'CALL(Schedular)', 'k.c': 'void Scheduler(void) {}' },
      /a.uasm:1:6: error: .*Did you mean 'Scheduler'/,
    ],
    [
      { 'a.uasm': 'HALT()', 'k.c': 'void gone(void);\nvoid f(void) { gone(); }' },
      /k.c:\d.*error: .*gone/,
    ],
    [{ 'a.uasm': 'HALT()\nCur: LONG(0)', 'k.c': 'int Cur = 1;' }, /error: .*'Cur'/],
    [
      { 'a.uasm': 'x: HALT()', 'b.uasm': 'x: HALT()' },
      /b.uasm:1:1: error: 'x' is already defined at a.uasm:1/,
    ],
    [{ 'k.c': 'int mian(void) { return 0; }' }, /no function main/],
    [
      { 'a.uasm': 'HALT()\n.segment P\nHALT()', 'k.c': 'int n;' },
      /\.segment, which cannot be mixed/,
    ],
    [
      { 'k.c': 'int main(void) {\n  asm("ADDD(R1, R2, R3)");\n  return 0;\n}' },
      /k.c:2:.*Did you mean 'ADD'/,
    ],
  ])('%j is refused', (files, wanted) => {
    expect(problems(kernel(files))).toEqual([expect.stringMatching(wanted)])
  })

  test('errors in both languages are reported together', () => {
    const found = problems(
      kernel({ 'a.uasm': 'CALL(f)\nADD(R1)', 'k.c': 'void f(void) { x = 1; }' }),
    )
    expect(found).toEqual([expect.stringMatching(/^a.uasm:2:/), expect.stringMatching(/^k.c:1:/)])
  })
})

describe('user programs', () => {
  const system = (machine: object) =>
    project(
      {
        kernel: ['k.uasm'],
        programs: [
          { name: 'A', sources: ['p.c'], defines: { ID: 1 }, stackBytes: 256 },
          { name: 'B', sources: ['p.uasm'], console: 2, priority: 5 },
        ],
        machine,
      },
      {
        'k.uasm': 'HALT() LONG(Programs)',
        'p.c': 'int main(void) { return ID; }',
        'p.uasm': 'main2: BR(main2)',
      },
    )

  test.each(['none', 'segmented', 'paged'])(
    'are described to the kernel with the MMU %s',
    (mmu) => {
      const program = built(system({ mmu }))
      const [kernel, a, b] = program.debug.units
      const table = symbolNamed(kernel, 'Programs')!.value / 4
      const [, base, size, entry, stack, ...rest] = wordsOf(program).slice(table + 7, table + 14)
      expect([base, base + size, ...rest]).toEqual([b.range.start, b.range.end, 2, 5])
      expect(entry).toBe(mmu === 'none' ? base : 0)
      expect(stack).toBe(entry + 8)
      if (mmu !== 'none') expect([a.range.start % PAGE_BYTES, base % PAGE_BYTES]).toEqual([0, 0])
      const ranges = program.debug.units.map(({ range }) => range).sort((x, y) => x.start - y.start)
      expect(ranges.filter(({ start }, index) => start < ranges[index - 1]?.end)).toEqual([])
      expect(program.debug.units.slice(1).map(({ name }) => name)).toEqual(['A', 'B'])
      expect(program.config.consoles).toBe(3)
    },
  )

  test('must fit in the memory that was chosen', () => {
    expect(problems(system({ mmu: 'paged', memoryBytes: 8192 }))).toEqual([
      expect.stringMatching(
        /^timeslice.json:.*needs [\d,]+ bytes of memory, but the machine has 8,192/,
      ),
    ])
  })
})

test('a rebuild sees a change in a header, and a file that now hides the library', () => {
  const files = (n: number) => ({
    'main.c': '#include "n.h"\nint main(void) { return N; }',
    'n.h': `#define N ${n}`,
  })
  expect([1, 2, 1].map((n) => outcome(files(n)).r0)).toEqual([1, 2, 1])
  const source = { 'main.uasm': '.include "beta.uasm"\nLONG(SP)' }
  expect(wordsOf(built(source))).toEqual([29])
  expect(wordsOf(built({ ...source, 'beta.uasm': 'SP = 7\n.macro LONG(x) x 0 0 0' }))).toEqual([7])
})
