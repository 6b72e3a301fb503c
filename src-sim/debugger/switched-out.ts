/** The registers of a process that does not have the CPU. */
import { XP } from '../isa/architecture'
import { inKernel } from '../machine/contract'
import { registersAddress, registersAt } from '../processes/kernel/process-table'
import type { ObservedMachine } from '../processes/observed-machine'
import { liveThread, savedThread, type Thread } from './thread'
import { trapped } from '../processes/identify'

export interface ProcessThread extends Thread {
  /** Where its registers came from. */
  origin: 'cpu' | 'interruption' | 'table'
  /** With `interruption`: the last cycle that was its own. */
  interruptedAt?: number
}

/**
 * A process as the CPU has it, else as it left the CPU, else as the kernel keeps it. How it left
 * does not depend on the kernel having saved it rightly, or on where it keeps it.
 */
export function processThread(
  machine: ObservedMachine,
  process: number,
): ProcessThread | undefined {
  if (!inKernel(machine) && machine.process === process) {
    return { ...liveThread(machine), origin: 'cpu' }
  }
  const record = machine.processes.roster.threadOf(process)
  const departure = record && machine.processes.departureOf(record)
  if (!departure) return threadFromTable(machine, process)
  return {
    ...savedThread(machine, departure),
    origin: 'interruption',
    interruptedAt: departure.cycle - Number(!trapped(record)),
  }
}

/** A released snapshot does not say how its processes left the CPU, but a replay of it does. */
export function lacksDeparture(machine: ObservedMachine, process: number): boolean {
  const record = machine.processes.roster.threadOf(process)
  const hasCpu = !inKernel(machine) && machine.process === process
  return !!record && !hasCpu && !machine.processes.departureOf(record)
}

/** The table's entry is out of date for the process that the kernel has just interrupted. */
export function threadFromTable(
  machine: ObservedMachine,
  process: number,
): ProcessThread | undefined {
  const { kernel, roster } = machine.processes
  const { table, saveArea, xpLead } = kernel
  const entry = roster.entryOf(process)
  const inTable =
    table && entry >= 0 && entry < table.length ? registersAddress(table, entry) : undefined
  const address = process === machine.process ? (saveArea?.address ?? inTable) : inTable
  if (address === undefined) return undefined
  const registers = registersAt(machine.memory, address)
  if (!registers.some((word) => word !== 0)) return undefined
  const pc = Math.max(0, registers[XP] - xpLead)
  return { ...savedThread(machine, { process, pc, registers }), origin: 'table' }
}
