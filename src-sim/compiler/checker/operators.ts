/** Checks the operators that compute, and folds them when their operands are constants. */
import type { SourceLocation } from '../../source/diagnostic'
import type { Problems } from '../problems'
import type { Expression } from '../tree'
import { compatibleUnqualified } from '../types/compatibility'
import { isComplete, sizeOf } from '../types/layout'
import {
  calculateNumber,
  holds,
  isComparison,
  type ArithmeticOperator,
  type ComparisonOperator,
} from '../types/numbers'
import { quoted } from '../types/type-text'
import {
  hasVariableSize,
  INT,
  isArithmetic,
  isWide,
  unqualified,
  UNSIGNED,
  type PointerType,
  type Type,
} from '../types/types'
import {
  calculate,
  constant,
  constantOf,
  constantValue,
  invalid,
  isInvalid,
  numberOf,
} from './constants'
import {
  coerce,
  commonType,
  condition,
  convert,
  isNullPointer,
  promote,
  scalarsConvert,
  valueOf,
} from './conversions'

export type BinaryOperator = ArithmeticOperator | ComparisonOperator | '&&' | '||'

const FLOATING_OPERATORS = new Set(['+', '-', '*', '/'])

export function binary(
  problems: Problems,
  operator: BinaryOperator,
  first: Expression,
  second: Expression,
  at: SourceLocation,
): Expression {
  if (operator === '&&' || operator === '||') {
    const kind = operator === '&&' ? 'and' : 'or'
    return logical(kind, condition(problems, first), condition(problems, second), at)
  }
  const left = valueOf(problems, first)
  const right = valueOf(problems, second)
  if (isInvalid(left) || isInvalid(right)) return invalid(at)
  const result = isComparison(operator)
    ? comparison(problems, operator, left, right, at)
    : arithmetic(problems, operator, left, right, at)
  if (result) return result
  const advice = operandAdvice(operator, left.type, right.type)
  problems.error(
    at,
    `'${operator}' cannot be used on ${quoted(left.type)} and ${quoted(right.type)}.${advice}`,
  )
  return invalid(at)
}

function operandAdvice(operator: BinaryOperator, left: Type, right: Type): string {
  if (left.kind === 'record' && isComparison(operator)) return ' Compare their members one by one.'
  if (!isArithmetic(left) || !isArithmetic(right)) return ''
  if (operator === '%') return ' For the remainder of floating numbers, call fmod of <math.h>.'
  return operator === '^' ? ' For a power, call pow of <math.h>.' : ' It needs whole numbers.'
}

function logical(
  kind: 'and' | 'or',
  left: Expression,
  right: Expression,
  at: SourceLocation,
): Expression {
  if (isInvalid(left) || isInvalid(right)) return invalid(at)
  if (left.kind === 'constant') {
    if ((left.value !== 0) === (kind === 'or')) return constant(kind === 'or' ? 1 : 0, at)
    if (right.kind === 'constant') return constant(right.value === 0 ? 0 : 1, at)
  }
  return { kind, type: INT, at, left, right }
}

function arithmetic(
  problems: Problems,
  operator: ArithmeticOperator,
  left: Expression,
  right: Expression,
  at: SourceLocation,
): Expression | undefined {
  const [a, b] = [left.type, right.type]
  if (isArithmetic(a) && isArithmetic(b)) {
    const isFloating = a.kind === 'floating' || b.kind === 'floating'
    if (isFloating && !FLOATING_OPERATORS.has(operator)) return undefined
    if (operator === '<<' || operator === '>>') {
      const shifted = promote(left)
      const count = isWide(b) ? convert(right, INT) : promote(right)
      return folded(operator, shifted, count, shifted.type, at)
    }
    const type = commonType(left, right)
    return folded(operator, coerce(left, type), coerce(right, type), type, at)
  }
  if (operator === '+' && a.kind === 'integer' && b.kind === 'pointer') {
    return arithmetic(problems, operator, right, left, at)
  }
  if (a.kind !== 'pointer' || (operator !== '+' && operator !== '-')) return undefined
  if (b.kind === 'integer') {
    const stride = strideOf(problems, a, at)
    return folded(
      operator,
      left,
      folded('*', coerce(right, INT), stride, INT, at),
      unqualified(a),
      at,
    )
  }
  if (operator === '+' || b.kind !== 'pointer') return undefined
  if (!compatibleUnqualified(a.target, b.target)) return undefined
  const bytes = folded('-', convert(left, INT), convert(right, INT), INT, at)
  const stride = strideOf(problems, a, at)
  return constantValue(stride) === 0n ? bytes : folded('/', bytes, stride, INT, at)
}

function strideOf(problems: Problems, { target }: PointerType, at: SourceLocation): Expression {
  if (target.kind !== 'void' && !isComplete(target)) {
    problems.error(at, `The size of ${quoted(target)} is not known here, and this needs it.`)
  }
  return coerce(sizeExpression(target, at), INT)
}

/** `sizeof`, which for a variable-length array is worked out while running. */
export function sizeExpression(type: Type, at: SourceLocation): Expression {
  if (type.kind !== 'array' || !hasVariableSize(type)) return constant(sizeOf(type), at, UNSIGNED)
  const holder = type.variableLength?.holder
  const length: Expression = holder
    ? { kind: 'variable', type: UNSIGNED, at, variable: holder }
    : constant(type.length ?? 0, at, UNSIGNED)
  return folded('*', length, sizeExpression(type.element, at), UNSIGNED, at)
}

function folded(
  operator: ArithmeticOperator,
  left: Expression,
  right: Expression,
  type: Type,
  at: SourceLocation,
): Expression {
  if (left.kind === 'constant' && right.kind === 'constant') {
    const value = calculate(operator, left.value, right.value, type)
    if (value !== undefined) return constant(value, at, type)
  } else if (left.kind === 'numeric' && isArithmetic(type)) {
    const second = constantValue(right)
    const value =
      second === undefined ? second : calculateNumber(operator, left.value, second, type)
    if (value !== undefined) return constantOf(value, at, type)
  }
  return { kind: 'arithmetic', type, at, operator, left, right }
}

function comparison(
  problems: Problems,
  operator: ComparisonOperator,
  left: Expression,
  right: Expression,
  at: SourceLocation,
): Expression | undefined {
  const [a, b] = [left.type, right.type]
  if (!scalarsConvert(a, b)) return undefined
  let type: Type
  if (a.kind === 'pointer' && b.kind === 'pointer') {
    type = a
    const isGeneric = a.target.kind === 'void' || b.target.kind === 'void'
    if (!isGeneric && !compatibleUnqualified(a.target, b.target)) {
      problems.warning(at, `This compares pointers of two types, ${quoted(a)} and ${quoted(b)}.`)
    }
  } else if (a.kind === 'pointer' || b.kind === 'pointer') {
    type = a.kind === 'pointer' ? a : b
    if (!isNullPointer(a.kind === 'pointer' ? right : left)) {
      problems.warning(at, `This compares a pointer with a number: ${quoted(a)} and ${quoted(b)}.`)
    }
  } else type = commonType(left, right)

  left = coerce(left, type)
  right = coerce(right, type)
  const [first, second] = [left, right].map((operand) =>
    operand.kind === 'constant' ? numberOf(operand.value, type) : constantValue(operand),
  )
  if (first !== undefined && second !== undefined) {
    const value = Number(holds(operator, first, second))
    return { kind: 'constant', type: INT, at, value, wasComparison: true }
  }
  return { kind: 'compare', type: INT, at, operator, left, right }
}

export function unary(
  problems: Problems,
  operator: '+' | '-' | '~' | '!',
  operand: Expression,
  at: SourceLocation,
): Expression {
  const value = operator === '!' ? condition(problems, operand) : valueOf(problems, operand)
  if (isInvalid(value)) return value
  if (operator === '!') {
    if (value.kind === 'constant') return constant(value.value === 0 ? 1 : 0, at)
    return { kind: 'not', type: INT, at, operand: value }
  }
  if (operator === '~' ? value.type.kind !== 'integer' : !isArithmetic(value.type)) {
    const needed = isArithmetic(value.type) ? 'a whole number' : 'a number'
    problems.error(at, `'${operator}' needs ${needed}, but this is ${quoted(value.type)}.`)
    return invalid(at)
  }
  const promoted = promote(value)
  const { type } = promoted
  if (operator === '-' && type.kind === 'floating') {
    // A NaN has a sign too, which a constant cannot hold.
    const folds = value.kind === 'numeric' && !Number.isNaN(value.value)
    if (folds) return constantOf(-value.value, at, type)
    return { kind: 'negate', type: unqualified(type), at, operand: value }
  }
  if (operator === '-') return folded('-', constantOf(0n, at, type), promoted, type, at)
  if (operator === '~') return folded('^', promoted, constantOf(-1n, at, type), type, at)
  return convert(promoted, type, at)
}
