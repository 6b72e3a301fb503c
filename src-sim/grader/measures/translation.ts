/** Memory as one process sees it. */
import { z } from 'zod'
import { hex } from '../../source/format'
import { processField } from '../format/fields'
import { measureKind } from './measure-kind'
import type { ObservedMachine } from '../../processes/observed-machine'

export const addressField = z.int().min(0).max(0x7fffffff)
const placeFields = { process: processField, address: addressField }

function translated(
  machine: ObservedMachine,
  process: number,
  address: number,
): number | undefined {
  const space = machine.spaceOf(process)
  return space && machine.translate(address, space)
}

export const physicalAddress = measureKind(
  z.strictObject({
    kind: z.literal('physical-address').describe('Where the MMU sends an address of a process.'),
    ...placeFields,
  }),
  ({ process, address }, { layout }, { machine }) => {
    const value = translated(machine, process, address)
    const place = `${layout.nameOf(process)}'s address ${hex(address)}`
    if (value === undefined) return { value, what: `${place} leads nowhere` }
    return { value, what: `the physical place of ${place}`, unit: 'hex' }
  },
)

export const wordAt = measureKind(
  z.strictObject({
    kind: z.literal('word-at').describe('The word at an address of a process, signed.'),
    ...placeFields,
  }),
  ({ process, address }, { layout }, { machine }) => {
    const physical = translated(machine, process, address)
    const place = `${layout.nameOf(process)}'s address ${hex(address)}`
    if (physical === undefined) return { value: undefined, what: `${place} leads nowhere` }
    return { value: (machine.readWord(physical) ?? 0) | 0, what: `the word at ${place}` }
  },
)
