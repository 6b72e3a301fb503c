/** Warnings about C that is allowed, but is seldom what was meant. */
import type { SourceLocation } from '../../source/diagnostic'
import type { Problems } from '../problems'
import type { Expression } from '../tree'
import { sizeOf } from '../types/layout'
import { isSigned } from '../types/types'
import { promotedType } from './conversions'
import type { BinaryOperator } from './operators'

function isBareComparison(operand: Expression): boolean {
  const compares =
    operand.kind === 'compare' || (operand.kind === 'constant' && operand.wasComparison === true)
  return compares && !operand.parenthesized
}

function isString(operand: Expression): boolean {
  return operand.kind === 'variable' && 'units' in operand.variable
}

function doubtAbout(
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
): string | undefined {
  const number = right.kind === 'constant' ? right.value : undefined
  switch (operator) {
    case '/':
    case '%':
      return number === 0 && left.type.kind !== 'floating' ? 'This divides by zero.' : undefined
    case '<<':
    case '>>': {
      const bits = 8 * sizeOf(promotedType(left))
      if (number === undefined || number >>> 0 < bits || left.type.kind !== 'integer')
        return undefined
      return `A shift must be by 0 to ${bits - 1} bits, not ${number}.`
    }
    case '&':
    case '|':
    case '^':
      if (isBareComparison(left) === isBareComparison(right)) return undefined
      return `The comparison is done before the '${operator}'. Add parentheses to say what is meant.`
    case '==':
    case '!=':
      if (isString(left) === isString(right) || number === 0) return undefined
      return 'This compares addresses, not text. To compare strings, call strcmp.'
    case '<':
    case '<=':
    case '>':
    case '>=': {
      if (isBareComparison(left)) {
        return `This compares the 0 or 1 of the first comparison. Join two comparisons with '&&'.`
      }
      const isUnsigned = left.type.kind === 'integer' && !isSigned(promotedType(left))
      if (!isUnsigned || number !== 0 || (operator !== '<' && operator !== '>=')) return undefined
      return `An unsigned number is never below 0, so this is always ${operator === '>='}.`
    }
    default:
      return undefined
  }
}

export function checkOperands(
  problems: Problems,
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
  at: SourceLocation,
): void {
  const doubt = doubtAbout(operator, left, right)
  if (doubt) problems.warning(at, doubt)
}

export function checkCondition(problems: Problems, { kind, parenthesized, at }: Expression): void {
  if (kind !== 'assign' || parenthesized) return
  problems.warning(at, "'=' assigns. To compare, write '=='; to assign, add parentheses around it.")
}

/** For an expression that stands as a statement. */
export function checkEffect(problems: Problems, expression: Expression): void {
  const { kind, type, at, parenthesized } = expression
  if (parenthesized || type.volatile || type.kind === 'invalid') return
  if (expression.kind === 'variable' && type.kind === 'function') {
    problems.warning(at, `This does nothing. To call it, write '${expression.variable.name}()'.`)
  } else if (expression.kind === 'compare' && expression.operator === '==') {
    problems.warning(at, "This compares, and drops the result. To assign, write '='.")
  } else if (kind === 'compare' || kind === 'arithmetic' || kind === 'variable') {
    problems.warning(at, 'This works out a value, and does nothing with it.')
  }
}

export function checkReturned(problems: Problems, value: Expression): void {
  while (value.kind === 'convert' && value.type.kind === 'pointer') value = value.operand
  if (value.kind !== 'address' || value.operand.kind !== 'variable') return
  const { kind, name } = value.operand.variable
  if (kind !== 'local') return
  problems.warning(
    value.at,
    `This returns the address of '${name}', which is gone once the function returns.`,
  )
}

/** `mayBePastEnd` is for `&array[length]`. An array of one element often stands for a longer one. */
export function checkIndex(
  problems: Problems,
  { type }: Expression,
  index: Expression,
  mayBePastEnd: boolean,
): void {
  if (type.kind !== 'array' || index.kind !== 'constant' || !type.length || type.length === 1)
    return
  if (index.value >>> 0 < type.length + Number(mayBePastEnd)) return
  problems.warning(
    index.at,
    `There is no element ${index.value}. This array's indices run from 0 to ${type.length - 1}.`,
  )
}
