/** The types of variable-length arrays, as they are in one call of their function. */
import type { DebugType } from '../../compiler/debug-info'
import { MAX_MEMORY_BYTES } from '../../isa/architecture'
import type { ValueType, World } from './values'

/** A snapshot's table of types may lead in a circle. */
const MAX_DEPTH = 16

/** The type with the lengths that the frame at `base` holds. It is itself if none varies. */
export function withLengths(type: DebugType, base: number, world: World, depth = 0): ValueType {
  if ((type.kind !== 'array' && type.kind !== 'pointer') || depth > MAX_DEPTH) return type
  const declared = world.types[type.kind === 'array' ? type.element : type.target]
  const inner = withLengths(declared, base, world, depth + 1)
  if (type.kind === 'pointer') return inner === declared ? type : { ...type, target: inner }
  const { name, lengthAt } = type
  if (lengthAt === undefined && inner === declared) return type
  const stored = lengthAt === undefined ? type.length : world.memory.readWord(base + lengthAt)
  // Until its declaration has run, a length is whatever the stack held.
  const length = stored && stored > 0 && stored * inner.size <= MAX_MEMORY_BYTES ? stored : 0
  return { kind: 'array', name, size: length * inner.size, element: inner, length }
}

/** Whether a variable of the type holds the address of its elements, and not the elements. */
export function holdsAddress(type: DebugType, world: World, depth = 0): boolean {
  if (type.kind !== 'array' || depth > MAX_DEPTH) return false
  return type.lengthAt !== undefined || holdsAddress(world.types[type.element], world, depth + 1)
}
