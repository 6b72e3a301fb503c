/** Never remake this fixture: it stands for the files that students have already saved. */
import { readFileSync } from 'node:fs'
import { beforeEach, expect, test } from 'vitest'
import { TestEmulator } from '../emulator/testing/emulator'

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
