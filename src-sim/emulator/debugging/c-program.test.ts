import { beforeEach, describe, expect, test } from 'vitest'
import { callStack, frameName } from '../../debugger/call-stack'
import { instructionAt, isCall } from '../../debugger/instructions'
import { liveThread } from '../../debugger/thread'
import { ObservedMachine } from '../../processes/observed-machine'
import { TestEmulator } from '../testing/emulator'
import { SHAPES } from '../testing/projects'

let emulator: TestEmulator
beforeEach(async () => void (emulator = await TestEmulator.booted(SHAPES)))

async function variables(unfolded: string[] = [], context = {}) {
  return emulator.look('variables', { context, watches: [], unfolded })
}
const texts = (nodes = []) => nodes.map(({ name, text }) => `${name} = ${text}`)

describe('stepping', () => {
  test.each(['into', 'over'] as const)('%s from reset comes to the start of main', async (kind) => {
    expect(await emulator.step(kind)).toBe('int total = 7;')
    expect(await emulator.frames()).toEqual(['main'])
  })

  test('over calls, the library and a long loop, and back over them', async () => {
    const lines = [
      'total += factorial(4);',
      'total += twice(factorial, 2);',
      'printf("%d\\n", total);',
      'for (int i = 0; i < 100000; i++) many[i % 250] += i;',
    ]
    await emulator.call('runToLine', emulator.lineOf(lines[0]))
    for (const line of lines.slice(1)) expect(await emulator.step('over')).toBe(line)
    for (const line of lines.slice(0, -1).reverse()) {
      expect(await emulator.step('back', { over: true })).toBe(line)
    }
    expect(await emulator.show('total')).toBe('7')
    await emulator.runTo('printf(')
    expect(await emulator.step('into')).toBe(lines[3])
    expect(await emulator.step('into')).toBe('square.corners[1][1] = 9;')
    expect(await emulator.step('back', { over: true })).toBe(lines[3])
  })

  test('into a call through a pointer, past its prologue', async () => {
    await emulator.runTo('return function(')
    expect(await emulator.step('into')).toBe('if (n <= 1)')
    expect([await emulator.frames(), await emulator.show('n')]).toEqual([
      ['factorial', 'twice', 'main'],
      '2',
    ])
  })

  test('over, back over and out of a recursive call keep to the same call', async () => {
    await emulator.runTo('int below', { condition: 'n == 3' })
    expect([await emulator.step('over'), await emulator.show('n')]).toEqual([
      'return n * below;',
      '3',
    ])
    expect(await emulator.step('back', { over: true })).toBe('int below = factorial(n - 1);')
    expect(await emulator.show('n')).toBe('3')
    await emulator.step('out')
    expect([await emulator.show('n'), await emulator.show('R0')]).toEqual(['4', '6'])
    expect([await emulator.step('back'), await emulator.show('n')]).toEqual(['}', '3'])
  })

  test('a breakpoint ends a step over a call', async () => {
    await emulator.runTo('total += factorial')
    await emulator.breakAt('return 1;')
    expect(await emulator.step('over')).toBe('return 1;')
  })

  test('out of main leaves its result in R0', async () => {
    await emulator.step('into')
    await emulator.step('out')
    expect([await emulator.frames(), await emulator.show('R0')]).toEqual([['start-up code'], '32'])
  })

  test('past the end of main halts', async () => {
    await emulator.runTo('return total')
    await emulator.step('over')
    await emulator.step('over')
    expect(await emulator.look('status')).toMatchObject({ state: 'halted' })
    expect(await emulator.step('back')).toBe('}')
  })
})

test('the call stack is right at every instruction, those of printf included', () => {
  const { program } = emulator.loaded
  const machine = new ObservedMachine(program, 'interpreter')
  const returns: number[] = []
  const seen = new Set<string>()
  while (machine.cycles < 2500) {
    const thread = liveThread(machine)
    const [innermost, ...callers] = callStack(thread)
    seen.add(frameName(innermost))
    // The outermost return is to the code that calls main.
    const expected = returns.slice(1).reverse()
    expect(
      callers.map(({ pc }) => pc),
      `at cycle ${machine.cycles}`,
    ).toEqual(expected)
    if (isCall(instructionAt(thread, machine.pc))) returns.push(machine.pc + 4)
    machine.run(1)
    if (machine.pc === returns.at(-1)) returns.pop()
  }
  expect([...seen]).toEqual(expect.arrayContaining(['factorial', 'twice', 'printf']))
})

describe('variables', () => {
  test('locals follow their scopes, and an inner one hides an outer', async () => {
    await emulator.runTo('small[1] = total')
    expect(texts((await variables()).locals).sort()).toEqual(['small = [10, 20, 30]', 'total = -1'])
    await emulator.step('over')
    expect(texts((await variables()).locals).sort()).toEqual(['small = [10, -1, 30]', 'total = 7'])
  })

  test("each caller's locals are its own, though callees have taken their registers", async () => {
    await emulator.runTo('return 1;')
    const values = await Promise.all([0, 1, 2, 3].map((frame) => emulator.show('n', { frame })))
    expect(values).toEqual(['1', '2', '3', '4'])
    expect(await emulator.show('total', { frame: 4 })).toBe('7')
  })

  test('structs, pointers and long arrays unfold', async () => {
    const keys = ['square', 'first', 'first/next', 'many', 'many/[200…249]']
    const { globals } = await variables(keys.map((key) => `globals/${key}`))
    const partsOf = (name) => globals.find((node) => node.name === name).children
    expect(globals.map(({ name }) => name).sort()).toEqual(['first', 'last', 'many', 'square'])
    expect(texts(partsOf('square'))).toEqual([
      'name = "square"',
      'colour = GREEN',
      'corners = [[1, -2], [3, 4]]',
      'filled = 1',
      'depth = -3',
      'whole = 16909060',
      'bytes = [4, 3, 2, 1]',
    ])
    expect(texts(partsOf('first')[1].children)).toEqual(['value = 2', 'next = NULL'])
    expect(partsOf('many').at(-1).children.at(-1).expression).toBe('many[249]')
  })

  test.each([
    ['first.next->value * 3 + square.corners[0][1]', '4'],
    ['square.colour == GREEN && !last.next', '1'],
    ['sizeof square.name + sizeof(many)', '1008'],
    ['&many[7] - many', '7'],
    ['((struct Node *)&first)->next->value', '2'],
    ['*square.name', "115 's'"],
    ['-1 < 1u', '0'],
    ['square.color', "'struct Shape' has no member 'color'. Did you mean 'colour'?"],
    ['1 / many[0]', 'It divides by zero.'],
    ['factorial(3)', 'The debugger cannot call functions.'],
  ])('the watch %s is %s', async (expression, text) => {
    expect(await emulator.show(expression)).toBe(text)
  })

  test('an edit changes only its own bits, and the program sees it', async () => {
    await emulator.runTo('return total')
    const edits = { 'square.depth': '5', 'square.corners[0][0]': '-7', total: 'small[2] + 13' }
    for (const [expression, value] of Object.entries(edits)) {
      await emulator.call('assign', { expression, value })
    }
    expect(await emulator.show('square')).toContain('filled = 1, depth = 5,')
    expect(await emulator.show('square.corners[0]')).toBe('[-7, -2]')
    await emulator.runToStop()
    expect(emulator.loaded.machine.register(0)).toBe(42)
  })

  test('a name in the source has the value that its own function gives it', async () => {
    await emulator.runTo('return 1;')
    const at = (expression, line) =>
      emulator.call('valueInSource', { expression, at: emulator.lineOf(line), context: {} })
    expect(await at('n', 'int factorial')).toBe('1')
    expect(await at('total', 'printf(')).toBe('7')
    expect(await at('first.value', 'struct Node last')).toBe('1')
    expect(await at('argument', 'return function(')).toBeUndefined()
    expect(await at('factorial', 'total += factorial')).toBeUndefined()
  })
})

describe('who last wrote', () => {
  test('a local: not the callee that borrowed its register', async () => {
    await emulator.runTo('square.corners[1][1] =')
    const stop = await emulator.call('whoLastWrote', { expression: 'total' })
    expect(await emulator.currentLine()).toBe('total += twice(factorial, 2);')
    expect(stop?.message).toMatch(/^total was last written by shapes.c:46.* sets it to 33 /)
  })

  test("a caller's local", async () => {
    await emulator.runTo('return 1;')
    await emulator.call('whoLastWrote', { expression: 'total', context: { frame: 4 } })
    expect(await emulator.currentLine()).toBe('int total = 7;')
  })

  test('any part of a struct', async () => {
    await emulator.runToStop()
    const stop = await emulator.call('whoLastWrote', { expression: 'square' })
    expect(await emulator.currentLine()).toBe('square.corners[1][1] = 9;')
    expect(stop?.message).toMatch('sets its word at + 16')
  })
})
