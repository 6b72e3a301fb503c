import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { finish } from '../../machine/task'
import type { Program } from '../../project/program'
import { BETA, built } from '../../project/testing/builds'
import { loadSnapshot, saveSnapshot } from '../../snapshot/snapshot'
import { freshRun, runInSlices, typedInputs } from '../batch-run'
import { TestEmulator } from '../testing/emulator'
import { TYPEWRITER } from '../testing/projects'
import {
  anyCycle,
  outcome,
  roundRobin,
  straightRun,
  timedInputs,
  withHardware,
} from '../testing/random-runs'

const typewriter = withHardware(built(TYPEWRITER), { memoryBytes: 32_768 })
const BY_CYCLE = { by: 'instruction', stayWithProcess: false } as const

async function fileOf(emulator: TestEmulator) {
  return { name: 'a.tsnap', bytes: (await emulator.call('saveSnapshot')).bytes }
}

/** A new service, which has nothing but the file. */
async function elsewhere(emulator: TestEmulator) {
  const other = new TestEmulator()
  await other.call('loadSnapshot', await fileOf(emulator))
  return other
}

describe('a run that is cut equals one that is not', () => {
  async function cutRuns(
    program: Program,
    cycles: number,
    shortestPeriod: number,
    numRuns: number,
  ) {
    const cutWhile = new Set<string>()
    const cut = fc.record({
      cycle: anyCycle(cycles),
      near: fc.constantFrom('anything', 'input', 'tick'),
      offset: fc.constantFrom(0, 0, 1, 2, 5, 20),
    })
    const property = fc.asyncProperty(
      fc.integer({ min: shortestPeriod, max: 5 * shortestPeriod }),
      timedInputs(cycles),
      fc.array(cut, { minLength: 2, maxLength: 3 }),
      anyCycle(cycles),
      async (timerPeriod, inputs, cuts, earlier) => {
        const variant = withHardware(program, { timerPeriod })
        let emulator = new TestEmulator()
        await emulator.call('openRun', { program: variant, inputs, cycle: 0 })
        for (const { cycle, near, offset } of cuts) {
          const input = inputs.find((each) => each.cycle >= cycle)?.cycle ?? cycle
          const tick = cycle - (cycle % timerPeriod)
          await emulator.call('goToCycle', { anything: cycle, input, tick }[near] + offset)
          const { machine } = emulator.loaded
          if (machine.kernelStay) cutWhile.add(`in ${machine.kernelStay.cause} handler`)
          for (const [name, raised] of Object.entries(machine.pending)) {
            if (raised) cutWhile.add(`${name} pending`)
          }
          emulator = await elsewhere(emulator)
        }
        for (const cycle of [cycles + 100, earlier]) {
          await emulator.call('goToCycle', cycle)
          expect(outcome(emulator.loaded)).toEqual(outcome(straightRun(variant, inputs, cycle)))
        }
      },
    )
    await fc.assert(property, { seed: 2, numRuns })
    return [...cutWhile]
  }

  const HARD_PLACES = [
    'in timer handler',
    'in keyboard handler',
    'timer pending',
    'keyboard pending',
  ]

  test('in assembly, with every device', async () => {
    expect(await cutRuns(typewriter, 20_000, 150, 20)).toEqual(expect.arrayContaining(HARD_PLACES))
  })

  test('in C, with page maps and a console for each process', async () => {
    expect(await cutRuns(roundRobin(), 100_000, 1500, 5)).toEqual(
      expect.arrayContaining(HARD_PLACES),
    )
  })
})

test('a running machine is saved as it was when asked, and runs on', async () => {
  const emulator = await TestEmulator.booted(TYPEWRITER)
  await emulator.call('run')
  const { bytes, cycles } = await emulator.call('saveSnapshot')
  expect((await emulator.look('status')).state).toBe('running')
  await emulator.call('loadSnapshot', { name: 'a.tsnap', bytes })
  const { program } = emulator.loaded
  expect(emulator.loaded.machine.stateHash()).toBe(
    straightRun(program, [], cycles).machine.stateHash(),
  )
})

test('a batch run plays on into the recorded future, and keeps what is left of it', () => {
  const run = freshRun(typewriter)
  const inputs = typedInputs(run.machine, 'abc')
  const output = () => {}
  finish(runInSlices(run, { cycles: 150_000, inputs, traced: true, output }))
  const resumed = loadSnapshot(saveSnapshot(run), 'a.tsnap')
  finish(runInSlices(resumed, { cycles: 100_000, inputs: [], traced: true, output }))
  const last = loadSnapshot(saveSnapshot(resumed), 'b.tsnap')
  expect([last.machine.console(0).text, last.future]).toEqual(['ab', inputs.slice(2)])
})

test('it brings its sources, breakpoints and watchpoints', async () => {
  const emulator = await TestEmulator.booted(TYPEWRITER)
  await emulator.breakAt('RDCHAR', { condition: 'R1 > 3', process: 1 })
  await emulator.call('addWatchpoint', { expression: 'last_key' })
  const other = await elsewhere(emulator)
  expect(other.loaded.program).toEqual(emulator.loaded.program)
  expect(await other.look('debugStatus')).toEqual(await emulator.look('debugStatus'))
})

test.each([
  ['halted', 'HALT()'],
  ['faulted', 'DIV(R1, R31, R1)'],
])('a %s machine comes back so, and can step back', async (state, last) => {
  const emulator = await TestEmulator.booted({ 'a.uasm': `${BETA}CMOVE(1, R1)\n${last}` })
  await emulator.runToStop()
  const other = await elsewhere(emulator)
  const { cycles, ...status } = await other.look('status')
  expect(status.state).toBe(state)
  await other.call('stepBack', BY_CYCLE)
  expect(await other.look('status')).toMatchObject({ state: 'paused', cycles: cycles - 1 })
})

test("the replay of a snapshot's past shows its progress and can be given up", async () => {
  const emulator = await TestEmulator.booted(TYPEWRITER)
  await emulator.call('goToCycle', 3_000_000)
  const other = await elsewhere(emulator)
  const [stop] = await Promise.all([other.call('stepBack', BY_CYCLE), other.call('pause')])
  expect([stop, other.loaded.machine.cycles]).toEqual([undefined, 3_000_000])
  expect(other.loaded.history.checkingProgress).toBeGreaterThan(0)
  await other.call('stepBack', BY_CYCLE)
  expect(other.loaded.machine.cycles).toBe(2_999_999)
})

test('a snapshot whose inputs do not lead to it runs on, and says why it has no past', async () => {
  const emulator = await TestEmulator.booted(TYPEWRITER)
  await emulator.call('goToCycle', 500)
  emulator.loaded.machine.writeWord(0x9000, 1)
  const other = await elsewhere(emulator)
  await other.call('goToCycle', 600)
  await expect(other.call('goToCycle', 5)).rejects.toThrow('cannot go back before cycle 500')
  expect((await other.call('continueBackwards'))?.message).toMatch('leads to a different state')
  expect(other.loaded.machine.cycles).toBe(500)
})

test('a refused file leaves the machine as it was', async () => {
  const emulator = await TestEmulator.booted(TYPEWRITER)
  const { bytes } = await fileOf(emulator)
  await emulator.call('goToCycle', 500)
  const before = await emulator.look('status')
  const file = { name: 'hang.tsnap', bytes: bytes.slice(0, -1) }
  await expect(emulator.call('loadSnapshot', file)).rejects.toThrow('hang.tsnap is truncated')
  expect(await emulator.look('status')).toEqual(before)
})

test('a comparison lists only what differs, with names', async () => {
  const emulator = await TestEmulator.booted(TYPEWRITER)
  await emulator.call('goToCycle', 500)
  const before = await fileOf(emulator)
  await emulator.call('setRegister', { register: 7, value: 42 })
  await emulator.call('assign', { expression: '*last_key', value: "'A'" })
  expect(await emulator.call('compareSnapshots', [before, null])).toEqual({
    cycles: [500, 500],
    sameProgram: true,
    registers: [{ name: 'R7', first: '0x00000000', second: '0x0000002A' }],
    processes: [],
    memory: [
      { name: expect.stringMatching(/ last_key$/), first: '0x00000000', second: '0x00000041' },
    ],
    differingWords: 1,
  })
})
