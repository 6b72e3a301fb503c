import { beforeEach, describe, expect, test } from 'vitest'
import { BETA } from '../../project/testing/builds'
import { TestEmulator } from '../testing/emulator'
import { TYPEWRITER } from '../testing/projects'

const BY_LINE = { by: 'line', stayWithProcess: false } as const
const BY_CYCLE = { by: 'instruction', stayWithProcess: false } as const

let emulator: TestEmulator
beforeEach(async () => void (emulator = await TestEmulator.booted(TYPEWRITER)))

const cycles = () => emulator.loaded.machine.cycles

describe('breakpoints', () => {
  test('stop before their line, each time round', async () => {
    await emulator.breakAt('ADDC(R1, 1, R1)')
    for (const count of ['0', '1', '2']) {
      expect((await emulator.runToStop())?.reason).toBe('breakpoint')
      expect(await emulator.show('R1')).toBe(count)
    }
  })

  test('on the very first instruction, and from `.breakpoint`', async () => {
    await emulator.build({ 'a.uasm': `${BETA}CMOVE(1, R1)\n.breakpoint\nCMOVE(2, R1)\nHALT()` })
    await emulator.breakAt('CMOVE(1')
    const stops = []
    for (let run = 0; run < 3; run++) stops.push([(await emulator.runToStop())?.reason, cycles()])
    expect(stops).toEqual([
      ['breakpoint', 0],
      ['breakpoint', 1],
      ['halt', 3],
    ])
  })

  test('a condition and a process both have to hold', async () => {
    await emulator.runTo('PUSH(R0)', { condition: 'R1 == 500 && *Cur == 1', process: 1 })
    expect([await emulator.show('R1'), await emulator.show('$process')]).toEqual(['500', '1'])
  })

  test('a condition that cannot be evaluated stops, and says why', async () => {
    expect(await emulator.runTo('PUSH(R0)', { condition: '*last_kay' })).toEqual({
      reason: 'badCondition',
      message: expect.stringMatching(/no 'last_kay' here. Did you mean 'last_key'/),
    })
  })

  test('one that is set during a run stops it', async () => {
    await emulator.call('run')
    await emulator.look('status', undefined, (status) => status.cycles > 0)
    await emulator.breakAt('to the other process')
    await emulator.look('status', undefined, ({ state }) => state === 'paused')
    expect(await emulator.currentLine()).toBe('JMP(XP)')
  })

  test('one on a comment moves to the next code, and one past the end says so', async () => {
    const comment = emulator.lineOf('// Adds the last')
    const points = [comment, emulator.lineOf('ProcTable:')]
    await emulator.call(
      'setBreakpoints',
      points.map((point) => ({ ...point, enabled: true })),
    )
    expect((await emulator.look('debugStatus')).breakpoints).toMatchObject([
      { binding: { line: comment.line + 2 } },
      { binding: { problem: expect.stringContaining('no code') } },
    ])
  })
})

describe('watchpoints', () => {
  test('stop after the write, forwards and backwards, and name the writer', async () => {
    await emulator.call('addWatchpoint', { expression: 'Cur' })
    const first = await emulator.runToStop()
    const firstAt = cycles()
    const { line } = emulator.lineOf('ST(R0, Cur)')
    expect(first?.message).toBe(`typewriter.uasm:${line} wrote 1 (0x00000001) to Cur.`)
    await emulator.runToStop()
    expect(await emulator.call('continueBackwards')).toEqual(first)
    expect(cycles()).toBe(firstAt)
  })

  test('follow their variable through a rebuild', async () => {
    await emulator.call('addWatchpoint', { expression: 'Cur' })
    await emulator.build({
      'a.uasm': TYPEWRITER['typewriter.uasm'].replace('Cur:', 'STORAGE(9) Cur:'),
    })
    expect((await emulator.runToStop())?.message).toMatch('wrote 1 (0x00000001) to Cur')
  })
})

test.each([
  ['interrupt', 20_000, 'A timer interrupt took the CPU from P1.'],
  ['contextSwitch', 20_025, 'The kernel switched from P1 to P0.'],
] as const)('runs to the next %s, and back to it', async (event, cycle, message) => {
  await emulator.call('goToCycle', 15_000)
  expect([await emulator.call('runUntil', event), cycles()]).toEqual([
    { reason: 'event', message },
    cycle,
  ])
  await emulator.call('goToCycle', 29_000)
  expect([await emulator.call('runBackTo', event), cycles()]).toEqual([
    { reason: 'event', message },
    cycle,
  ])
})

test('runs into the kernel and out of it, and stays put when the past has no such event', async () => {
  await emulator.call('goToCycle', 10)
  expect((await emulator.call('runUntil', 'kernelEntry'))?.message).toMatch('A service request')
  expect((await emulator.call('runUntil', 'userReturn'))?.message).toMatch('returned to P0')
  const before = cycles()
  expect((await emulator.call('runBackTo', 'interrupt'))?.reason).toBe('notFound')
  expect(cycles()).toBe(before)
})

describe('stepping', () => {
  test('into, over and out, by line', async () => {
    await emulator.runTo('PUSH(R0)')
    expect(await emulator.step('into')).toBe('CALL(scatter, 1)')
    expect(await emulator.step('into')).toBe('PUSH(LP)')
    expect(await emulator.step('out')).toBe('CALL(scatter, 1)')
    expect(await emulator.step('over')).toBe('BR(work)')
    expect(await emulator.step('over')).toBe('work: SVC(0)')
    expect(await emulator.step('over')).toBe('ADDC(R1, 1, R1)')
    await emulator.step('over')
    await emulator.step('over')
    expect(await emulator.step('over')).toBe('BR(work)')
  })

  test('into a service request, and out of its handler', async () => {
    await emulator.runTo('work: ')
    expect(await emulator.step('into')).toBe('BR(service_h)')
    expect(await emulator.step('out')).toBe('ADDC(R1, 1, R1)')
  })

  test('into an interrupt, or past it and the other process when asked to stay', async () => {
    await emulator.call('goToCycle', 9999)
    const { pc } = await emulator.look('status')
    expect(await emulator.step('into')).toBe('BR(clock_h)')
    await emulator.call('stepBack', BY_CYCLE)
    await emulator.step('into', { by: 'instruction', stayWithProcess: true })
    expect(await emulator.look('status')).toMatchObject({ pc: pc + 4, process: { id: 0 } })
    expect(cycles()).toBeGreaterThan(20_000)
    await emulator.call('stepBack', { by: 'instruction', stayWithProcess: true })
    await emulator.call('stepBack', { by: 'instruction', stayWithProcess: true })
    expect(cycles()).toBe(9998)
  })

  test('back by line retraces the lines', async () => {
    await emulator.runTo('MOVE(SP, BP)')
    const lines = []
    for (let count = 0; count < 4; count++) {
      await emulator.call('stepBack', BY_LINE)
      lines.push(await emulator.currentLine())
    }
    expect(lines).toEqual(['PUSH(BP)', 'PUSH(LP)', 'CALL(scatter, 1)', 'PUSH(R0)'])
  })
})

describe('the call stack', () => {
  test('is right at every instruction of a procedure', async () => {
    await emulator.runTo('PUSH(LP)')
    while ((await emulator.currentLine()) !== 'CALL(scatter, 1)') {
      expect(await emulator.frames()).toEqual(['scatter', 'work'])
      await emulator.call('stepCycle')
    }
    expect(await emulator.frames()).toEqual(['work'])
  })

  test('names a procedure by its entry, and goes on below a vector', async () => {
    const source = TYPEWRITER['typewriter.uasm'].replace('POP(R1)', 'inner: POP(R1)')
    await emulator.build({ 'a.uasm': source })
    await emulator.runTo('inner:')
    expect(await emulator.frames()).toEqual(['scatter', 'work'])
    await emulator.call('runUntil', 'kernelEntry')
    expect(await emulator.frames()).toEqual(['the vector at 4', 'work'])
  })

  test('of a process that is switched out is the one that it left, in a snapshot too', async () => {
    await emulator.call('goToCycle', 9999)
    const { frames, registers } = await emulator.look('callStack', {})
    await emulator.call('goToCycle', 15_000)
    const expected = { frames, registers, origin: 'interruption', interruptedAt: 9999 }
    expect(await emulator.look('callStack', { process: 0 })).toMatchObject(expected)

    const { bytes } = await emulator.call('saveSnapshot')
    await emulator.call('loadSnapshot', { name: 'a', bytes })
    const found = emulator.look('callStack', { process: 0 }, ({ searching }) => !searching)
    expect(await found).toMatchObject(expected)
  })
})

test('a label on data shows the words up to the next label', async () => {
  const request = { context: {}, watches: [], unfolded: ['globals/ProcTable'] }
  const { globals } = await emulator.look('variables', request)
  expect(globals.map(({ name, type }) => `${name}: ${type}`).slice(-2)).toEqual([
    'last_click: int',
    'ProcTable: 62 words',
  ])
  expect(globals.at(-1)?.children?.[29]).toMatchObject({
    expression: 'ProcTable[29]',
    text: '4096',
  })
})

describe('who last wrote', () => {
  test('a word: each question goes one write further back', async () => {
    await emulator.call('goToCycle', 1_005_000)
    for (const tick of [100, 99]) {
      const stop = await emulator.call('whoLastWrote', { expression: 'Cur' })
      expect(await emulator.currentLine()).toBe('ST(R0, Cur)')
      expect(stop?.message).toMatch(/^Cur was last written by typewriter.uasm:\d+, in the kernel/)
      expect(Math.floor(cycles() / 10_000)).toBe(tick)
    }
  })

  test('a register: an instruction, an interrupt, an edit, or nothing', async () => {
    await emulator.call('goToCycle', 100)
    await emulator.call('setRegister', { register: 9, value: 1 })
    await emulator.call('goToCycle', 10_001)
    const ask = async (register: number) =>
      (await emulator.call('whoLastWrote', { register }))?.message
    expect(await ask(8)).toBe('Nothing has written R8 since reset.')
    expect(await ask(30)).toMatch(/^XP was last written by an interrupt.* 10,000, sets it/)
    await ask(27)
    expect(await emulator.currentLine()).toMatch(/POP\(BP\)|MOVE\(SP, BP\)/)
    expect(await ask(9)).toBe('R9 was last changed by an edit in the debugger, at cycle 100.')
  })

  test.each([
    ['PC', 'Every cycle writes the PC'],
    ['0x7000000', 'is not in memory'],
    ['R1 +', 'Expected a name or a number'],
  ])('%s is refused', async (expression, cause) => {
    await expect(emulator.call('whoLastWrote', { expression })).rejects.toThrow(cause)
  })
})

test('going forward replays the same keys, until input or an edit starts a new future', async () => {
  const screen = () => emulator.loaded.machine.console(0).text
  await emulator.call('goToCycle', 1000)
  await emulator.call('typeKeys', { console: 0, codes: [104, 105] })
  await emulator.call('goToCycle', 2000)
  await emulator.call('goToCycle', 500)
  expect([screen(), (await emulator.look('debugStatus')).recordedUntil]).toEqual(['', 2000])
  await emulator.call('goToCycle', 2000)
  expect([screen(), (await emulator.look('debugStatus')).newFuture]).toEqual(['hi', undefined])

  await emulator.call('goToCycle', 500)
  await emulator.call('writeWord', { address: 0x9000, value: 1 })
  expect(await emulator.look('debugStatus')).toMatchObject({
    newFuture: { cycle: 500 },
    recordedUntil: undefined,
  })
  await emulator.call('goToCycle', 2000)
  expect(screen()).toBe('')
})

test('a running machine cannot be edited', async () => {
  await emulator.call('run')
  await expect(emulator.call('setPc', 0)).rejects.toThrow('Pause the machine')
  await emulator.call('pause')
})

test('Pause gives up a long seek, and a search leaves the machine where it was', async () => {
  const [seek] = await Promise.all([emulator.call('goToCycle', 1e15), emulator.call('pause')])
  await emulator.call('goToCycle', 5_000_000)
  const [search] = await Promise.all([
    emulator.call('whoLastWrote', { register: 8 }),
    emulator.call('pause'),
  ])
  expect([seek, search, cycles()]).toEqual([undefined, undefined, 5_000_000])
})
