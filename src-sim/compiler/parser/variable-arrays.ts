/** Variable-length arrays: their lengths, their room on the stack, and jumps across their scopes. */
import type { SourceLocation } from '../../source/diagnostic'
import { convert } from '../checker/conversions'
import { sizeExpression } from '../checker/operators'
import type { Expression, Lines, Statement } from '../tree'
import { UNSIGNED, type Local } from '../types/types'
import { addLocal } from './names'
import type { Length, Parser } from './parser'
import type { ArrayInScope } from './scopes'

/** `what` starts a sentence, and names something that cannot have a variable size. */
export function refuseVariableSize(parser: Parser, what: string, at: SourceLocation): void {
  parser.problems.error(
    at,
    `${what} needs a constant size. Use #define or an enum for it, or call malloc.`,
  )
}

/** The expressions that work out the lengths and keep them, for as long as the scope lasts. */
export function storeLengths(parser: Parser, lengths: Length[]): Expression[] {
  return lengths.map(({ holder, value }) => {
    const { at } = value
    if (parser.function) addLocal(parser, holder)
    else refuseVariableSize(parser, 'An array outside a function', at)
    const target: Expression = { kind: 'variable', type: UNSIGNED, at, variable: holder }
    return { kind: 'assign', type: UNSIGNED, at, target, value: convert(value, UNSIGNED) }
  })
}

export function allocation(parser: Parser, variable: Local, lines: Lines): Statement {
  const scope = parser.scopes.current
  scope.arrays = { variable, older: scope.arrays }
  return { kind: 'allocate', lines, variable, bytes: sizeExpression(variable.type, variable.at) }
}

/** The oldest array that a jump leaves behind. It may enter the scope of none. */
export function releasedBy(
  parser: Parser,
  from: ArrayInScope | undefined,
  to: ArrayInScope | undefined,
  at: SourceLocation,
): Local | undefined {
  let released: Local | undefined
  for (; from && from !== to; from = from.older) released = from.variable
  if (to && from !== to) {
    parser.problems.error(
      at,
      `This jumps past the declaration of '${to.variable.name}', a variable-length array, which would then have no room.`,
    )
  }
  return released
}
