import { describe, expect, test } from 'vitest'
import { libraryTexts } from '@sim/source/library'
import { example } from '@sim/emulator/testing/projects'
import { CTRL_C, System } from './testing/system'

const withoutTimes = (text) => text.replace(/tick \d+/g, '')

describe('round-robin', () => {
  test('gives three processes a third each, with their own page maps and consoles', () => {
    const system = System.ofExample('round-robin')
    const [idle, ...shares] = system.usage(600).reverse()
    for (const cycles of shares) expect(cycles / 6_000_000).toBeCloseTo(0.32, 1)
    expect(idle).toBe(0)
    expect(system.screen(0)).toMatch(/^tick \d+: 168 primes to 1000\n/)
    expect(system.screen(1)).toMatch(/^tick \d+: 121 steps by 150\n/)
    expect(system.screen(2)).toMatch(/^tick \d+: pi is near 3\.[012]\d\d\n/)

    const { machine, layout } = system
    expect([0, 1, 2].map((id) => machine.translate(0, machine.spaceOf(id)!))).toEqual(
      layout.programs.map(({ range }) => range.start),
    )
    expect(machine.accounts().missedTicks).toBe(0)
  })

  test('switches a quarter as often when QUANTUM goes from 2 to 8', () => {
    const files = example('round-robin')
    const switches = (quantum) => {
      const kernel = files['kernel.c'].replace('#define QUANTUM 2', `#define QUANTUM ${quantum}`)
      const { machine } = System.of({ ...files, 'kernel.c': kernel }).run(240.5)
      return machine.accounts().processes.reduce((sum, process) => sum + process.switches, -1)
    }
    expect([switches(2), switches(8)]).toEqual([120, 30])
  })

  test("shows the library's own stub and scheduler", () => {
    for (const file of ['clock.uasm', 'kernel.c'])
      expect(example('round-robin')[file]).toBe(libraryTexts[`<library>/kernel/${file}`])
  })
})

test('vector-table behaves as round-robin, and saves a cycle at each tick', () => {
  const [branches, table] = ['round-robin', 'vector-table'].map((id) =>
    System.ofExample(id).run(600.5),
  )
  expect(table.machine.config.vectors).toBe('table')
  for (const console of [0, 1, 2]) {
    const lines = (system) => withoutTimes(system.screen(console)).split('\n').slice(0, 3)
    expect(lines(table)).toEqual(lines(branches))
    expect(lines(table)[2]).not.toBe('')
  }
  const [slower, faster] = [branches, table].map(({ machine }) => machine.accounts())
  expect(slower.kernelCycles.timer - faster.kernelCycles.timer).toBe(600)
  expect(faster.processes.map(({ switches }) => switches)).toEqual(
    slower.processes.map(({ switches }) => switches),
  )
})

describe('isolation', () => {
  test('stops the wild process, and the others stay intact at the same address', () => {
    const system = System.ofExample('isolation').run(300)
    expect(system.screen(0)).toMatch(
      /\[P0 stopped at PC 0x\w+: it wrote to 0x\w+, outside its memory/,
    )
    const [one, hundred] = [1, 2].map((console) => system.screen(console).trim().split('\n'))
    const [, address] = /at (0x\w+)/.exec(one[0])!
    expect(one.length).toBeGreaterThan(15)
    one.slice(0, 15).forEach((line, day) => {
      expect(line).toBe(`balance at ${address} is ${day + 1}: intact`)
      expect(hundred[day]).toBe(`balance at ${address} is ${100 * (day + 1)}: intact`)
    })
    const { machine } = system
    const rubbish = machine.readWord(machine.translate(Number(address), machine.spaceOf(0)!)!)
    expect(rubbish).toBe(0xdeadbeef)
  })

  test('without the MMU, the wild process destroys the others', () => {
    const system = System.ofExample('isolation', { mmu: 'none' }).run(600)
    expect(system.screen(1) + system.screen(2)).toMatch(/DAMAGED|stopped at PC/)
  })
})

test('runaway hogs the CPU until Ctrl+C, while the others work', () => {
  const system = System.ofExample('runaway')
  expect(system.usage(130)[0]).toBeGreaterThan(1_200_000)
  expect(system.screen(1)).toBe('0 s\n1 s\n2 s\n')
  expect(system.type(2, 'hello').run(5).screen(2)).toBe('Type here.\nhello')

  system.type(0, CTRL_C).run(2)
  expect(system.screen(0)).toMatch(/\[P0 suspended at PC/)
  const [runaway, , , idle] = system.usage(60)
  expect(runaway).toBe(0)
  expect(idle).toBeGreaterThan(550_000)
})

test('frozen-kernel loops in Sleep within the first second, and no key helps', () => {
  const system = System.ofExample('frozen-kernel').run(60)
  const { machine, layout } = system
  const screens = [0, 1, 2].map((console) => system.screen(console))
  expect(screens[1]).toBe('Working...\nTaking a nap.\n')

  system.type(1, CTRL_C).type(2, 'hello')
  expect(system.usage(60)).toEqual([0, 0, 0, 0])
  expect(layout.routineAt(machine.pc)).toBe('Sleep')
  expect(machine.pending).toMatchObject({ timer: true, keyboard: true })
  expect(machine.kernelStay!.missedTicks).toBeGreaterThan(60)
  expect([0, 1, 2].map((console) => system.screen(console))).toEqual(screens)
})
