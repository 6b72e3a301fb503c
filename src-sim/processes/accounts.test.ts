import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runSchema } from '../grader/format/run-schema'
import { MeasuredSpan } from '../grader/running/measured'
import { Trial } from '../grader/running/trial'
import { assemble, RESUME, system } from '../machine/testing/machines'
import { built, project } from '../project/testing/builds'
import { sum } from '../source/sum'
import { createTrace } from '../trace/trace'
import { Diagnoser } from './diagnoses/diagnoser'
import forking from './fixtures/forking.c?raw'
import { Layout } from './layout'
import { ObservedMachine } from './observed-machine'
import { kernelDesigns, kernelProject, loopLength } from './testing/random-kernels'

const userCycles = (machine) => machine.accounts().processes.map((each) => each.userCycles)
const names = (machine) => machine.accounts().processes.map((each) => each.name)
const kinds = (machine) => new Diagnoser(machine).diagnoses().map(({ kind }) => kind)

function ran(program, cycles = 100_000) {
  const machine = new ObservedMachine(program)
  machine.run(cycles)
  return machine
}

test('timeshare.uasm gives its reference figures, and the hash that was released', () => {
  const program = built(readFileSync('bench/workloads/timeshare.uasm', 'utf8'))
  const machine = ran(program, 1_205_000)
  expect(userCycles(machine)).toEqual([396277, 391280, 391280])
  expect(sum(Object.values(machine.accounts().kernelCycles))).toBe(26163)
  expect([new Layout(program).readerOf('TOD')(machine), machine.pc]).toEqual([120, 408])
  expect([machine.register(1), machine.register(3)]).toEqual([56611, 5972158])
  expect(machine.stateHash()).toBe(
    '903f4d9fc297aa973609fc25aab0764194b48281b2191c73edf8ddc0b2d54cd0',
  )
  expect(kinds(machine)).toEqual([])
})

test("an instruction that traps is the process's, and the cycle of an interrupt the kernel's", () => {
  const source = system({
    illegal: 'JMP(XP)',
    fault: 'JMP(XP)',
    timer: RESUME,
    keyboard: `RDCHAR() ${RESUME}`,
    mouse: `CLICK() CLICK() ${RESUME}`,
    user: 'SVC(1) LONG(0x08000000) DIVC(R0, 0, R0) BR(.)',
  })
  const config = { mmu: 'paged', tty: true, clock: true, timerPeriod: 60 }
  const machine = new ObservedMachine(assemble(source, config))
  machine.typeKey(0, 65)
  machine.click(0, 0)
  for (let cycle = 1; cycle <= 100; cycle++) {
    machine.run(1)
    const { kernelCycles } = machine.accounts()
    expect(sum([...userCycles(machine), ...Object.values(kernelCycles)])).toBe(cycle)
  }
  expect(machine.accounts()).toMatchObject({
    kernelCycles: { boot: 3, timer: 4, keyboard: 5, mouse: 6, service: 2, fault: 4 },
    processes: [{ id: 0, userCycles: 76, switches: 1 }],
  })
})

test('the chart, the grader and the programs themselves agree, in right and broken kernels', () => {
  const property = fc.property(kernelDesigns, (design) => {
    const program = built(kernelProject(design))
    const cycles = 60 * design.timerPeriod
    const [machine, trace] = [new ObservedMachine(program), createTrace()]
    machine.observer = trace
    machine.run(cycles)
    trace.advanceTo(cycles)
    const trial = new Trial(program, runSchema.parse({ name: 'all', cycles }), () => undefined)
    const graded = new MeasuredSpan(trial.recording({ mustFinish: false })).measures()

    const counters = trial.layout.addressOf('counter')
    const own = Array.from({ length: design.processes }, (_, process) =>
      machine.readWord(machine.readWord(counters + 4 * process)),
    )
    const charted = machine.accounts().processes.map(({ id }) => trace.measures().userCycles(id))
    expect(charted).toEqual(userCycles(machine))
    expect(machine.accounts().processes.map(({ id }) => graded.userCycles(id))).toEqual(charted)
    // A count is stored once a round, and a late return skips an instruction that may be the count.
    const slack = loopLength(design, 4) * (design.flaw === 'resumesLate' ? 100 : 2)
    // Only a variable can number processes in the kernel's own files, or copies of one program.
    const unnumbered =
      design.memory === 'embedded' || (design.memory === 'copied' && design.sameCode)
    const inOrder = (counts) =>
      unnumbered ? counts.filter((count) => count > 1).sort((a, b) => a - b) : counts
    const [counted, seen] = [inOrder(own), inOrder(charted)]
    expect(seen).toHaveLength(counted.length)
    counted.forEach((count, process) => expect(Math.abs(count - seen[process])).toBeLessThan(slack))
    if (design.flaw === 'none') expect(kinds(machine)).toEqual([])
  })
  fc.assert(property, { seed: 6004, numRuns: 150 })
})

describe.each([0, 1])('a kernel that forks, with CHILD_FIRST = %i', (CHILD_FIRST) => {
  const BETA = '.include "beta.uasm"\n'
  const spin = (rounds) => `CMOVE(${rounds}, R5) SUBC(R5, 1, R5) BNE(R5, .-4)`
  const files = project(
    {
      kernel: ['vectors.uasm', 'clock.uasm', 'stubs.uasm']
        .map((file) => `<library>/kernel/${file}`)
        .concat('forking.c'),
      defines: { CHILD_FIRST },
      programs: ['init', 'worker'].map((name) => ({ name, sources: [`${name}.uasm`] })),
      machine: { clock: true, mmu: 'paged', timerPeriod: 5000 },
    },
    {
      'forking.c': forking,
      // The first child ends, and the second, in the same entry, runs another program.
      'init.uasm': `${BETA}CMOVE(9, R9) SVC(1) BEQ(R0, brief) ${spin(20_000)}
        SVC(1) BEQ(R0, other) forever: ADDC(R1, 1, R1) BR(forever)
        brief: ${spin(1000)} SVC(4)
        other: CMOVE(1, R0) SVC(2) STORAGE(200)`,
      'worker.uasm': `${BETA}CMOVE(helper, R0) SVC(3) own: ADDC(R2, 1, R2) BR(own)
        helper: ADDC(R3, 1, R3) BR(helper) STORAGE(200)`,
    },
  )

  test('shows each start, fork, exec, thread and end', () => {
    const machine = ran(built(files), 400_000)
    const { roster } = machine.processes
    expect(names(machine)).toEqual(['init', 'init (pid 2)', 'worker'])
    expect(roster.processes).toMatchObject([
      { pid: 1, parent: -1, waitsFor: '' },
      { pid: 2, parent: 0, waitsFor: 'ended', userCycles: 2003 },
      { pid: 3, parent: 0, hasExeced: true, waitsFor: '' },
    ])
    const [init, , worker] = roster.processes
    expect(roster.threads.filter(({ process }) => process === worker.id)).toHaveLength(2)
    expect((worker.userCycles / (init.userCycles - 40_000)).toFixed(0)).toBe('2')
    expect(kinds(machine)).toEqual([])
  })
})

describe("the kernel's variable", () => {
  const spinners = (name) =>
    system({
      timer: `LD(${name}, R1) XORC(R1, 1, R1) ST(R1, ${name}) CMOVE(0, R1) ${RESUME}`,
      data: `${name}: LONG(0)`,
    })

  test('breaks a true tie', () => {
    expect(names(ran(assemble(spinners('Cur'), { clock: true })))).toEqual(['P0', 'P1'])
    expect(names(ran(assemble(spinners('phase'), { clock: true })))).toEqual(['P0'])
  })

  test('can be declared', () => {
    const kernel = `.include "beta.uasm"\n${spinners('phase')}`
    const manifest = { kernel: ['k.uasm'], currentProcess: 'phase', machine: { clock: true } }
    expect(names(ran(built(project(manifest, { 'k.uasm': kernel }))))).toEqual(['P0', 'P1'])
  })

  test('cannot make a process of a thread that goes on', () => {
    const illegal = 'LD(Cur, R2) ADDC(R2, 1, R2) ST(R2, Cur) CMOVE(0, R2) JMP(XP)'
    const user = 'ADDC(R1, 1, R1) SVC(0) BR(user)'
    const machine = ran(assemble(system({ illegal, user, data: 'Cur: LONG(0)' })))
    expect([names(machine), kinds(machine)]).toEqual([['P0'], ['wrong-current']])
  })
})

test('a wild kernel cannot make more than 64 accounts', () => {
  const illegal = 'LD(next, SP) ADDC(SP, 64, SP) ST(SP, next) CMOVE(0, R1) CMOVE(user, XP) JMP(XP)'
  const user = 'ADDC(R1, 1, R1) ADDC(R1, 1, R1) ADDC(R1, 1, R1) SVC(0)'
  const machine = ran(assemble(system({ illegal, user, data: 'next: LONG(0)' })))
  expect(names(machine)).toHaveLength(64)
  expect(sum([...userCycles(machine), ...Object.values(machine.accounts().kernelCycles)])).toBe(
    100_000,
  )
})
