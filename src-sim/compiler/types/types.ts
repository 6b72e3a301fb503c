/** C's types on the Beta. A type never changes, except that a tag's definition is filled in. */
import type { SourceLocation } from '../../source/diagnostic'

export interface Qualifiers {
  const?: boolean
  volatile?: boolean
}

interface Common extends Qualifiers {
  /** The typedef name that it was written as. */
  alias?: string
  /** How many pointers, arrays and functions deep it is. */
  depth?: number
}

export interface IntegerType extends Common {
  kind: 'integer'
  name: string
  size: number
  signed: boolean
  enumeration?: Enumeration
}

/** IEEE 754 binary32 or binary64. */
export interface FloatingType extends Common {
  kind: 'floating'
  name: string
  size: number
}

export interface PointerType extends Common {
  kind: 'pointer'
  target: Type
}

export interface ArrayType extends Common {
  kind: 'array'
  element: Type
  /** Undefined when it is not given, or is found while running. */
  length: number | undefined
  /** Of a variable-length array: the hidden variable that holds the length, and how it was written. */
  variableLength?: { holder: Local; text: string }
}

export interface FunctionType extends Common {
  kind: 'function'
  returns: Type
  parameters: Parameter[]
  variadic: boolean
  /** False for `f()`, which says nothing about the parameters. */
  prototyped: boolean
}

export interface RecordType extends Common {
  kind: 'record'
  record: StructOrUnion
}

/** An `invalid` type marks what has been reported already, and fits everywhere. */
export type Type =
  | IntegerType
  | FloatingType
  | PointerType
  | ArrayType
  | FunctionType
  | RecordType
  | (Common & { kind: 'void' })
  | (Common & { kind: 'invalid' })

export interface Parameter {
  name: string | undefined
  type: Type
  at: SourceLocation
}

export interface Local {
  kind: 'local'
  name: string
  type: Type
  at: SourceLocation
  isParameter: boolean
  addressTaken: boolean
  /** How often it is used, with uses in loops counting for more. */
  weight: number
  /** Whether anything gives it a value. */
  written: boolean
}

export function newLocal(name: string, type: Type, at: SourceLocation, isParameter = false): Local {
  const unused = { addressTaken: false, weight: 0, written: isParameter }
  return { kind: 'local', name, type, at, isParameter, ...unused }
}

export interface Enumeration {
  tag: string | undefined
  values: { name: string; value: number }[]
}

export interface StructOrUnion {
  keyword: 'struct' | 'union'
  tag: string | undefined
  /** In order, without the unnamed bit-fields. */
  fields: Field[]
  /** Those of anonymous members too, with offsets from the start of this one. */
  fieldsByName: Map<string, Field>
  size: number
  alignment: number
  /** How many structs, unions and arrays deep it is. */
  depth: number
  complete: boolean
  hasConstField: boolean
}

/** A bit-field's place within the unit of its type, from bit 0. */
export interface Bits {
  shift: number
  width: number
}

export interface Field {
  kind: 'field'
  /** Empty for an anonymous struct or union. */
  name: string
  type: Type
  at: SourceLocation
  offset: number
  bits?: Bits
}

function integer(name: string, size: number, signed: boolean): IntegerType {
  return { kind: 'integer', name, size, signed }
}

export const VOID: Type = { kind: 'void' }
export const INVALID: Type = { kind: 'invalid' }
export const BOOL = integer('_Bool', 1, false)
export const CHAR = integer('char', 1, true)
export const SIGNED_CHAR = integer('signed char', 1, true)
export const UNSIGNED_CHAR = integer('unsigned char', 1, false)
export const SHORT = integer('short', 2, true)
export const UNSIGNED_SHORT = integer('unsigned short', 2, false)
export const INT = integer('int', 4, true)
export const UNSIGNED = integer('unsigned int', 4, false)
export const LONG = integer('long', 4, true)
export const UNSIGNED_LONG = integer('unsigned long', 4, false)
export const LONG_LONG = integer('long long', 8, true)
export const UNSIGNED_LONG_LONG = integer('unsigned long long', 8, false)
export const FLOAT: FloatingType = { kind: 'floating', name: 'float', size: 4 }
export const DOUBLE: FloatingType = { kind: 'floating', name: 'double', size: 8 }
export const LONG_DOUBLE: FloatingType = { kind: 'floating', name: 'long double', size: 8 }

export function pointerTo(target: Type): PointerType {
  return { kind: 'pointer', target, depth: (target.depth ?? 0) + 1 }
}

export function arrayOf(element: Type, length: number | undefined): ArrayType {
  return { kind: 'array', element, length, depth: (element.depth ?? 0) + 1 }
}

export function functionReturning(
  returns: Type,
  parameters?: Parameter[],
  variadic = false,
): FunctionType {
  const deepest = (parameters ?? []).reduce(
    (most, { type }) => Math.max(most, type.depth ?? 0),
    returns.depth ?? 0,
  )
  const prototyped = parameters !== undefined
  parameters ??= []
  return { kind: 'function', returns, parameters, variadic, prototyped, depth: deepest + 1 }
}

/** To qualify an array is to qualify its elements. */
export function qualified(type: Type, { const: isConst, volatile }: Qualifiers): Type {
  if ((!isConst || type.const) && (!volatile || type.volatile)) return type
  if (type.kind === 'function') return type
  if (type.kind === 'array') {
    const element = qualified(type.element, { const: isConst, volatile })
    return { ...type, alias: undefined, element }
  }
  return { ...type, const: type.const || isConst, volatile: type.volatile || volatile }
}

export function unqualified<Some extends Type>(type: Some): Some {
  return type.const || type.volatile ? { ...type, const: false, volatile: false } : type
}

export function isArithmetic(type: Type): type is IntegerType | FloatingType {
  return type.kind === 'integer' || type.kind === 'floating'
}

export function isScalar(type: Type): type is IntegerType | FloatingType | PointerType {
  return isArithmetic(type) || type.kind === 'pointer'
}

/** `long long` and `double`, which take two words. */
export function isWide(type: Type): boolean {
  return isArithmetic(type) && type.size === LONG_LONG.size
}

/** The scalars that the Beta's own instructions compute with. */
export function isNative(type: Type): boolean {
  return type.kind === 'pointer' || (type.kind === 'integer' && !isWide(type))
}

/** Whether its size is found only while running. */
export function hasVariableSize(type: Type): boolean {
  return (
    type.kind === 'array' && (type.variableLength !== undefined || hasVariableSize(type.element))
  )
}

export function isBool(type: Type): boolean {
  return type.kind === 'integer' && type.name === BOOL.name
}

export function isSigned(type: Type): boolean {
  return type.kind === 'integer' && type.signed
}

/** The element of an array of any rank, or the type itself. */
export function innermost(type: Type): Type {
  while (type.kind === 'array') type = type.element
  return type
}
