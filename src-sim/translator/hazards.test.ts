/** Each case changes something that translated code relies on, once that code is running. */
import { afterEach, describe, expect, test, vi } from 'vitest'
import { DeviceRegister, PAGE_BYTES, PageFlag } from '../isa/architecture'
import { RESUME, assemble, system } from '../machine/testing/machines'
import type { MachineConfig } from '../project/program'
import { MAX_REGIONS, WINDOW_BYTES } from './layout'
import { EAGER, Lockstep } from './testing/lockstep'

function start(source: string, config: Partial<MachineConfig> = {}, eagerness = EAGER) {
  const program = assemble(source, config)
  const at = (name: string): number =>
    program.debug.units[0].symbols.find((symbol) => symbol.name === name)!.value
  const pair = new Lockstep(program, eagerness)
  return { pair, machine: pair.translated, at }
}

function expectAgreement(pair: Lockstep): void {
  pair.compareHashes()
  expect(pair.translated.statistics.cycles).toBeGreaterThan(pair.reference.cycles / 2)
}

const COUNTER = `
  loop:   ADDC(R1, 1, R1)
  step:   ADDC(R0, 1, R0)
          ST(R0, total)
          BR(loop)
  total:  LONG(0)
  faster: ADDC(R0, 100, R0)`

describe('code that changes', () => {
  test('a store takes effect on the very next instruction', () => {
    const { pair, machine } = start(`
              LD(faster, R3)
      loop:   ADDC(R1, 1, R1)
              CMPEQC(R1, 1000, R2)
              MULC(R2, step-unused, R4)
              ST(R3, unused, R4)
      step:   ADDC(R0, 1, R0)
              BF(R2, loop)
              HALT()
      faster: ADDC(R0, 100, R0)
      unused: LONG(0)`)
    expect(pair.run(1e5)).toBe('halt')
    expect(machine.register(0)).toBe(999 + 100)
    expectAgreement(pair)
  })

  test('an edit takes effect, and so does going back to before it', () => {
    const { pair, machine, at } = start(COUNTER)
    pair.run(4000)
    const saved = [machine.saveCore(), [machine.memory.slice()]] as const
    pair.both((each) => each.writeWord(at('step'), each.readWord(at('faster'))!))
    pair.run(4000)
    expect(machine.register(0)).toBe(101_000)
    pair.both((each) => each.restore(...saved))
    pair.run(4000)
    expect(machine.register(0)).toBe(2000)
    expectAgreement(pair)
  })

  test('data between instructions can be written again and again by translated code', () => {
    const { pair, machine, at } = start(`
      loop:   LDR(count, R0)
              BR(over)
      count:  ADDC(R0, 0, R0)
      over:   ADDC(R0, 1, R0)
              ST(R0, count)
              BR(loop)`)
    const first = machine.readWord(at('count'))!
    pair.run(50_000)
    expect(machine.readWord(at('count'))).toBe(first + 10_000)
    expectAgreement(pair)
  })
})

describe('traps set on code that is already translated', () => {
  test.each([
    ['breakpoint', 'breakpoints', 'step', 4001],
    ['write', 'writes', 'total', 4003],
  ])('%s', (stop, kind, label, cycles) => {
    const { pair, machine, at } = start(COUNTER)
    pair.run(4000)
    pair.both((each) => each.stopAt({ [kind]: [at(label)] }))
    expect([pair.run(4000), machine.cycles]).toEqual([stop, cycles])
    expect([pair.run(4000), machine.cycles]).toEqual([stop, cycles + 4])

    pair.both((each) => each.stopAt({}))
    const before = machine.statistics.cycles
    expect(pair.run(40_000)).toBe('cycles')
    expect(machine.statistics.cycles - before).toBeGreaterThan(30_000)
    expectAgreement(pair)
  })
})

test.each([
  ['divideByZero', 'SUBC(R1, 1000, R2) DIV(R1, R2, R3)', 1000],
  ['pastMemory', 'SHLC(R1, 10, R2) LD(R2, 0, R3)', 1024],
  ['protected', 'CMPEQC(R1, 1000, R2) SHLC(R2, 2, R2) ST(R1, free, R2)', 1000],
])('a %s fault stops a hot loop on its instruction', (cause, code, passes) => {
  const { pair, machine } = start(`
    loop: ADDC(R1, 1, R1) ${code} ADDC(R4, 1, R4) BR(loop)
    free: LONG(0)
    .protect
    LONG(0)`)
  expect(pair.run(1e5)).toBe('fault')
  expect(machine.fault?.cause).toBe(cause)
  expect([machine.register(1), machine.register(4)]).toEqual([passes, passes - 1])
  expectAgreement(pair)
})

describe('one virtual address with different code', () => {
  const [FIRST, SECOND] = [PAGE_BYTES, 2 * PAGE_BYTES]
  const programs = `
    . = ${FIRST}  ADDC(R1, 1, R1) BR(.-4)
    . = ${SECOND} ADDC(R2, 1, R2) BR(.-4)`
  const paged = (map: string): string =>
    `CMOVE(${map}, R9) ST(R9, ${DeviceRegister.pageMap}) ST(R9, ${DeviceRegister.pageCount})`
  const toggle = (address: string | number, bits: string | number): string =>
    `LD(${address}, R9) XORC(R9, ${bits}, R9) ST(R9, ${address})`

  test.each([
    [
      'a new base',
      'segmented',
      `CMOVE(${FIRST}, R9) ST(R9, ${DeviceRegister.base})`,
      toggle(DeviceRegister.base, FIRST ^ SECOND),
    ],
    ['another page map', 'paged', paged('map'), toggle(DeviceRegister.pageMap, 4)],
    ['a changed entry', 'paged', paged('map'), toggle('map', FIRST ^ SECOND)],
  ] as const)('by %s', (_, mmu, boot, change) => {
    const parts = {
      boot: `${boot} JMP(R31)`,
      timer: `${change} ${RESUME}`,
      data: `.align 8\nmap: LONG(${FIRST}+1) LONG(${SECOND}+1) ${programs}`,
    }
    const config = { mmu, clock: true, timerPeriod: 1000, layout: 'lecture' } as const
    const { pair, machine } = start(system(parts), config)
    pair.run(100_000)
    expect(machine.register(1)).toBeGreaterThan(24_000)
    expect(machine.register(2)).toBeGreaterThan(24_000)
    expectAgreement(pair)
  })

  test.each([3 * PAGE_BYTES, 3 * PAGE_BYTES - 4])(
    'by a process that remaps its own page, in a memory of %i bytes',
    (memoryBytes) => {
      const loop = (last: string): string => `
        ADDC(R1, 1, R1) CMPEQC(R1, 1000, R2) SHLC(R2, 2, R2)
        ST(R3, ${PAGE_BYTES}+map-4, R2) ${last}`
      const parts = {
        boot: `${paged('map')} CMOVE(${FIRST}+1, R3) JMP(R31)`,
        data: `LONG(0) map: LONG(${SECOND}+1) LONG(3)
          . = ${FIRST}  ${loop('SVC(0)')}
          . = ${SECOND} ${loop('BR(.-16)')}`,
      }
      const { pair, machine } = start(system(parts), { mmu: 'paged', memoryBytes })
      expect(pair.run(1e5)).toBe('halt')
      expect(machine.register(1)).toBe(1000)
      pair.compareHashes()
    },
  )
})

describe('an MMU register that changes under a hot loop', () => {
  test('bounds that cut the loop short', () => {
    const source = system({ user: 'ADDC(R1, 1, R1) last: BR(user)' }, 'segmented')
    const { pair, machine, at } = start(source, { mmu: 'segmented', layout: 'segmented' })
    pair.run(4004)
    pair.both((each) => each.writeWord(DeviceRegister.bounds, at('last')))
    expect(pair.run(4000)).toBe('halt')
    expect(machine.readWord(DeviceRegister.faultAddress)).toBe(at('last'))
    expectAgreement(pair)
  })

  test('paging turned on, with the code where it was and its data out of reach', () => {
    const parts = {
      user: `LD(${PAGE_BYTES}, R2) BR(user)`,
      data: `map: LONG(${PageFlag.valid | PageFlag.referenced})`,
    }
    const { pair, machine, at } = start(system(parts), { mmu: 'paged' })
    pair.run(4000)
    pair.both((each) => each.writeWord(DeviceRegister.pageCount, 1))
    pair.both((each) => each.writeWord(DeviceRegister.pageMap, at('map')))
    expect(pair.run(4000)).toBe('halt')
    expect(machine.readWord(DeviceRegister.faultAddress)).toBe(PAGE_BYTES)
    expectAgreement(pair)
  })
})

test.each(['DIVC(R2, -1, R3)', 'CMOVE(-1, R3) DIV(R2, R3, R3)'])('%s may overflow', (division) => {
  const { pair, machine } = start(`
    loop: ADDC(R1, 1, R1) CMPEQC(R1, 1000, R4) SHLC(R4, 31, R2) ${division} BF(R4, loop) HALT()`)
  expect(pair.run(1e5)).toBe('halt')
  expect(machine.register(3)).toBe(2 ** 31)
  pair.compareHashes()
})

test('a loop too long for one region is shared among several', () => {
  const step = (n: number): string =>
    `ADDC(R1, ${n}, R1) ANDC(R1, 4, R2) BNE(R2, .+8) CALL(count) ST(R1, cell)\n`
  const { pair, machine } = start(
    `
           BR(loop)
    cell:  LONG(0)
    count: ADDC(R3, 1, R3) RTN()
    loop:  ${Array.from({ length: 600 }, (_, n) => step(n)).join('')} BR(loop)`,
    {},
    { samplePeriod: 7, price: 10_000, pricePerInstruction: 10 },
  )
  pair.run(300_000)
  expect(machine.statistics.regions).toBeGreaterThan(2)
  pair.compareHashes()
  expect(machine.statistics.cycles).toBeGreaterThan(30_000)
})

test('the cache stays bounded when more code is hot than it holds', () => {
  const places = MAX_REGIONS + 8
  const { pair, machine } = start(
    `
    again:  CMOVE(${places}, R5)
    next:   MULC(R5, ${WINDOW_BYTES / 8}, R6) SHLC(R6, 3, R6)
            LD(code, R7) ST(R7, 0, R6) LD(code+4, R7) ST(R7, 4, R6) LD(code+8, R7) ST(R7, 8, R6)
            CMOVE(1000, R1)
            JMP(R6, LP)
            SUBC(R5, 1, R5) BNE(R5, next) BR(again)
    code:   SUBC(R1, 1, R1) BNE(R1, code) JMP(LP)`,
    { memoryBytes: (places + 1) * WINDOW_BYTES },
  )
  pair.run(3 * places * 2000)
  expect(machine.statistics.translations).toBeGreaterThan(2 * MAX_REGIONS)
  expect(machine.statistics.regions).toBe(MAX_REGIONS)
  expectAgreement(pair)
})

describe('the choice of engine', () => {
  afterEach(() => void vi.restoreAllMocks())

  async function engineGiven(wanted?: 'interpreter'): Promise<string> {
    vi.resetModules()
    const { createFastMachine } = await import('.')
    return createFastMachine(assemble(COUNTER), wanted).engine
  }

  test('is the translator unless the interpreter is asked for', async () => {
    expect([await engineGiven(), await engineGiven('interpreter')]).toEqual(['wasm', 'interpreter'])
  })

  test.each(['Module', 'Memory'] as const)('is the interpreter without a %s', async (refused) => {
    vi.spyOn(WebAssembly, refused).mockImplementation(function () {
      throw new RangeError('The host refuses.')
    })
    expect(await engineGiven()).toBe('interpreter')
  })
})
