/** When two types are the same type to C. */
import { sizeOf } from './layout'
import {
  isNative,
  isWide,
  unqualified,
  type FunctionType,
  type IntegerType,
  type Type,
} from './types'

/** Tags of different files are different objects, so across files they are matched by name. */
export function compatible(a: Type, b: Type, acrossFiles = false): boolean {
  if (a === b || a.kind === 'invalid' || b.kind === 'invalid') return true
  if (!a.const !== !b.const || !a.volatile !== !b.volatile) return false
  switch (a.kind) {
    case 'void':
      return b.kind === 'void'
    case 'integer':
      return b.kind === 'integer' && sameInteger(a, b, acrossFiles)
    case 'floating':
      return b.kind === 'floating' && a.name === b.name
    case 'pointer':
      return b.kind === 'pointer' && compatible(a.target, b.target, acrossFiles)
    case 'array':
      return (
        b.kind === 'array' &&
        (a.length === undefined || b.length === undefined || a.length === b.length) &&
        compatible(a.element, b.element, acrossFiles)
      )
    case 'function':
      return b.kind === 'function' && sameFunction(a, b, acrossFiles)
    case 'record':
      if (b.kind !== 'record') return false
      if (!acrossFiles) return a.record === b.record
      return (
        a.record.tag === b.record.tag &&
        (!a.record.complete || !b.record.complete || sizeOf(a) === sizeOf(b))
      )
  }
}

export function compatibleUnqualified(a: Type, b: Type, acrossFiles = false): boolean {
  return compatible(unqualified(a), unqualified(b), acrossFiles)
}

function sameInteger(a: IntegerType, b: IntegerType, acrossFiles: boolean): boolean {
  if (a.enumeration && b.enumeration) return acrossFiles || a.enumeration === b.enumeration
  if (a.enumeration || b.enumeration) return a.name.endsWith('int') && b.name.endsWith('int')
  return a.name === b.name
}

/** Typedefs can make a signature's tree huge from little text, so each pair is compared once. */
const knownAlike = new WeakMap<object, WeakSet<object>>()

function sameFunction(a: FunctionType, b: FunctionType, acrossFiles: boolean): boolean {
  if (!compatibleUnqualified(a.returns, b.returns, acrossFiles)) return false
  if (!a.prototyped || !b.prototyped) return true
  if (a.variadic !== b.variadic || a.parameters.length !== b.parameters.length) return false
  const alike = knownAlike.get(a.parameters) ?? new WeakSet()
  if (alike.has(b.parameters)) return true
  const same = a.parameters.every(({ type }, index) =>
    compatibleUnqualified(type, b.parameters[index].type, acrossFiles),
  )
  if (same) knownAlike.set(a.parameters, alike.add(b.parameters))
  return same
}

/** Of two compatible declarations, the one that says more. */
export function composite(earlier: Type, later: Type): Type {
  if (later.kind === 'array' && later.length === undefined) return earlier
  if (later.kind === 'function' && !later.prototyped && earlier.kind === 'function') return earlier
  return later
}

/** A call before any declaration expects an `int`, and passes each `float` as a `double`. */
export function mayBeCalledUndeclared(type: Type): boolean {
  if (type.kind !== 'function') return false
  const { returns, parameters } = type
  if (parameters.some(({ type }) => type.kind === 'floating' && !isWide(type))) return false
  return isNative(returns) || returns.kind === 'void' || returns.kind === 'invalid'
}
