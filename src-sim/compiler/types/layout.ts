/** Sizes and offsets, as the usual 32-bit little-endian compilers choose them. */
import { WORD_BYTES } from '../../isa/architecture'
import type { SourceLocation } from '../../source/diagnostic'
import {
  hasVariableSize,
  innermost,
  qualified,
  type Field,
  type StructOrUnion,
  type Type,
} from './types'

export const WORD_BITS = 8 * WORD_BYTES

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple
}

/** As in GNU C, `void` and functions count as one byte, so that pointers to them can be moved. */
export function sizeOf(type: Type): number {
  switch (type.kind) {
    case 'integer':
    case 'floating':
      return type.size
    case 'pointer':
      return WORD_BYTES
    case 'array':
      return (type.length ?? 0) * sizeOf(type.element)
    case 'record':
      return type.record.size
    default:
      return 1
  }
}

/** The room that a variable or an argument takes: whole words. For a variable-length array, its address. */
export function slotBytes(type: Type): number {
  return hasVariableSize(type) ? WORD_BYTES : roundUp(sizeOf(type), WORD_BYTES)
}

export function alignmentOf(type: Type): number {
  const element = innermost(type)
  return element.kind === 'record'
    ? element.record.alignment
    : Math.min(sizeOf(element), WORD_BYTES)
}

export function isComplete(type: Type): boolean {
  if (type.kind === 'array') return type.length !== undefined || type.variableLength !== undefined
  return type.kind === 'record' ? type.record.complete : type.kind !== 'void'
}

export interface DeclaredField {
  name: string
  type: Type
  at: SourceLocation
  width?: number
}

/** Completes a struct or union. Gives back the fields whose names were taken already. */
export function layOut(record: StructOrUnion, declared: DeclaredField[]): Field[] {
  let nextBit = 0
  let bits = 0
  for (const { name, type, at, width } of declared) {
    const unitBits = 8 * alignmentOf(type)
    let start = record.keyword === 'union' ? 0 : nextBit
    if (!width || (start % unitBits) + width > 8 * sizeOf(type)) start = roundUp(start, unitBits)
    nextBit = start + (width ?? 8 * sizeOf(type))
    bits = Math.max(bits, nextBit)
    if (name === '' && width !== undefined) continue

    const shift = start % unitBits
    const field: Field = { kind: 'field', name, type, at, offset: (start - shift) / 8 }
    if (width !== undefined) field.bits = { shift, width }
    record.fields.push(field)
    record.alignment = Math.max(record.alignment, unitBits / 8)
    const element = innermost(type)
    const within = element.kind === 'record' ? element.record.depth : 0
    record.depth = Math.max(record.depth, 1 + within)
    if (element.const || (element.kind === 'record' && element.record.hasConstField)) {
      record.hasConstField = true
    }
  }
  record.size = roundUp(Math.ceil(bits / 8), record.alignment)
  record.complete = true

  const repeated: Field[] = []
  for (const field of record.fields.flatMap(namedFieldsIn)) {
    if (record.fieldsByName.has(field.name)) repeated.push(field)
    else record.fieldsByName.set(field.name, field)
  }
  return repeated
}

function namedFieldsIn(field: Field): Field[] {
  if (field.name !== '' || field.type.kind !== 'record') return [field]
  return Array.from(field.type.record.fieldsByName.values(), (inner) => ({
    ...inner,
    type: qualified(inner.type, field.type),
    offset: field.offset + inner.offset,
  }))
}
