/** "Who last wrote this?" */
import { BP, registerName, WORD_BYTES, ZERO_REGISTER } from '../isa/architecture'
import { inKernel } from '../machine/contract'
import type { AddressRange } from '../project/program'
import { grouped, hex } from '../source/format'
import { nextInstructionAddress, wordsOf } from './armed-points'
import { since } from './backwards'
import type { Debugger } from './debugger'
import { processName } from './events'
import type { TimedInput } from '../machine/inputs'
import { searchBack, type Search } from './search-back'
import type { Stop } from './stop'
import type { Task } from '../machine/task'
import { currentMemory } from './thread'
import type { ObservedMachine } from '../processes/observed-machine'

/** One call of a C function: the physical addresses of its code before the epilogue, and its BP. */
export interface Activation {
  code: AddressRange
  base: number
}

/**
 * A register, or bytes at a physical address. A register that holds a local variable has an `owner`,
 * since callees, the kernel and other processes all borrow that register and put it back.
 */
export type Place = { label?: string } & (
  { register: number; owner?: Activation } | { address: number; bytes?: number }
)

interface Write {
  value: number
  /** How far into the place, in bytes. */
  offset: number
}

interface Question {
  name: string
  search: Search<Write>
  isEdit(input: TimedInput): boolean
}

/** Goes to just before the last write, so that the writing instruction is the current one. */
export function* lastWrite(target: Debugger, place: Place): Task<Stop> {
  const { history, machine } = target
  if ('register' in place && place.register === ZERO_REGISTER) {
    return { reason: 'notFound', message: 'R31 is always 0: writing to it has no effect.' }
  }
  const { name, search, isEdit } =
    'register' in place ? aboutRegister(place) : aboutMemory(place, machine)
  const edit = history.pastInputs().filter(isEdit).at(-1)
  const found = yield* searchBack(history, search, machine.cycles, edit?.cycle)
  if (found) {
    yield* history.goTo(found.cycle - 1)
    return { reason: 'event', message: describeWrite(target, name, found.finding) }
  }
  if (!edit) {
    return { reason: 'notFound', message: `Nothing has written ${name} ${since(history)}.` }
  }
  yield* history.goTo(edit.cycle)
  const message = `${name} was last changed by an edit in the debugger, at cycle ${grouped(edit.cycle)}.`
  return { reason: 'event', message }
}

function aboutRegister({ register, owner, label }: Extract<Place, { register: number }>): Question {
  return {
    name: label ?? registerName(register),
    isEdit: (input) => input.kind === 'register' && input.register === register,
    search: {
      traps: { registers: [register] },
      examine: (past, stop) =>
        stop === 'register' && (!owner || hasJustRun(owner, past))
          ? { value: past.register(register), offset: 0 }
          : undefined,
    },
  }
}

function hasJustRun({ code, base }: Activation, machine: ObservedMachine): boolean {
  const address = currentMemory(machine).linked(machine.pc - WORD_BYTES) ?? -1
  return address >= code.start && address < code.end && machine.register(BP) === base
}

function aboutMemory(
  place: Extract<Place, { address: number }>,
  machine: ObservedMachine,
): Question {
  const writes = wordsOf({ address: place.address, bytes: place.bytes ?? 1 })
  const name = place.label ?? hex(writes[0])
  if (place.address >= machine.config.memoryBytes) throw new Error(`There is no memory at ${name}.`)
  return {
    name,
    isEdit: (input) => input.kind === 'word' && writes.includes(input.address),
    search: {
      traps: { writes },
      examine: (past, stop) =>
        stop === 'write'
          ? {
              value: past.readWord(past.trappedAddress) ?? 0,
              offset: past.trappedAddress - writes[0],
            }
          : undefined,
    },
  }
}

function describeWrite({ machine, code }: Debugger, name: string, write: Write): string {
  const instruction = nextInstructionAddress(machine)
  const owner = inKernel(machine) ? 'the kernel' : processName(machine, machine.process)
  const writer = instruction === undefined ? 'an interrupt' : code.nameOf(instruction)
  const part = write.offset > 0 ? `its word at + ${write.offset}` : 'it'
  const value = `${write.value | 0} (${hex(write.value)})`
  const cycle = grouped(machine.cycles + 1)
  return `${name} was last written by ${writer}, in ${owner}: the next cycle, ${cycle}, sets ${part} to ${value}.`
}
