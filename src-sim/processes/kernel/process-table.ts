/** A kernel's table of process control blocks: an array whose entries each hold R0 to R30. */
import type { DebugType, Member } from '../../compiler/debug-info'
import { SAVED_REGISTER_COUNT, WORD_BYTES, XP } from '../../isa/architecture'
import { lineAt, symbolNamed } from '../../project/debug-lookup'
import type { Program } from '../../project/program'
import { initialWord } from './code'
import { MSTATE_BYTES } from './saved-registers'
import { endOf, fieldOf, readField, variableNamed, type Field, type Variable } from './variables'

export const MAX_ENTRIES = 64

const USUAL_NAMES = ['ProcTable', 'ProcTbl']
const TELLING_NAME = /proc|pcb|task|thread|tcb|job/i
const COUNT_NAMES = ['N', 'NPROC', 'NPROCS', 'PROGRAM_COUNT']
const REGISTERS_NAME = /state|reg|ctx|context|frame|^r$/i
const MAX_ENTRY_WORDS = 256

const FIELD_NAMES = {
  state: /^(p_?)?(status|state)$/i,
  pid: /^(p_?)?pid$/i,
  console: /^(console|tty|dpynum)$/i,
  pageMap: /^page_?(map|table)$/i,
  pageCount: /^page_?count$/i,
  base: /^base$/i,
  bounds: /^(bounds?|limit)$/i,
}
export type FieldName = keyof typeof FIELD_NAMES

export interface ProcessTable {
  name: string
  address: number
  entryBytes: number
  length: number
  /** Where R0 to R30 begin in an entry, and how much room they have. */
  registers: { offset: number; bytes: number }
  fields: Partial<Record<FieldName, Field>>
  /** The names of the values of `fields.state`. */
  states: Map<number, string>
}

type Shape = Pick<ProcessTable, 'entryBytes' | 'length' | 'registers'> & { members: Member[] }

export function findProcessTable(
  program: Program,
  variables: Variable[],
  saveArea: Variable | undefined,
): ProcessTable | undefined {
  const { name, ...declared } = program.declared.processTable ?? {}
  const named = variableNamed(variables, [name, ...USUAL_NAMES])
  const candidates = named ? [named] : variables.filter((each) => each !== saveArea)
  const [found] = candidates
    .flatMap((variable) => {
      const telling = variable === named || TELLING_NAME.test(variable.name)
      const shape = variable.type
        ? shapeInC(program, variable.type, telling)
        : shapeInAssembly(program, variable, extentOf(variable, variables, saveArea), telling)
      return shape ? { variable, telling, shape } : []
    })
    // Other arrays hold registers too, such as core dumps, but with more beside them.
    .sort((a, b) => +b.telling - +a.telling || a.shape.entryBytes - b.shape.entryBytes)
  if (!found) return undefined

  const { members, ...shape } = found.shape
  const { types } = program.debug.units[0]
  const small = members.filter(({ type }) => types[type].size <= WORD_BYTES)
  const wanted: Partial<Record<FieldName, string | number>> = declared
  const fields: ProcessTable['fields'] = {}
  let stateType: DebugType | undefined
  for (const [field, pattern] of Object.entries(FIELD_NAMES) as [FieldName, RegExp][]) {
    const given = wanted[field]
    const member =
      small.find((each) => (given === undefined ? pattern.test(each.name) : each.name === given)) ??
      (field === 'state' ? small.find(({ type }) => types[type].kind === 'enum') : undefined)
    if (typeof given === 'number') fields[field] = fieldOf({ name: field, offset: given })
    else if (member) fields[field] = fieldOf(member, types[member.type])
    if (field === 'state' && member) stateType = types[member.type]
  }
  const states = declared.states
    ? Object.entries(declared.states).map(([name, value]) => ({ name, value }))
    : stateType?.kind === 'enum'
      ? stateType.values
      : []
  return {
    name: found.variable.name,
    address: found.variable.address,
    ...shape,
    length: Math.min(shape.length, MAX_ENTRIES),
    fields,
    states: new Map(states.map(({ name, value }) => [value, name])),
  }
}

/** The address of R0 in an entry. */
export function registersAddress(table: ProcessTable, entry: number): number {
  return table.address + entry * table.entryBytes + table.registers.offset
}

/** R0 to R30 as they lie in memory. */
export function registersAt(memory: Uint32Array, address: number): number[] {
  return Array.from({ length: SAVED_REGISTER_COUNT }, (_, at) => memory[(address >>> 2) + at] ?? 0)
}

/** Undefined where the table has no such entry or field. */
export function entryField(
  memory: Uint32Array,
  table: ProcessTable | undefined,
  entry: number,
  name: FieldName,
): number | undefined {
  const field = table?.fields[name]
  if (!field || entry < 0 || entry >= table.length) return undefined
  return readField(memory, table.address + entry * table.entryBytes, field)
}

function shapeInC(program: Program, type: DebugType, telling: boolean): Shape | undefined {
  if (type.kind !== 'array') return undefined
  const { types } = program.debug.units[0]
  const entry = types[type.element]
  if (entry.size < MSTATE_BYTES) return undefined
  const members = entry.kind === 'struct' ? entry.members : []
  const sizeOf = (member: Member): number => types[member.type].size
  const fitsRegisters = (size: number): boolean => size - MSTATE_BYTES <= 2 * WORD_BYTES
  const large = members.filter((member) => sizeOf(member) >= MSTATE_BYTES)
  const declared = program.declared.processTable?.registers
  const registers =
    large.find(({ name, offset }) => name === declared || offset === declared) ??
    large.find((each) => fitsRegisters(sizeOf(each)) && REGISTERS_NAME.test(each.name)) ??
    large.find((each) => sizeOf(each) === MSTATE_BYTES) ??
    (telling ? large[0] : undefined)
  if (!registers && !telling && entry.size !== MSTATE_BYTES) return undefined
  return {
    entryBytes: entry.size,
    length: type.length,
    registers: {
      offset: registers?.offset ?? 0,
      bytes: registers ? sizeOf(registers) : entry.size,
    },
    members,
  }
}

/**
 * Assembly has no types. The entries are taken to be equal and to begin with the registers. Their
 * size shows in the saved XPs that they start with, or in a count that the kernel defines.
 */
function shapeInAssembly(
  program: Program,
  { address }: Variable,
  bytes: number,
  telling: boolean,
): Shape | undefined {
  const declared = program.declared.processTable
  const offset = typeof declared?.registers === 'number' ? declared.registers : 0
  const words = Math.floor(bytes / WORD_BYTES)
  const divides = (count: number): boolean =>
    count > 0 && words % count === 0 && words / count >= SAVED_REGISTER_COUNT
  // The first entry may be blank, since boot can start its process directly.
  const startsProcesses = (count: number): boolean =>
    count > 1 &&
    words / count <= MAX_ENTRY_WORDS &&
    Array.from({ length: count - 1 }, (_, entry) => (entry + 1) * (bytes / count)).every(
      (start) => {
        const xp = initialWord(program, address + start + offset + XP * WORD_BYTES)
        return xp !== 0 && [xp, xp - WORD_BYTES].some((pc) => lineAt(program.debug, pc)?.code)
      },
    )
  const [kernel, ...programs] = program.debug.units
  const defined = COUNT_NAMES.flatMap((name) => symbolNamed(kernel, name) ?? [])
    .filter(({ kind }) => kind === 'constant')
    .map(({ value }) => value)
  const mostFirst = Array.from({ length: MAX_ENTRIES }, (_, fewer) => MAX_ENTRIES - fewer)
  const length = declared?.entryBytes
    ? Math.floor(bytes / declared.entryBytes)
    : (mostFirst.filter(divides).find(startsProcesses) ??
      (telling ? [...defined, programs.length, ...mostFirst].find(divides) : undefined))
  if (!length) return undefined
  const entryBytes = declared?.entryBytes ?? (words / length) * WORD_BYTES
  return { entryBytes, length, registers: { offset, bytes: entryBytes - offset }, members: [] }
}

/** To the next label, and on past labels that each begin another such entry. */
function extentOf(first: Variable, variables: Variable[], saveArea: Variable | undefined): number {
  let end = endOf(first)
  if (first.bytes < MSTATE_BYTES || first.bytes >= 2 * MSTATE_BYTES) return first.bytes
  for (const next of variables) {
    if (next.address === end && next.bytes === first.bytes && next !== saveArea) end += next.bytes
  }
  return end - first.address
}
