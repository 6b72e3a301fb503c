/** Typed values in a paused machine. A value with a place is read only when its number is needed. */
import type { DebugType, Member } from '../../compiler/debug-info'
import {
  bitsOf,
  convertNumber,
  fromBits,
  fromWords,
  type NumberFormat,
  type Numeric,
} from '../../compiler/types/numbers'
import { WORD_BYTES } from '../../isa/architecture'
import { hex } from '../../source/format'
import type { Memory } from '../thread'
import { ExpressionError } from './parser'

/** `&x`, casts and variable-length arrays make types that the unit's table may lack. */
export type ValueType =
  | DebugType
  | { kind: 'pointer'; name: string; size: number; target: ValueType }
  | { kind: 'array'; name: string; size: number; element: ValueType; length: number }

/** Where a value's type ids and pointers lead. The kernel and each process have their own. */
export interface World {
  types: readonly DebugType[]
  memory: Memory
}

export interface Value {
  world: World
  type: ValueType
  /** Its bits, when they are known without reading memory. */
  number?: number | bigint
  address?: number
  bits?: Member['bits']
  /** The CPU register that holds it now. */
  register?: number | 'pc'
  /** A register of a caller or of a switched-out process: the CPU's own holds something else. */
  heldElsewhere?: boolean
}

export type NumberType = DebugType & NumberFormat

export function integerType(name: string, size: number, signed: boolean): NumberType {
  return { kind: 'integer', name, size, signed, character: size === 1 }
}

export const INT = integerType('int', WORD_BYTES, true)
export const UNSIGNED = integerType('unsigned int', WORD_BYTES, false)
export const LONG_LONG = integerType('long long', 2 * WORD_BYTES, true)
export const UNSIGNED_LONG_LONG = integerType('unsigned long long', 2 * WORD_BYTES, false)
export const FLOAT: NumberType = { kind: 'floating', name: 'float', size: WORD_BYTES }
export const DOUBLE: NumberType = { kind: 'floating', name: 'double', size: 2 * WORD_BYTES }
/** An assembly label, or a register that usually holds an address. */
export const ADDRESS = integerType('address', WORD_BYTES, false)

export function pointerTo(target: ValueType): ValueType {
  return { kind: 'pointer', name: `${target.name} *`, size: WORD_BYTES, target }
}

/** What a pointer points at, or an array holds. */
export function targetOf({ type, world }: Value): ValueType | undefined {
  if (type.kind !== 'array' && type.kind !== 'pointer') return undefined
  const target = type.kind === 'array' ? type.element : type.target
  return typeof target === 'number' ? world.types[target] : target
}

export function isSigned(type: ValueType): boolean {
  return (
    type.kind === 'enum' || type.kind === 'floating' || (type.kind === 'integer' && type.signed)
  )
}

export function isScalar({ kind }: ValueType): boolean {
  return kind === 'integer' || kind === 'floating' || kind === 'enum' || kind === 'pointer'
}

/** How a scalar is stored. Anything else that has a number has an address for it. */
export function formatOf(type: ValueType): NumberFormat {
  if (type.kind === 'floating') return type
  const size = isScalar(type) ? Math.min(type.size, LONG_LONG.size) : WORD_BYTES
  return { kind: 'integer', size, signed: isSigned(type) }
}

/** A value that is kept nowhere. `number` is converted to the type, as by a cast. */
export function computed(world: World, type: ValueType, number: Numeric): Value {
  const format = formatOf(type)
  return { world, type, number: bitsOf(convertNumber(number, format), format) }
}

/** Negative only for a signed type. An array or a function gives its address. */
export function exactNumberOf(value: Value): Numeric {
  const { type, address = 0, bits } = value
  if (type.kind === 'array' || type.kind === 'function') return BigInt(address)
  if (!isScalar(type)) throw new ExpressionError(`A value of type '${type.name}' is not a number.`)
  const raw = BigInt(value.number ?? storedBits(value))
  if (!bits) return fromBits(raw, formatOf(type))
  return (isSigned(type) ? BigInt.asIntN : BigInt.asUintN)(bits.width, raw >> BigInt(bits.shift))
}

/** The same for an address, an index or a truth, which need not be exact past 2^53. */
export function numberOf(value: Value): number {
  return Number(exactNumberOf(value))
}

/** Where a scalar's bits are, counted from bit 0 of the word at its address. */
export function bitRangeOf({ type, address = 0, bits }: Value): { shift: number; width: number } {
  const shift = (type.size < WORD_BYTES ? 8 * (address % WORD_BYTES) : 0) + (bits?.shift ?? 0)
  return { shift, width: bits?.width ?? 8 * formatOf(type).size }
}

function storedBits(value: Value): bigint {
  const { world, type, address = 0 } = value
  const { shift, width } = bitRangeOf(value)
  const spills = shift + width > 8 * WORD_BYTES && type.size > WORD_BYTES
  const low = readBytes(world.memory, address, type.size)
  return fromWords(low, spills ? readBytes(world.memory, address + WORD_BYTES, WORD_BYTES) : 0)
}

export function readBytes(memory: Memory, address: number, size: number): number {
  const word = memory.readWord(address)
  if (word === undefined) throw new ExpressionError(`There is no memory at ${hex(address)}.`)
  return size >= WORD_BYTES ? word : word >>> (8 * (address % WORD_BYTES))
}

/** `value[index]`. A plain number counts as the address of words, as in assembly. */
export function elementOf(value: Value, index: number): Value {
  const type = targetOf(value) ?? INT
  if (type.kind === 'void') throw new ExpressionError("Cast a 'void *' before following it.")
  if (value.type.kind === 'floating' || !Number.isInteger(index)) {
    throw new ExpressionError('An address or an index must be a whole number.')
  }
  return { world: value.world, type, address: (numberOf(value) + index * type.size) >>> 0 }
}

const MAX_ANONYMOUS_DEPTH = 8
const MAX_MEMBERS = 1000

/** A struct's or union's members, with those of its anonymous members in their place. */
export function membersOf(value: Value): Map<string, Value> {
  const members = new Map<string, Value>()
  let budget = MAX_MEMBERS
  const collect = ({ type, world, address = 0 }: Value, depth: number): void => {
    if (!('members' in type) || depth > MAX_ANONYMOUS_DEPTH) return
    for (const { name, offset, bits, type: id } of type.members) {
      if (budget-- <= 0) return
      const member = { world, type: world.types[id], address: address + offset, bits }
      if (name === '') collect(member, depth + 1)
      else members.set(name, member)
    }
  }
  collect(value, 0)
  return members
}
