/** Whose names, memory and registers a condition sees. */
import { innermostFrame, type Frame } from '../debugger/call-stack'
import { processThread } from '../debugger/switched-out'
import { liveThread, memoryIn, savedThread, type Memory } from '../debugger/thread'
import type { State } from './functions'

/** The kernel's globals and physical memory, with the CPU's registers. */
export function kernelFrame({ machine, layout }: State): Frame {
  const thread = { ...liveThread(machine), memory: memoryIn(machine) }
  const { pc, registers } = thread
  return { thread, pc, registers, address: pc, live: true, unit: layout.kernel }
}

/** A process's globals and address space, with the registers that it has or last had. */
export function processFrame({ machine, layout, onRead }: State, process: number): Frame {
  const unit = layout.unitOf(machine.processes.roster.process(process)?.program ?? process)
  const thread =
    processThread(machine, process) ??
    savedThread(machine, { process, pc: unit.origin, registers: [] })
  const memory: Memory = {
    ...thread.memory,
    readWord(address) {
      const physical = onRead && thread.memory.physical(address)
      if (physical !== undefined) onRead?.(physical)
      return thread.memory.readWord(address)
    },
  }
  return { ...innermostFrame({ ...thread, memory }), unit, procedure: undefined }
}
