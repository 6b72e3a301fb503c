/** A set of registers and the memory that goes with it: what the debugger inspects. */
import { REGISTER_COUNT, SUPERVISOR_BIT, WORD_ADDRESS_MASK, WORD_BYTES } from '../isa/architecture'
import { inKernel, type AddressSpace } from '../machine/contract'
import type { ObservedMachine } from '../processes/observed-machine'
import type { DebugInfo } from '../project/program'

/** Memory as some code addresses it. Both are undefined where that code would fault. */
export interface Memory {
  physical(address: number): number | undefined
  readWord(address: number): number | undefined
  /** Where the debug information describes an address: `physical`, unless the kernel has moved it. */
  linked(address: number): number | undefined
}

export interface Thread {
  debug: DebugInfo
  machine: ObservedMachine
  pc: number
  registers: readonly number[]
  memory: Memory
  /** These are the CPU's own registers, so they can be edited. */
  live: boolean
}

/** Words that were copied from `address` on, as in a core dump. */
export interface StackCopy {
  address: number
  words: readonly number[]
}

const PHYSICAL: AddressSpace = { kind: 'physical' }

export function memoryIn(
  machine: ObservedMachine,
  space: AddressSpace = PHYSICAL,
  process = -1,
): Memory {
  const physical = (address: number): number | undefined => {
    const word = machine.translate(address & WORD_ADDRESS_MASK, space)
    const exists = word !== undefined && word < machine.config.memoryBytes
    return exists ? word + (address & (WORD_BYTES - 1)) : undefined
  }
  return {
    physical,
    linked: (address) => machine.linkedAddress(process, address & ~SUPERVISOR_BIT, space),
    readWord(address) {
      const isDeviceRegister = space.kind === 'physical' && address >>> 8 === 0xffffff
      const place = isDeviceRegister ? address >>> 0 : physical(address & WORD_ADDRESS_MASK)
      return place === undefined ? undefined : machine.readWord(place)
    },
  }
}

/** Memory as the next instruction will address it. */
export function currentMemory(machine: ObservedMachine): Memory {
  return memoryIn(machine, inKernel(machine) ? PHYSICAL : machine.userSpace(), machine.process)
}

/** Whatever has the CPU now. */
export function liveThread(machine: ObservedMachine): Thread {
  const { debug } = machine.program
  const registers = Array.from({ length: REGISTER_COUNT }, (_, index) => machine.register(index))
  return { debug, machine, pc: machine.pc, registers, memory: currentMemory(machine), live: true }
}

/** A process as it was with the given registers. Memory is the present one, but for `stack`. */
export function savedThread(
  machine: ObservedMachine,
  saved: { process: number; pc: number; registers: readonly number[]; stack?: StackCopy },
): Thread {
  const { debug } = machine.program
  const { process, pc, stack } = saved
  const registers = Array.from({ length: REGISTER_COUNT }, (_, at) => saved.registers[at] ?? 0)
  const present = memoryIn(
    machine,
    machine.spaceOf(process) ?? loadedSpace(debug, process),
    process,
  )
  const memory: Memory = {
    ...present,
    readWord: (address) =>
      stack?.words[(address - stack.address) >> 2] ?? present.readWord(address),
  }
  return { debug, machine, pc, registers, memory, live: false }
}

/** Where the linker put a process that has not run yet. */
function loadedSpace(debug: DebugInfo, process: number): AddressSpace {
  const unit = debug.units.at(process + 1)
  if (!unit || unit.origin === unit.range.start) return PHYSICAL
  return { kind: 'segmented', base: unit.range.start, bounds: unit.range.end - unit.range.start }
}
