import { XP } from '../../isa/architecture'
import type { Edge } from '../../processes/findings'
import { NOWHERE, type Layout } from '../../processes/layout'
import type { ObservedMachine } from '../../processes/observed-machine'
import type { RunSettings } from '../format/run-schema'
import { ownAddress } from '../../project/debug-lookup'

/** A process at the edge of the kernel. `process` is the observer's id, or NOWHERE. */
export type ProcessState = Edge

/** Call right after the cycle that took an interrupt or trapped. */
export function stateOnEntry(machine: ObservedMachine): ProcessState {
  const { processes } = machine
  const state = processes.departureOf(processes.thread!)!
  // The hardware has overwritten XP, and that is what the stub has to save.
  state.registers[XP] = machine.register(XP)
  return state
}

/** Call in user mode. A process that is not in a program of the run's is NOWHERE. */
export function stateInUserMode(
  machine: ObservedMachine,
  { layout, run }: { layout: Layout; run: RunSettings },
): ProcessState {
  const state = machine.processes.running()
  const { role, program } = machine.processes.process!
  const place = layout.linkedAt(state.linkedPc)
  const isPlaced =
    layout.programs.length === 0
      ? place !== NOWHERE
      : role === 'idle'
        ? run.mayIdle
        : role === 'program' && program >= 0 && place === program
  return isPlaced ? state : { ...state, process: NOWHERE }
}

/** Where a global lies now: the kernel's, or a process's, which the kernel may have moved. */
export function placeOf(
  layout: Layout,
  machine: ObservedMachine,
  name: string,
  process?: number,
): number | undefined {
  const linked = layout.addressOf(name, process)
  const space = process === undefined ? undefined : machine.spaceOf(process)
  if (linked === undefined || !space || !layout.programs[process!]) return linked
  return machine.translate(ownAddress(layout.unitOf(process!), linked), space)
}
