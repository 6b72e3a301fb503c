/** Values that are known while compiling. Operators fold as they are built, so these are shallow. */
import type { SourceLocation } from '../../source/diagnostic'
import type { Expression, Image, StaticValue } from '../tree'
import { sizeOf } from '../types/layout'
import {
  calculateNumber,
  convertNumber,
  fromBits,
  fromWords,
  holds,
  isZero,
  type ArithmeticOperator,
  type Numeric,
} from '../types/numbers'
import { INT, INVALID, isArithmetic, isBool, isNative, isSigned, type Type } from '../types/types'

/** Keeps the bits of `value` that `type` has, and extends them to 32. */
export function wrap(value: number, type: Type): number {
  if (isBool(type)) return value === 0 ? 0 : 1
  const spare = 32 - 8 * sizeOf(type)
  return isSigned(type) ? (value << spare) >> spare : ((value << spare) >>> spare) | 0
}

export function constant(value: number, at: SourceLocation, type: Type = INT): Expression {
  return { kind: 'constant', type, at, value: wrap(value, type) }
}

/** A constant of any scalar type. `value` is converted to it, as by a cast. */
export function constantOf(value: Numeric, at: SourceLocation, type: Type): Expression {
  if (isArithmetic(type) && !isNative(type)) {
    return { kind: 'numeric', type, at, value: convertNumber(value, type) }
  }
  return constant(wordOf(value, type), at, type)
}

function wordOf(value: Numeric, type: Type): number {
  return isBool(type) ? Number(!isZero(value)) : wrap(Number(convertNumber(value, INT)), type)
}

/** The value of a constant of any type. As in GNU C, a pointer widens as a signed number does. */
export function constantValue(expression: Expression): Numeric | undefined {
  if (expression.kind === 'numeric') return expression.value
  if (expression.kind !== 'constant') return undefined
  const { value, type } = expression
  return BigInt(type.kind === 'pointer' ? value : numberOf(value, type))
}

export function invalid(at: SourceLocation): Expression {
  return { kind: 'invalid', type: INVALID, at }
}

export function isInvalid({ type }: Expression): boolean {
  return type.kind === 'invalid'
}

/** What 32 bits mean in a type. */
export function numberOf(value: number, type: Type): number {
  return isSigned(type) ? value : value >>> 0
}

/** Undefined for a division by zero. */
export function calculate(
  operator: ArithmeticOperator,
  left: number,
  right: number,
  type: Type,
): number | undefined {
  switch (operator) {
    case '+':
      return left + right
    case '-':
      return left - right
    case '*':
      return Math.imul(left, right)
    case '/':
      return right === 0 ? undefined : Math.trunc(numberOf(left, type) / numberOf(right, type))
    case '%':
      return right === 0 ? undefined : numberOf(left, type) % numberOf(right, type)
    case '&':
      return left & right
    case '|':
      return left | right
    case '^':
      return left ^ right
    case '<<':
      return left << right
    case '>>':
      return isSigned(type) ? left >> right : left >>> right
  }
}

/** The contents of a literal, or of a const variable that has been given its value. */
export function constantImage(expression: Expression): Image | undefined {
  if (expression.kind !== 'variable' || expression.variable.kind !== 'global') return undefined
  const { origin, type, image } = expression.variable
  return origin === 'literal' || (type.const && !type.volatile) ? image : undefined
}

/**
 * Of a pointer, or an integer of up to 32 bits. As in GNU C, a first value may come from a const
 * variable: `readsConstants` allows that.
 */
export function staticValue(
  expression: Expression,
  readsConstants = false,
): StaticValue | undefined {
  if (!isNative(expression.type)) return undefined
  switch (expression.kind) {
    case 'variable': {
      const image = readsConstants && constantImage(expression)
      if (!image) return undefined
      const word = image.get(0) ?? { offset: 0 }
      return { global: word.global, offset: wrap(word.offset, expression.type) }
    }
    case 'constant':
      return { offset: expression.value }
    case 'address':
      return staticAddress(expression.operand)
    case 'convert': {
      const { type, operand } = expression
      if (!isNative(operand.type)) {
        const number = staticNumber(operand, readsConstants)
        return number === undefined ? undefined : { offset: wordOf(number, type) }
      }
      const value = staticValue(operand, readsConstants)
      if (!value?.global) return value && { offset: wrap(value.offset, type) }
      if (isBool(type)) return { offset: 1 }
      return sizeOf(type) === sizeOf(operand.type) ? value : undefined
    }
    case 'arithmetic': {
      const { operator, type } = expression
      const left = staticValue(expression.left, readsConstants)
      const right = left && staticValue(expression.right, readsConstants)
      if (!left || !right) return undefined
      const offset = calculate(operator, left.offset, right.offset, type)
      if (offset === undefined) return undefined
      if (left.global === right.global && (!left.global || operator === '-')) {
        return { offset: offset | 0 }
      }
      const moves =
        operator === '+' ? !left.global || !right.global : operator === '-' && !right.global
      return moves ? { global: left.global ?? right.global, offset: offset | 0 } : undefined
    }
    default:
      return readsConstants ? staticChoice(expression, staticValue) : undefined
  }
}

/** Whether a condition on const variables and addresses holds. No object's address is 0. */
function staticTruth(condition: Expression): boolean | undefined {
  const value = staticValue(condition, true)
  return value && (value.global !== undefined || value.offset !== 0)
}

/** The value of an operator that compares or chooses, in a first value. */
function staticChoice<Value>(
  expression: Expression,
  valueOf: (chosen: Expression, readsConstants: true) => Value | undefined,
): Value | undefined {
  const answer = (truth: boolean | undefined): Value | undefined =>
    truth === undefined ? undefined : valueOf(constant(Number(truth), expression.at), true)
  switch (expression.kind) {
    case 'conditional': {
      const truth = staticTruth(expression.condition)
      return truth === undefined
        ? truth
        : valueOf(truth ? expression.then : expression.otherwise, true)
    }
    case 'not': {
      const truth = staticTruth(expression.operand)
      return answer(truth === undefined ? truth : !truth)
    }
    case 'and':
    case 'or': {
      const left = staticTruth(expression.left)
      return answer(left === (expression.kind === 'and') ? staticTruth(expression.right) : left)
    }
    case 'compare': {
      const [left, right] = [expression.left, expression.right].map((each) =>
        staticNumber(each, true),
      )
      return answer(
        left === undefined || right === undefined
          ? undefined
          : holds(expression.operator, left, right),
      )
    }
    default:
      return undefined
  }
}

export function staticAddress(object: Expression): StaticValue | undefined {
  if (object.kind === 'dereference') return staticValue(object.operand)
  if (object.kind === 'variable' && object.variable.kind === 'global') {
    return { global: object.variable, offset: 0 }
  }
  if (object.kind !== 'member') return undefined
  const start = staticAddress(object.object)
  return start && { global: start.global, offset: start.offset + object.field.offset }
}

/** The number that an arithmetic expression has before the program runs, if it has one. */
export function staticNumber(expression: Expression, readsConstants = false): Numeric | undefined {
  const { type } = expression
  if (!isArithmetic(type)) return undefined
  if (isNative(type)) {
    const value = staticValue(expression, readsConstants)
    return value && !value.global ? BigInt(numberOf(value.offset, type)) : undefined
  }
  switch (expression.kind) {
    case 'numeric':
      return expression.value
    case 'variable': {
      const image = readsConstants && constantImage(expression)
      if (!image) return undefined
      return fromBits(fromWords(image.get(0)?.offset ?? 0, image.get(1)?.offset ?? 0), type)
    }
    case 'convert':
    case 'negate': {
      const value = staticNumber(expression.operand, readsConstants)
      if (value === undefined) return undefined
      return convertNumber(expression.kind === 'negate' ? -value : value, type)
    }
    case 'arithmetic': {
      const left = staticNumber(expression.left, readsConstants)
      const right = left === undefined ? undefined : staticNumber(expression.right, readsConstants)
      if (left === undefined || right === undefined) return undefined
      return calculateNumber(expression.operator, left, right, type)
    }
    default:
      return readsConstants ? staticChoice(expression, staticNumber) : undefined
  }
}

export function integerValue(expression: Expression): bigint | undefined {
  const value = staticNumber(expression)
  return typeof value === 'bigint' ? value : undefined
}
