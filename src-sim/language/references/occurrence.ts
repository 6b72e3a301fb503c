import { KERNEL_SEGMENT } from '../../assembler/symbols'
import type { UnitPlan } from '../../project/unit-plans'
import type { SourceLocation } from '../../source/diagnostic'
import type { Reference } from '../contract'

/**
 * A name as one unit or one C file reads it. A place can have several: a header is read by each file
 * that includes it, and a macro's body wherever the macro is used.
 */
export interface Occurrence extends Reference {
  /** Equal for the occurrences that stand for the same thing. */
  binding: string
}

/** The binding of a name that all files of a unit share, in both languages. */
export function linkedBinding(unit: UnitPlan, segment = KERNEL_SEGMENT): string {
  return `linked ${segment} ${unit.name}`
}

export function isLinked({ binding }: Occurrence): boolean {
  return binding.startsWith('linked ')
}

export function placeKey({ file, line, column }: SourceLocation): string {
  return `${line}:${column}:${file}`
}

export function occurrence(
  { file, line, column, length }: SourceLocation,
  binding: string,
  declares = false,
): Occurrence {
  return { file, line, column, length, binding, declares }
}
