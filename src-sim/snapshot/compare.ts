/** What differs between two machines. Tables list only the rows that differ. */
import { placeAt } from '../debugger/data-names'
import { describe } from '../debugger/expression/describe'
import { elementOf, isSigned, membersOf, type Value } from '../debugger/expression/values'
import { processName } from '../debugger/events'
import { registersAddress } from '../processes/kernel/process-table'
import { memoryIn } from '../debugger/thread'
import { REGISTER_COUNT, registerName, SAVED_REGISTER_COUNT, WORD_BYTES } from '../isa/architecture'
import { grouped, hex } from '../source/format'
import type { SavedRun } from './snapshot'
import { inKernel } from '../machine/contract'

export const MAX_WORDS_LISTED = 1000
const MAX_TABLE_VALUES = 10_000
const DEEPEST_TABLE_VALUE = 8

type Run = Pick<SavedRun, 'program' | 'machine'>

/** A side is empty where that machine has no such thing. */
export interface Difference {
  name: string
  first: string
  second: string
}

export interface Comparison {
  cycles: [number, number]
  /** Whether both booted from the same image. If not, equal addresses may hold unrelated things. */
  sameProgram: boolean
  registers: Difference[]
  /** The emulator's own accounts, then the kernel's table. */
  processes: Difference[]
  /** The first MAX_WORDS_LISTED of `differingWords`. */
  memory: Difference[]
  differingWords: number
}

export function compareRuns(first: Run, second: Run): Comparison {
  const [a, b] = [first.program.image, second.program.image]
  return {
    cycles: [first.machine.cycles, second.machine.cycles],
    sameProgram: a.length === b.length && a.every((byte, index) => byte === b[index]),
    registers: differences(registersOf(first), registersOf(second)),
    processes: differences(processesOf(first), processesOf(second)),
    ...compareMemory(first, second),
  }
}

function differences(first: Map<string, string>, second: Map<string, string>): Difference[] {
  return [...new Set([...first.keys(), ...second.keys()])]
    .map((name) => ({ name, first: first.get(name) ?? '', second: second.get(name) ?? '' }))
    .filter((row) => row.first !== row.second)
}

function registersOf({ machine }: Run): Map<string, string> {
  const rows = new Map([
    ['Mode', inKernel(machine) ? 'kernel' : 'user'],
    ['PC', hex(machine.pc)],
  ])
  for (let index = 0; index < REGISTER_COUNT; index++) {
    rows.set(registerName(index), hex(machine.register(index)))
  }
  return rows
}

function processesOf({ machine, program }: Run): Map<string, string> {
  const { processes } = machine.accounts()
  const rows = new Map([['Current process', processName(machine, machine.process)]])
  for (const { name, userCycles, switches } of processes) {
    rows.set(`${name}: CPU cycles`, grouped(userCycles))
    rows.set(`${name}: turns`, grouped(switches))
  }
  let budget = MAX_TABLE_VALUES
  const flatten = (name: string, value: Value, depth: number): void => {
    const { type } = value
    if (budget-- <= 0 || depth > DEEPEST_TABLE_VALUE) return
    if (type.kind === 'array') {
      for (let index = 0; index < type.length && budget > 0; index++) {
        flatten(`${name}[${index}]`, elementOf(value, index), depth + 1)
      }
    } else if ('members' in type) {
      for (const [member, part] of membersOf(value)) flatten(`${name}.${member}`, part, depth + 1)
    } else rows.set(name, describe(value, !isSigned(type)))
  }
  const [{ globals, types }] = program.debug.units
  const world = { types, memory: memoryIn(machine) }
  const { current, saveArea, table } = machine.processes.kernel
  const names = [current?.name, saveArea?.name, table?.name]
  for (const { name, type, storage } of globals) {
    if (!names.includes(name) || storage.kind !== 'static') continue
    flatten(name, { world, type: types[type], address: storage.address }, 0)
  }
  return new Map([...rows, ...assemblyTableOf({ machine, program })])
}

/** A table in assembly has no types, but its entries begin with the registers. */
function assemblyTableOf({ machine, program }: Run): [string, string][] {
  const { table } = machine.processes.kernel
  if (!table || program.debug.units[0].globals.some(({ name }) => name === table.name)) return []
  return Array.from({ length: table.length * SAVED_REGISTER_COUNT }, (_, index) => {
    const entry = Math.floor(index / SAVED_REGISTER_COUNT)
    const register = index % SAVED_REGISTER_COUNT
    const word = machine.readWord(registersAddress(table, entry) + register * WORD_BYTES) ?? 0
    return [`${table.name}[${entry}]: ${registerName(register)}`, hex(word)]
  })
}

function compareMemory(first: Run, second: Run): Pick<Comparison, 'memory' | 'differingWords'> {
  const [a, b] = [first.machine.memory, second.machine.memory]
  const wordAt = (words: Uint32Array, index: number): number =>
    index < words.length ? words[index] : 0
  const memory: Difference[] = []
  let differingWords = 0
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const [before, after] = [wordAt(a, index), wordAt(b, index)]
    if (before === after || ++differingWords > MAX_WORDS_LISTED) continue
    memory.push({ name: nameOf(index * WORD_BYTES, first), first: hex(before), second: hex(after) })
  }
  return { memory, differingWords }
}

/** `0x00003010 P1: total + 8` */
function nameOf(address: number, { program }: Run): string {
  const place = placeAt(program.debug, address)
  if (!place) return hex(address)
  const { unit, name, offset } = place
  const owner = unit.kind === 'kernel' ? '' : `${unit.name}: `
  return `${hex(address)} ${owner}${name}${offset > 0 ? ` + ${offset}` : ''}`
}
