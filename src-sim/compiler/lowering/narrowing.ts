/**
 * Does 64-bit arithmetic in 32 bits where the result is the same. A decimal constant from 2^31 on
 * is a `long long`, so `hash * 2654435761` is such arithmetic.
 */
import { convert } from '../checker/conversions'
import type { Expression, ExpressionOf } from '../tree'
import { isNative, isSigned, isWide, UNSIGNED, type Type } from '../types/types'
import { comparison, operation } from './nodes'

/** The low word of their result depends only on the low words of their operands. */
const MODULAR = new Set(['+', '-', '*', '&', '|', '^'])

function isLongLong(type: Type): boolean {
  return type.kind === 'integer' && isWide(type)
}

/** Whether a `long long` is known to be from 0 to 2^32 - 1. */
function fitsUnsigned(value: Expression): boolean {
  if (value.kind === 'numeric') return value.value >= 0 && value.value < 2 ** 32
  if (value.kind !== 'convert') return false
  const { type } = value.operand
  return type.kind === 'integer' && !isWide(type) && !isSigned(type)
}

/** Whether the low word of a 64-bit operation comes from the same one in 32 bits. */
export function narrows({ operator, type, left, right }: ExpressionOf<'arithmetic'>): boolean {
  return isLongLong(type) && (MODULAR.has(operator) || dividesWords(operator, left, right))
}

function dividesWords(operator: string, left: Expression, right: Expression): boolean {
  return (operator === '/' || operator === '%') && fitsUnsigned(left) && fitsUnsigned(right)
}

export function inWords({
  operator,
  left,
  right,
}: ExpressionOf<'arithmetic'>): ExpressionOf<'arithmetic'> {
  return operation(operator, convert(left, UNSIGNED), convert(right, UNSIGNED))
}

/** Undefined when all 64 bits are needed. */
export function narrowed(expression: Expression): Expression | undefined {
  const { type } = expression
  if (expression.kind === 'convert' && isNative(type) && isLongLong(expression.operand.type)) {
    const { operand } = expression
    if (operand.kind === 'arithmetic' && narrows(operand)) return convert(inWords(operand), type)
    if (operand.kind === 'conditional') {
      const [then, otherwise] = [convert(operand.then, type), convert(operand.otherwise, type)]
      return { ...operand, type, then, otherwise }
    }
    const widens = operand.kind === 'convert' && operand.operand.type.kind !== 'floating'
    return widens ? convert(operand.operand, type) : undefined
  }
  if (expression.kind === 'arithmetic' && isLongLong(type)) {
    const { operator, left, right } = expression
    return dividesWords(operator, left, right) ? convert(inWords(expression), type) : undefined
  }
  if (expression.kind !== 'compare' || !isLongLong(expression.left.type)) return undefined
  const { operator, left, right } = expression
  if (!fitsUnsigned(left) || !fitsUnsigned(right)) return undefined
  return comparison(operator, convert(left, UNSIGNED), convert(right, UNSIGNED))
}
