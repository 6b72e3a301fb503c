import fc from 'fast-check'
import { expect, test } from 'vitest'
import { System } from './testing/system'

const WITNESS = `CMOVE('w', R5)
  again: MOVE(R5, R0) SVC(SVC_PUTCHAR) CMOVE(10, R0) SVC(SVC_SLEEP) BR(again)`

const CRIMES = [
  ['LD(R31, 0x7000, R1)', 'it read 0x00007000, outside its memory'],
  ['ST(R1, 0x7000)', 'it wrote to 0x00007000, outside its memory'],
  ['CMOVE(0x7000, R1) JMP(R1)', 'it jumped to 0x00007000, outside its memory'],
  ['ST(R31, -12)', 'it wrote to 0x\\w+FFF4, outside its memory'],
  ['DIV(R1, R31, R1)', 'it divided by zero'],
  ['HALT()', '0x00000000 is not an instruction that a process may run'],
  ['WRCHAR()', '0x00000002 is not an instruction that a process may run'],
  ['LONG(0xFFFFFFFF)', '0xFFFFFFFF is not an instruction that a process may run'],
  ['SVC(9)', 'there is no service number 9'],
  ['SVC(-1)', 'there is no service number 65535'],
  ['again: PUSH(R1) BR(again)', 'it wrote to 0x\\w+000, outside its memory'],
  ['CMOVE(-8, SP) POP(R1)', 'it read 0xFFFFFFF4, outside its memory'],
  ['CMOVE(1, R1) SHLC(R1, 31, R1) ADDC(R1, 0x7000, R1) JMP(R1)', 'it jumped to 0x00007000'],
]

test('a process that faults is stopped with the reason, and the rest go on', () => {
  const system = System.running([...CRIMES.map(([source]) => source), WITNESS]).run(60)
  CRIMES.forEach(([, reason], id) => {
    expect(system.screen(id)).toMatch(
      new RegExp(`^\\n\\[P${id} stopped at PC 0x\\w{8}: ${reason}.*\\]\\n$`),
    )
    expect(system.dump(id, 'count')).toBe(1)
  })
  expect(system.usage(30).map(Boolean)).toEqual([...CRIMES.map(() => false), true, true])
  expect(system.screen(CRIMES.length)).toMatch(/^w{6,}$/)
})

test('the machine halts when the last process has faulted', () => {
  const { machine } = System.running(['HALT()', 'SVC(SVC_EXIT)', 'DIV(R1, R31, R1)']).run(10)
  expect(machine.status).toBe('halted')
})

test('no program can stop the machine or harm another process', () => {
  const { program, layout } = System.running(['STORAGE(64)', 'STORAGE(64)', WITNESS])
  const anyWord = fc.integer({ min: 0, max: 0xffffffff })
  const withOpcode = (min, max) =>
    fc.tuple(fc.integer({ min, max }), anyWord).map(([op, rest]) => (op << 26) | (rest >>> 6))
  const instruction = fc.oneof(
    { weight: 1, arbitrary: anyWord },
    { weight: 2, arbitrary: withOpcode(0x18, 0x1f) },
    {
      weight: 12,
      arbitrary: fc.integer({ min: -40, max: 40 }).map((k) => 0xc01f0000 | (k & 0xffff)),
    },
    { weight: 8, arbitrary: withOpcode(0x30, 0x36) },
    { weight: 12, arbitrary: fc.integer({ min: 2, max: 8 }).map((number) => (1 << 26) | number) },
  )
  const code = fc.array(instruction, { minLength: 64, maxLength: 64 })
  fc.assert(
    fc.property(code, code, (...programs) => {
      const system = new System(program)
      programs.forEach((words, id) =>
        words.forEach((word, at) =>
          system.machine.writeWord(layout.programs[id].range.start + 4 * at, word),
        ),
      )
      expect(system.run(100).machine.status).toBe('ready')
      expect(system.screen(2)).toMatch(/^w{6,}$/)
    }),
    { seed: 4, numRuns: 60 },
  )
})

test('programs too large for the page maps are refused at boot, with the cure', () => {
  const programs = [{ name: 'P0', sources: ['p0.uasm'], stackBytes: 5 << 20 }]
  expect(System.running(['BR(.)'], { programs }).run(5).screen(0)).toMatch(
    /panic.*raise MAP_ENTRIES/,
  )
  const cured = System.running([WITNESS], { programs, defines: { MAP_ENTRIES: 2000 } })
  expect(cured.run(15).screen(0)).toMatch(/^w+$/)
})
