import { describe, expect, test, vi } from 'vitest'
import { BETA, built } from '../../project/testing/builds'
import { TestEmulator } from '../testing/emulator'
import { TYPEWRITER } from '../testing/projects'

const FROZEN = { 'frozen.uasm': `${BETA}.options clock\nspin: BR(spin)\n` }

describe('run controls', () => {
  test('Pause and Power-cycle are heard while the kernel loops', async () => {
    const emulator = await TestEmulator.booted(FROZEN)
    await emulator.call('run')
    await emulator.look('status', undefined, ({ cycles }) => cycles > 100_000)
    await emulator.call('pause')
    const paused = await emulator.look('status')
    expect(paused).toMatchObject({ state: 'paused', supervisor: true, pending: { timer: true } })
    await emulator.call('stepCycle')
    expect((await emulator.look('status')).cycles).toBe(paused.cycles + 1)

    await emulator.call('run')
    await emulator.call('powerCycle')
    expect(await emulator.look('status')).toMatchObject({ state: 'paused', cycles: 0 })
  })

  test('a source error leaves the last good machine alone', async () => {
    const emulator = await TestEmulator.booted(TYPEWRITER)
    await emulator.call('goToCycle', 12_345)
    const before = await emulator.look('status')
    const files = { 'bad.uasm': `${BETA}ADD(R1, R2, oops)` }
    expect(await emulator.call('build', { entry: 'bad.uasm', files })).toMatchObject({
      loaded: false,
      diagnostics: [{ file: 'bad.uasm', line: 2, column: 13 }],
    })
    expect(await emulator.look('status')).toEqual(before)
  })

  test('the status of a paused machine is sent again only when something has changed', async () => {
    const emulator = await TestEmulator.booted(TYPEWRITER)
    const sent = vi.fn()
    emulator.watch('status', undefined, sent, sent)
    await emulator.look('debugStatus')
    await emulator.call('saveSnapshot')
    await emulator.look('debugStatus')
    expect(sent).toHaveBeenCalledTimes(1)
    await emulator.call('setRegister', { register: 1, value: 1 })
    await emulator.look('debugStatus')
    expect(sent).toHaveBeenCalledTimes(2)
  })

  test('a fault stops with its cause and source line', async () => {
    const emulator = await TestEmulator.booted({ 'f.uasm': `${BETA}CMOVE(7, R1)\nDIV(R1, R2, R3)` })
    expect(await emulator.runToStop()).toEqual({ reason: 'fault' })
    expect(await emulator.look('status')).toMatchObject({
      state: 'faulted',
      fault: { cause: 'divideByZero' },
      position: { source: { file: 'f.uasm', line: 3 } },
    })
  })

  test.each([
    [1, 10],
    [100, 1000],
    ['realTime', 6_000_000],
  ] as const)('at speed %s, ten seconds are %i cycles', async (speed, cycles) => {
    const emulator = await TestEmulator.booted(FROZEN)
    vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] })
    try {
      await emulator.call('setSpeed', speed)
      await emulator.call('run')
      await vi.advanceTimersByTimeAsync(10_000)
      await emulator.call('pause')
      expect(Math.abs(emulator.loaded.machine.cycles - cycles)).toBeLessThanOrEqual(1)
      await vi.advanceTimersByTimeAsync(100)
      expect(vi.getTimerCount()).toBe(0)
    } finally {
      vi.useRealTimers()
    }
  })

  test('the process is named when the kernel skips ids', async () => {
    const source = `${BETA}CMOVE(user, XP)\nJMP(XP)\nuser: BR(user)\nCur: LONG(5)`
    const emulator = await TestEmulator.booted({ 'k.uasm': source })
    const stop = await emulator.call('runUntil', 'userReturn')
    expect(stop?.message).toBe('The kernel started P5.')
    expect((await emulator.look('status')).process).toEqual({ id: 5, name: 'P5' })
  })
})

describe("a grader's counterexample", () => {
  const program = built(TYPEWRITER)
  const key = (cycle: number, code: number) => ({ kind: 'key', console: 0, code, cycle }) as const

  test('opens at its cycle, with its past behind it and its later inputs to come', async () => {
    const emulator = new TestEmulator()
    await emulator.call('openRun', { program, inputs: [key(50, 65), key(900, 66)], cycle: 500 })
    const { machine } = emulator.loaded
    expect([machine.cycles, machine.console(0).text]).toEqual([500, 'A'])
    await emulator.call('goToCycle', 1000)
    expect(machine.console(0).text).toBe('AB')
    await emulator.call('continueBackwards')
    expect([machine.cycles, machine.console(0).text]).toEqual([0, ''])
  })

  test('is refused when malformed, and the machine stays', async () => {
    const emulator = await TestEmulator.booted(FROZEN)
    const inputs = [{ ...key(5, 65), console: 9 }]
    await expect(emulator.call('openRun', { program, inputs, cycle: 9 })).rejects.toThrow(
      'inputs[0].console',
    )
    expect((await emulator.look('status')).name).toMatch(/frozen/)
  })
})
