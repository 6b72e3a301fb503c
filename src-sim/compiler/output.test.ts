import { describe, expect, test } from 'vitest'
import { createMachine } from '../machine/create-machine'
import { addressesOfLine } from '../project/debug-lookup'
import { assemblyOf, compiled } from './testing/running'

const MAIN = '\nint main(void) { return 0; }'

/** The instructions under the comment that quotes `line`. */
function instructionsOf(declarations, line) {
  const text = assemblyOf(`${declarations}\nvoid f(void) {\n${line}\n}${MAIN}`)
  const [, after] = text.split(`// 3: ${line}\n`)
  return after
    .split('// 4:')[0]
    .trim()
    .split(/\s*\n\s*/)
}

describe('the generated assembly', () => {
  test('reads as a person would write it', () => {
    const source = `int TOD;
int sum(int n) {
  int total = TOD;
  while (n > 0)
    total += n--;
  return total;
}`
    expect(assemblyOf(source + MAIN).split('\n\n')[1]).toMatchInlineSnapshot(`
      "// 2: int sum(int n) {
      // n is in R12
      // total is in R13
      sum:
              PUSH(LP)
              PUSH(BP)
              MOVE(SP, BP)
              ALLOCATE(2)
              ST(R12, 0, BP)                  // save the caller's R12
              ST(R13, 4, BP)                  // save the caller's R13
              LD(BP, -12, R12)                // n
      // 3: int total = TOD;
              LD(TOD, R13)
      // 4: while (n > 0)
              BR(sum.test1)
      sum.loop1:
      // 5: total += n--;
              MOVE(R12, R0)
              SUBC(R12, 1, R12)
              ADD(R13, R0, R13)
      // 4: while (n > 0)
      sum.test1:
              CMPLEC(R12, 0, R0)
              BF(R0, sum.loop1)
      // 6: return total;
              MOVE(R13, R0)
      // 7: }
              LD(BP, 0, R12)
              LD(BP, 4, R13)
              MOVE(BP, SP)
              POP(BP)
              POP(LP)
              JMP(LP)"
    `)
  })

  test.each([
    ['int a;', 'a = a + 1;', ['LD(a, R0)', 'ADDC(R0, 1, R0)', 'ST(R0, a)']],
    ['int a;', 'a = 0;', ['ST(R31, a)']],
    ['struct { int x, y; } *p;', 'p->y = 0;', ['LD(p, R0)', 'ST(R31, 4, R0)']],
    ['int t[9], i;', 't[i] = 0;', ['LD(i, R0)', 'SHLC(R0, 2, R0)', 'ST(R31, t, R0)']],
    ['int t[9];', '*(volatile int *)-4 = t[2];', ['LD(t+8, R0)', 'ST(R0, -4)']],
    [
      'void g(int a, int b) {}',
      'g(0, 7);',
      ['CMOVE(7, R0)', 'PUSH(R0)', 'PUSH(R31)', 'CALL(g, 2)'],
    ],
    ['int a;', '__wrchar(a);', ['LD(a, R0)', 'WRCHAR()']],
  ])('after %s, %s takes no needless instruction', (declarations, line, expected) => {
    expect(instructionsOf(declarations, line)).toEqual(expected)
  })

  test('pushes only LP, BP and arguments, however long an expression is', () => {
    const text = assemblyOf(
      'int a, b, c; int main(void) { return (a * b + c) * (a - (b | c) * (a ^ c)); }',
    )
    expect(text.match(/PUSH\(\w+\)/g)).toEqual(['PUSH(LP)', 'PUSH(BP)'])
  })

  test("copies a process's 31 registers in 62 instructions", () => {
    expect(instructionsOf('struct { int r[31]; } a, b;', 'a = b;')).toHaveLength(62)
  })

  test('reads and writes a volatile variable every time', () => {
    const loads = instructionsOf('volatile int v;', 'v; v = v + v;').filter((each) =>
      each.startsWith('LD'),
    )
    expect(loads).toHaveLength(3)
  })
})

describe('debug information', () => {
  const program = compiled(`struct Pair { char tag; unsigned low : 3; int *link; } pair = {7};
int work(int often, int once) {
  static int calls = 40;
  int kept[2] = {once, 6};
  for (int i = 0; i < 3; i++) often += i;
  {
    int inner = 9;
    return often + inner + kept[1] + calls;
  }
}
int main(void) { return work(100, 5); }`)
  const [{ functions, globals, types }] = program.debug.units
  const [work] = functions
  const stoppedAt = (address) => {
    const machine = createMachine(program)
    machine.stopAt({ breakpoints: [address] })
    expect(machine.run(1000)).toBe('breakpoint')
    return machine
  }
  const valueOf = (machine, { storage }) => {
    if (storage.kind === 'register') return machine.register(storage.register)
    return machine.readWord(
      storage.kind === 'static' ? storage.address : machine.register(27) + storage.offset,
    )
  }

  test('finds the variables in scope, wherever they are kept', () => {
    const [address] = addressesOfLine(program.debug, { file: 'main.c', line: 8 })
    const machine = stoppedAt(address)
    const visible = [...work.parameters, ...work.locals].filter(
      ({ scope }) => !scope || (scope.start <= address && address < scope.end),
    )
    expect(Object.fromEntries(visible.map((each) => [each.name, valueOf(machine, each)]))).toEqual({
      often: 103,
      once: 5,
      calls: 40,
      kept: 5,
      inner: 9,
    })
    expect(new Set(visible.map(({ storage }) => storage.kind)).size).toBe(3)
  })

  test("has the parameters and the caller's registers in place when the body starts", () => {
    const machine = stoppedAt(work.start)
    for (const { register } of work.savedRegisters) machine.setRegister(register, 1000 + register)
    machine.stopAt({ breakpoints: [work.body] })
    machine.run(100)
    expect(work.parameters.map((each) => valueOf(machine, each))).toEqual([100, 5])
    expect(work.savedRegisters.length).toBeGreaterThan(0)
    for (const { register, offset } of work.savedRegisters) {
      expect(machine.readWord(machine.register(27) + offset)).toBe(1000 + register)
    }
  })

  test('describes types', () => {
    const [pair] = globals
    const { name, size, members } = types[pair.type]
    expect([name, size, valueOf(createMachine(program), pair)]).toEqual(['struct Pair', 8, 7])
    expect(
      members.map((each) => [each.name, types[each.type].name, each.offset, each.bits]),
    ).toEqual([
      ['tag', 'char', 0, undefined],
      ['low', 'unsigned int', 0, { shift: 8, width: 3 }],
      ['link', 'int *', 4, undefined],
    ])
  })
})
