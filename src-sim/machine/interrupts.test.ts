import { describe, expect, test } from 'vitest'
import { KERNEL, RESUME, boot, listen, ran, system } from './testing/machines'

const XP = 30
const COUNT = 'ADDC(R1, 1, R1)'
const spin = (rounds) => `CMOVE(${rounds}, R2) SUBC(R2, 1, R2) BNE(R2, . - 4)`

describe('modes', () => {
  test('reset is at 0x80000000, with nothing in the registers', () => {
    const machine = boot('HALT()')
    expect(machine).toMatchObject({ pc: KERNEL, cycles: 0, status: 'ready' })
    expect(Array.from({ length: 32 }, (_, i) => machine.register(i))).toEqual(Array(32).fill(0))
  })

  test('JMP keeps the supervisor bit when its target has it, and never sets it', () => {
    const hop = (label) => `LDR(. + 8, R1) JMP(R1) LONG(${label} + PC_SUPERVISOR) ${label}:`
    const machine = ran(
      system({ boot: `${hop('a')} BR(. + 4, R2)`, user: `${hop('b')} BR(. + 4, R3) SVC(0)` }),
    )
    expect(machine.register(2)).toBe(KERNEL + machine.at('a') + 4)
    expect(machine.register(3)).toBe(machine.at('b') + 4)
  })

  test('kalways never leaves kernel mode, so it takes no interrupt', () => {
    const machine = ran(system(), { kalways: true, clock: true })
    expect(machine).toMatchObject({ status: 'ready', pc: KERNEL + machine.at('user') })
  })

  const KERNEL_ONLY = 'HALT RDCHAR WRCHAR CYCLE TIME CLICK RANDOM SEED SERVER'.split(' ')
  test.each(KERNEL_ONLY)('%s is illegal in user mode', (name) => {
    const machine = boot(system({ user: `${name}()` }))
    machine.run(3)
    expect(machine.nextCycle()).toBe('illegal')
    machine.run(1)
    expect([machine.pc, machine.register(XP)]).toEqual([KERNEL + 4, machine.at('user') + 4])
    expect([machine.register(0), machine.console(0).written]).toEqual([0, 0])
  })

  test('HALT halts in user mode when the word at 4 is anything but a BR', () => {
    const withVector = (word) => ran(`BR(go) ${word} go: CMOVE(user, R1) JMP(R1) user: HALT()`)
    expect(withVector('BNE(R1, go)')).toMatchObject({ status: 'halted', pc: 16 })
    expect(withVector('BEQ(R1, go)')).toMatchObject({ status: 'halted', pc: 16 })
    expect(withVector('BF(R31, .+4, R0)')).toMatchObject({ status: 'halted', pc: 16 })
    expect(withVector('BR(go)').status).toBe('ready')
  })
})

describe('the timer', () => {
  test('interrupts on every 10,000th cycle, in place of an instruction', () => {
    const machine = boot(system({ timer: RESUME, user: `${COUNT} BR(user)` }), { clock: true })
    const events = listen(machine)
    machine.run(9999)
    expect([machine.pc, machine.nextCycle()]).toEqual([machine.at('user'), 'timer'])
    const count = machine.register(1)
    machine.run(1)
    expect([machine.pc, machine.register(XP)]).toEqual([KERNEL + 8, machine.at('user') + 4])
    expect(machine.register(1)).toBe(count)
    machine.run(10_001)
    expect(events.join(', ')).toBe(
      '4 P0, 10000 tick, 10000 timer, 10004 P0, 20000 tick, 20000 timer',
    )
  })

  test('is silent without the clock option', () => {
    expect(ran(system()).accounts().ticks).toBe(0)
  })

  test.each(['ST(R1, 0)', 'SVC(1)', 'DIVC(R1, 0, R1)', 'BR(0, R1)'])('aborts %s', (user) => {
    const machine = ran(system({ user }), { clock: true, timerPeriod: 4 })
    expect(machine).toMatchObject({ status: 'halted', pc: KERNEL + machine.at('timer') })
    expect(machine.readWord(0)).not.toBe(0)
    expect(machine.register(1)).toBe(0)
  })

  test('a request waits for user mode, and further ticks are lost and counted', () => {
    const machine = boot(system({ boot: spin(160) }), { clock: true, timerPeriod: 100 })
    const events = listen(machine)
    machine.run(310)
    expect(machine.pending.timer).toBe(true)
    expect(machine.kernelStay).toEqual({ cause: 'boot', since: 1, missedTicks: 2 })
    machine.run(100)
    expect(events.join(', ')).toBe('100 tick, 200 lost tick, 300 lost tick, 325 P0, 325 timer')
    expect(machine.accounts()).toMatchObject({ ticks: 3, missedTicks: 2 })
    expect(machine.kernelStay).toEqual({ cause: 'timer', since: 325, missedTicks: 0 })
  })

  test('can be raised by hand', () => {
    const machine = boot(system())
    machine.run(50)
    machine.raiseTimer()
    machine.run(1)
    expect(machine.pc).toBe(KERNEL + 8)
  })
})

test('the timer goes before the keyboard, and the keyboard before the mouse', () => {
  const handlers = { timer: RESUME, keyboard: `RDCHAR() ${RESUME}`, mouse: RESUME }
  const machine = boot(system(handlers), { tty: true })
  machine.click(1, 1)
  machine.typeKey(0, 65)
  machine.raiseTimer()
  expect(machine.pending).toEqual({ timer: true, keyboard: true, mouse: true })
  const events = listen(machine)
  machine.run(100)
  expect(events.join(', ')).toBe('4 P0, 4 timer, 8 P0, 8 keyboard, 13 P0, 13 mouse, 17 P0')
})

describe.each([
  ['lecture', [4, 8, 12, 16, 20]],
  ['segmented', [4, 12, 16, 20, 8]],
] as const)('the %s layout', (layout, vectors) => {
  const causes = [
    ['illegal', 'SVC(2)', () => {}],
    ['timer', 'BR(user)', (machine) => machine.raiseTimer()],
    ['keyboard', 'BR(user)', (machine) => machine.typeKey(0, 65)],
    ['mouse', 'BR(user)', (machine) => machine.click(0, 0)],
    ['fault', 'DIVC(R0, 0, R0)', () => {}],
  ] as const
  test.each(causes.map((cause, i) => [...cause, vectors[i]] as const))(
    '%s goes through its vector, as a branch or as an address',
    (handler, user, provoke, vector) => {
      for (const kind of ['branches', 'table'] as const) {
        const machine = boot(system({ user }, layout), {
          layout,
          vectors: kind,
          tty: true,
          mmu: 'paged',
        })
        expect(machine.pc).toBe(KERNEL + (kind === 'table' ? machine.at('boot') : 0))
        provoke(machine)
        machine.stopAt({ kernelEntry: true })
        expect(machine.run(10)).toBe('kernelEntry')
        expect(machine.pc).toBe(KERNEL + (kind === 'table' ? machine.at(handler) : vector))
        expect(machine.register(XP)).toBe(machine.at('user') + 4)
        expect([machine.run(10), machine.pc]).toEqual(['halt', KERNEL + machine.at(handler)])
      }
    },
  )
})
