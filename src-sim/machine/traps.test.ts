import { expect, test } from 'vitest'
import { KERNEL, RESUME, boot, system } from './testing/machines'

const LOOP = 'loop: ADDC(R1, 1, R1) store: ST(R1, count) BR(loop) count: LONG(0)'

test('a breakpoint stops before its instruction, and the next run goes past it', () => {
  const machine = boot(LOOP)
  machine.stopAt({ breakpoints: [machine.at('store')] })
  expect([machine.run(100), machine.cycles, machine.word('count')]).toEqual(['breakpoint', 1, 0])
  expect([machine.run(3), machine.cycles, machine.word('count')]).toEqual(['breakpoint', 4, 1])
  machine.stopAt({})
  expect(machine.run(100)).toBe('cycles')
})

test('a breakpoint waits until the interrupt that comes first has been handled', () => {
  const machine = boot(system({ timer: RESUME }))
  machine.raiseTimer()
  machine.stopAt({ breakpoints: [machine.at('user')] })
  expect([machine.run(100), machine.cycles]).toEqual(['breakpoint', 7])
})

test('a write trap stops after the store, even of the same value', () => {
  const machine = boot('CMOVE(1, R1) ST(R31, count + 2) HALT() count: LONG(0)')
  machine.stopAt({ writes: [machine.at('count')] })
  expect([machine.run(100), machine.pc, machine.trappedAddress]).toEqual(['write', KERNEL + 8, 12])
})

test('a register trap sees instructions, devices and the interrupt cycle', () => {
  const machine = boot(system({ boot: 'CYCLE()' }), { clock: true, timerPeriod: 50 })
  machine.stopAt({ registers: [0, 30] })
  const stops = [1, 2, 3].map(() => `${machine.run(100)} ${machine.cycles}`)
  expect(stops).toEqual(['register 2', 'register 3', 'register 50'])
})

test('a run can stop at each change of mode', () => {
  const machine = boot(system({ timer: RESUME }), { clock: true, timerPeriod: 50 })
  machine.stopAt({ kernelEntry: true, userReturn: true })
  const stops = [1, 2, 3].map(() => `${machine.run(100)} ${machine.cycles}`)
  expect(stops).toEqual(['userReturn 3', 'kernelEntry 50', 'userReturn 53'])
})
