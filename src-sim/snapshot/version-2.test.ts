/** Never remake this fixture: it stands for the files that students have already saved. */
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { TestEmulator } from '../emulator/testing/emulator'

test('it opens with its threads, waits and diagnoses, and can go back', async () => {
  const bytes = new Uint8Array(readFileSync(new URL('fixtures/version-2.tsnap', import.meta.url)))
  const emulator = new TestEmulator()
  await emulator.call('loadSnapshot', { name: 'version-2.tsnap', bytes })
  const { machine, trace } = emulator.loaded
  const accounts = machine.accounts()
  expect(accounts.processes.map(({ name }) => name)).toEqual(['P0', 'P1', 'P2'])
  expect(await emulator.look('diagnoses', undefined)).toMatchObject([{ kind: 'deadlock' }])
  const reasons = trace.detail(0, 300_000, 1000).blocked.map(({ reason }) => reason)
  expect(reasons).toEqual(expect.arrayContaining(['semaphore knife', 'semaphore fork']))

  await emulator.call('goToCycle', 1000)
  await emulator.call('goToCycle', 300_000)
  expect(machine.accounts()).toEqual(accounts)
})
