/** Never remake these fixtures: they stand for the files that students have already saved. */
import { readFileSync } from 'node:fs'
import { beforeEach, expect, test } from 'vitest'
import { TestEmulator } from '../emulator/testing/emulator'
import { FIRST_PROCESS } from '../trace/counters'

const bytes = new Uint8Array(readFileSync(new URL('fixtures/version-1.tsnap', import.meta.url)))
let emulator: TestEmulator

beforeEach(async () => {
  emulator = new TestEmulator()
  await emulator.call('loadSnapshot', { name: 'version-1.tsnap', bytes })
})

test('it opens with its machine, charts, sources and debug information', async () => {
  const { machine, trace } = emulator.loaded
  expect([machine.cycles, trace.present]).toEqual([900_210, 900_210])
  expect(machine.console(2).text).toBe('tick 64: pi is near 3.141\n')
  expect(trace.totals().slice(-3)).toEqual([276_461, 270_758, 283_950])
  expect(await emulator.currentLine()).toBe('UserMState = ProcTable[Cur].state;')
  await emulator.look('callStack', {}, ({ searching }) => !searching)
  expect(await emulator.frames()).toEqual([
    'Scheduler',
    'Clock_Handler',
    'clock_h',
    'random_coordinate',
    'main',
  ])
  expect(await emulator.show('hits', { frame: 4 })).toBe('4493')
})

test('it runs on into its recorded Ctrl+C, its watchpoint and its breakpoint', async () => {
  const { machine } = emulator.loaded
  expect([(await emulator.runToStop())?.reason, machine.cycles]).toEqual(['watchpoint', 1_000_556])
  expect([(await emulator.runToStop())?.reason, machine.cycles]).toEqual(['breakpoint', 1_226_533])
  expect(await emulator.show('primes')).toBe('550')
})

test('its inputs still lead to it from reset, so it can go back', async () => {
  await emulator.call('goToCycle', 200_000)
  expect(await emulator.show('seed', { process: 2 })).toBe('2024')
})

test('it has the hash and the accounts that the release gave it, and its switch can be followed', async () => {
  const { machine } = emulator.loaded
  const hash = 'dcff455044c72f19c09d33e554ed9d0308f992308e829d6560c57e74f6ab38ce'
  const accounts = machine.accounts()
  expect(machine.stateHash()).toBe(hash)
  expect(accounts.processes.map(({ switches }) => switches)).toEqual([15, 15, 15])
  const { stages } = await emulator.look('contextSwitch', undefined)
  expect(stages.map(({ copied }) => copied)).toEqual([31, 31, 0, 0])
  expect([machine.stateHash(), machine.accounts()]).toEqual([hash, accounts])
})

test('one whose accounts followed a wrong Cur opens with them, and a replay corrects them', async () => {
  const wrong = readFileSync(new URL('fixtures/version-1-wrong-cur.tsnap', import.meta.url))
  await emulator.call('loadSnapshot', { name: 'wrong.tsnap', bytes: new Uint8Array(wrong) })
  const shares = () => emulator.loaded.trace.totals().slice(FIRST_PROCESS)
  expect(shares()).toEqual([43_374, 38_619, 38_634])
  await emulator.call('goToCycle', 50_000)
  await emulator.call('goToCycle', 125_000)
  expect(shares()).toEqual([120_627])
  await emulator.call('loadSnapshot', {
    name: 'again.tsnap',
    ...(await emulator.call('saveSnapshot')),
  })
  expect(shares()).toEqual([120_627])
})
