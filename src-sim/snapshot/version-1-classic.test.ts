/**
 * Never remake this fixture. The first release saved it between the two bytes of an é, from a classic
 * program that goes on to use XNOR and whose .pcheckoff has a wrong sum. The hashes are that release's.
 */
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { checkoffOf } from '../machine/checkoff'
import { loadSnapshot } from './snapshot'

test('it keeps the hardware and the check-off that it was saved with', () => {
  const bytes = readFileSync(new URL('fixtures/version-1-classic.tsnap', import.meta.url))
  const { machine, program } = loadSnapshot(new Uint8Array(bytes), 'version-1-classic.tsnap')
  expect(machine.stateHash()).toBe(
    '4847be298e1c86915e468fb9337ecf82c97f667d635666aa8055877b8f52b7d5',
  )
  machine.run(100)
  expect(machine.stateHash()).toBe(
    'b58408648bb500f61d0c8dd87fbbd4fed90589ea6ddd0d02c0e48da9745a8e8a',
  )
  expect([machine.console(0).text, machine.register(1)]).toEqual(['né', 0xffffffff])
  expect(checkoffOf(program, machine)?.passed).toBe(true)
})
