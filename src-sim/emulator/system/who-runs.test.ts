/** Kernels that are wrong, or unlike the course's, as the charts, the views and the grader see them. */
import { expect, test } from 'vitest'
import { runSchema } from '../../grader/format/run-schema'
import { judgeExpectation } from '../../grader/checks/registry'
import { takeReading } from '../../grader/measures/registry'
import { Trial } from '../../grader/running/trial'
import { failuresOf, solutionOf } from '../../grader/testing/course'
import earlyBackUp from '../../processes/fixtures/early-back-up.uasm?raw'
import { Layout } from '../../processes/layout'
import { built } from '../../project/testing/builds'
import { cpuTimeOf } from '../charts/cpu-time'
import { TestEmulator } from '../testing/emulator'
import { example } from '../testing/projects'

const lab = (id, file, find, replace) => ({
  'timeslice.json': '',
  ...solutionOf(id, { file, find, replace }),
})

async function ran(files, cycle, inputs = []) {
  const emulator = new TestEmulator()
  await emulator.call('openRun', { program: built(files), inputs, cycle })
  return emulator
}

/** In whole percent, by name. */
function charted(emulator) {
  const { processes, cycles } = cpuTimeOf(emulator.loaded)
  return Object.fromEntries(
    processes.map((each) => [each.name, Math.round((100 * each.cycles) / cycles)]),
  )
}

function graded(emulator, measure, run = {}) {
  const { program, machine } = emulator.loaded
  const trial = new Trial(
    program,
    runSchema.parse({ name: 'run', cycles: machine.cycles, ...run }),
    () => undefined,
  )
  return takeReading(measure, trial, trial.recording({ mustFinish: true })).value
}

const shares = (emulator, count) =>
  Array.from({ length: count }, (_, process) =>
    Math.round(graded(emulator, { kind: 'share', process, fromTick: 0 })),
  )
const rows = async (emulator) => (await emulator.look('processes', undefined)).rows

test('advancing Cur before saving leaves P0 with the CPU, and Problems says why', async () => {
  const save = '  ProcTable[Cur].state = UserMState;\n'
  const advance = '  Cur = (Cur + 1) % N;\n'
  const emulator = await ran(
    lab('round-robin', 'kernel.c', save + advance, advance + save),
    600_000,
  )
  expect(charted(emulator)).toEqual({ P0: 97, P1: 0, P2: 0 })
  expect(shares(emulator, 3)).toEqual([97, 0, 0])
  const [first] = await emulator.look('diagnoses', undefined, ([one]) =>
    one.message.includes('before you advance'),
  )
  expect(first).toMatchObject({ kind: 'wrong-current', file: 'kernel.c' })
  expect(first.message).toMatch(/^`Cur` is 1, but after cycle 20,\d+ it is P0 that runs/)
})

test('the index may have any name', async () => {
  const renamed = Object.entries(solutionOf('round-robin')).map(([file, text]) => [
    file,
    text
      .replace(/\bCur\b/g, 'current')
      .replace(/\bProcTable\b/g, 'jobs')
      .replace(/\bUserMState\b/g, 'saved'),
  ])
  const emulator = await ran({ 'timeslice.json': '', ...Object.fromEntries(renamed) }, 595_000)
  expect(Object.values(charted(emulator))).toEqual([32, 32, 32])
  expect((await rows(emulator)).map(({ cpu }) => cpu)).toEqual(['out', 'out', 'running'])
  expect(emulator.loaded.machine.processes.kernel).toMatchObject({
    current: { name: 'current' },
    table: { name: 'jobs', length: 3 },
    saveArea: { name: 'saved' },
  })
})

test('an index past the table makes no idle process', async () => {
  const files = lab('round-robin', 'kernel.c', 'Cur = (Cur + 1) % N;', 'if (++Cur > N) Cur = 0;')
  const emulator = await ran(files, 100_000)
  expect((await rows(emulator)).map(({ name, cpu }) => `${name} ${cpu}`)).toEqual([
    'P0 out',
    'P1 out',
    'P2 out',
  ])
  const [first] = await emulator.look('diagnoses', undefined, (all) =>
    all.every(({ line }) => line > 15),
  )
  expect(first.message).toContain('`Cur` is 3, but the entries of `ProcTable` are 0 to 2')
})

test('programs may be copied to fresh frames', async () => {
  const copy = `{
    static unsigned fresh = 0xC0000;
    unsigned *from = (unsigned *)(Programs[p].base + page * PAGE_BYTES);
    for (int i = 0; i < PAGE_BYTES / 4; i++) ((unsigned *)fresh)[i] = from[i];
    process->pageMap[page] = fresh | PAGE_VALID | PAGE_WRITABLE;
    fresh += PAGE_BYTES; }`
  const fill =
    'process->pageMap[page] = (Programs[p].base + page * PAGE_BYTES) | PAGE_VALID | PAGE_WRITABLE;'
  const files = lab('separate-memories', 'memory.c', fill, copy)
  expect(failuresOf('separate-memories', files)).toEqual({})
  const running = await ran(files, 1_000_000)
  expect(graded(running, { kind: 'switches' }, { kernelBudget: 1_000_000 })).toBeGreaterThan(3)
  expect(await running.look('diagnoses', undefined)).toEqual([])

  const emulator = await TestEmulator.booted(files)
  const line = files['saver.c'].split('\n').findIndex((text) => text.includes('printf')) + 1
  await emulator.call('setBreakpoints', [{ file: 'saver.c', line, enabled: true }])
  expect((await emulator.runToStop())?.reason).toBe('breakpoint')
  expect(await emulator.currentLine()).toContain('printf')
})

test('two processes on the same pages each get half', async () => {
  const files = example('round-robin')
  const manifest = JSON.parse(files['timeslice.json'])
  const programs = ['P0', 'P1'].map((name) => ({ name, sources: ['count.uasm'] }))
  const emulator = await ran(
    {
      ...files,
      'timeslice.json': JSON.stringify({ ...manifest, programs }),
      'count.uasm': '.include "beta.uasm"\ncount: ADDC(R1, 1, R1) BR(count)',
      'kernel.c': files['kernel.c'].replace(
        '  LoadPageMap(Cur);',
        '  ProcTable[1].pageMap[0] = ProcTable[0].pageMap[0]; LoadPageMap(Cur);',
      ),
    },
    800_000,
  )
  expect(charted(emulator)).toEqual({ P0: 49, P1: 49 })
  expect(shares(emulator, 2)).toEqual([49, 49])
})

test('an echo in capitals is as quick in the grader as in the chart', async () => {
  const echo =
    '#include <ctype.h>\n#include <stdio.h>\nint main(void) { for (;;) putchar(toupper(getchar())); }'
  const key = { kind: 'key', console: 0, code: 97, cycle: 45_000 }
  const emulator = await ran({ ...example('round-robin'), 'primes.c': echo }, 600_000, [key])
  const ticks = cpuTimeOf(emulator.loaded).processes[0].response.longestCycles / 10_000
  const measure = { kind: 'response', console: 0, of: 'worst', fromTick: 0 }
  expect(graded(emulator, measure, { inputs: [{ cycle: 45_000, text: 'a' }] })).toBe(ticks)
  expect(ticks).toBeLessThan(4)
})

test('a saved XP need not be 4 ahead, and a service may skip the text after it', async () => {
  const program = built(earlyBackUp)
  const emulator = await ran(earlyBackUp, 65_000)
  const { machine } = emulator.loaded
  const table = new Layout(program).addressOf('ProcTbl')
  const waiting = (await rows(emulator)).filter(({ cpu }) => cpu === 'out')
  expect(waiting.map(({ pc }) => pc)).toEqual(
    waiting.map(({ entry }) => machine.readWord(table + 124 * entry + 120)),
  )
  expect(waiting).toHaveLength(2)
  expect(machine.console(0).text).toMatch(/^one, at some length\ntwo\n/)

  const trial = new Trial(program, runSchema.parse({ name: 'run' }), () => undefined)
  expect(judgeExpectation({ kind: 'resumes', memory: false }, trial)).toBeUndefined()
})

test('a snapshot in mid-switch shows the switch as the live machine does', async () => {
  const live = await ran(example('round-robin'), 60_176)
  const { bytes } = await live.call('saveSnapshot')
  const loaded = new TestEmulator()
  await loaded.call('loadSnapshot', { name: 'switch.tsnap', bytes })
  const [before, after] = await Promise.all(
    [live, loaded].map((each) => each.look('contextSwitch', undefined)),
  )
  expect(after).toEqual(before)
  expect(after.stages[0]).toMatchObject({ kind: 'save', copied: 31 })
  expect(after.columns[1].cells.filter(({ origin }) => origin?.stale)).toEqual([])
})
