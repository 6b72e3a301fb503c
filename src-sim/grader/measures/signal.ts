/** A control signal, in the cycle that is about to run. */
import { z } from 'zod'
import { decode } from '../../isa/decode'
import {
  ILLEGAL_SIGNALS,
  INTERRUPT_SIGNALS,
  resolveSignals,
  SIGNAL_NAMES,
  type ControlSignals,
} from '../../isa/signals'
import { inKernel } from '../../machine/contract'
import { measureKind } from './measure-kind'
import type { ObservedMachine } from '../../processes/observed-machine'

export const signal = measureKind(
  z.strictObject({
    kind: z.literal('signal').describe('A control signal of the next cycle.'),
    name: z.enum(SIGNAL_NAMES),
  }),
  ({ name }, _, { machine }) => ({ value: nextSignals(machine)[name] ?? 'any', what: name }),
)

function nextSignals(machine: ObservedMachine): ControlSignals {
  const next = machine.nextCycle()
  if (next !== 'instruction' && next !== 'illegal') return INTERRUPT_SIGNALS
  const address = inKernel(machine)
    ? machine.pc
    : machine.translate(machine.pc, machine.userSpace())
  const { instruction, ra } = decode(machine.readWord(address ?? 0) ?? 0, machine.config)
  if (!instruction || next === 'illegal') return ILLEGAL_SIGNALS
  return resolveSignals(instruction.signals, machine.register(ra) === 0)
}
