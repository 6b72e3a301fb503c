/** The conversions that C makes without being asked, and casts. */
import type { SourceLocation } from '../../source/diagnostic'
import type { Problems } from '../problems'
import type { Expression } from '../tree'
import { compatibleUnqualified } from '../types/compatibility'
import { isComplete, sizeOf } from '../types/layout'
import { convertNumber, type Numeric } from '../types/numbers'
import { quoted } from '../types/type-text'
import {
  BOOL,
  DOUBLE,
  FLOAT,
  INT,
  isArithmetic,
  isBool,
  isNative,
  isScalar,
  isSigned,
  isWide,
  LONG,
  LONG_DOUBLE,
  LONG_LONG,
  pointerTo,
  unqualified,
  UNSIGNED,
  UNSIGNED_LONG,
  UNSIGNED_LONG_LONG,
  type PointerType,
  type Type,
} from '../types/types'
import { constant, constantOf, constantValue, invalid, isInvalid, staticAddress } from './constants'

/** The address of an object, as `type`. */
export function addressAs(type: Type, object: Expression, at: SourceLocation): Expression {
  let whole = object
  while (whole.kind === 'member') whole = whole.object
  if ('variable' in whole && whole.variable.kind === 'local') whole.variable.addressTaken = true
  const known = staticAddress(object)
  if (known && !known.global) return constant(known.offset, at, type)
  return { kind: 'address', type, at, operand: object }
}

/** An array or a function, used as a value, is its address. */
export function decay(expression: Expression): Expression {
  const { type, at } = expression
  if (type.kind === 'array') return addressAs(pointerTo(type.element), expression, at)
  return type.kind === 'function' ? addressAs(pointerTo(type), expression, at) : expression
}

/** An expression whose value is needed. */
export function valueOf(problems: Problems, expression: Expression): Expression {
  const { type, at } = expression
  if (type.kind === 'void') {
    const callee = expression.kind === 'call' && staticCallee(expression.callee)
    const what = callee ? `'${callee}' returns void, so it` : 'This is void, so it'
    problems.error(at, `${what} has no value to use.`)
  } else if (type.kind === 'record' && !isComplete(type)) {
    problems.error(at, `${quoted(type)} is not defined here, so its value cannot be used.`)
  } else return decay(expression)
  return invalid(at)
}

/** The name of the function that a call goes to, unless that is found while running. */
export function staticCallee(callee: Expression): string | undefined {
  const isDirect = callee.kind === 'address' && callee.operand.kind === 'variable'
  return isDirect && 'variable' in callee.operand ? callee.operand.variable.name : undefined
}

/** The result is never an lvalue. */
export function convert(operand: Expression, type: Type, at = operand.at): Expression {
  if (isInvalid(operand) || type.kind === 'invalid') return invalid(at)
  if (operand.kind === 'constant' && isNative(type)) return constant(operand.value, at, type)
  const value = constantValue(operand)
  if (value !== undefined && isScalar(type)) return constantOf(value, at, type)
  return { kind: 'convert', type, at, operand: isBool(type) ? testable(operand) : operand }
}

/** The Beta tests a word for zero, so any other scalar is compared with its own zero. */
function testable(value: Expression): Expression {
  const { type, at } = value
  if (!isArithmetic(type) || isNative(type)) return value
  if (value.kind === 'numeric') return coerce(constantOf(value.value, at, BOOL), INT)
  const right = constantOf(0, at, type)
  return { kind: 'compare', type: INT, at, operator: '!=', left: value, right, parenthesized: true }
}

export function coerce(operand: Expression, type: Type): Expression {
  return operand.type === type ? operand : convert(operand, type)
}

export function promotedType(expression: Expression): Type {
  const { type } = expression
  if (type.kind !== 'integer') return type
  const object = 'target' in expression ? expression.target : expression
  const width = object.kind === 'member' ? object.field.bits?.width : undefined
  if ((width ?? 8 * type.size) < 32) return INT
  return type.enumeration || (width === 32 && isWide(type))
    ? type.signed
      ? INT
      : UNSIGNED
    : unqualified(type)
}

export function promote(expression: Expression): Expression {
  return coerce(expression, promotedType(expression))
}

/** What an argument becomes when no parameter gives it a type. */
export function promoteArgument(value: Expression): Expression {
  return value.type.kind === 'floating' && !isWide(value.type)
    ? convert(value, DOUBLE)
    : promote(value)
}

/** The type in which two numbers meet. */
export function commonType(left: Expression, right: Expression): Type {
  const types = [promotedType(left), promotedType(right)]
  if (!types.every(isNative)) {
    const floating = [LONG_DOUBLE, DOUBLE, FLOAT].find(({ name }) =>
      types.some((type) => type.kind === 'floating' && type.name === name),
    )
    return floating ?? (types.filter(isWide).every(isSigned) ? LONG_LONG : UNSIGNED_LONG_LONG)
  }
  const long = types.some((type) => type.kind === 'integer' && type.name.endsWith('long'))
  if (types.every(isSigned)) return long ? LONG : INT
  return long ? UNSIGNED_LONG : UNSIGNED
}

export function isNullPointer(expression: Expression): boolean {
  const { type } = expression
  if (constantValue(expression) !== 0n) return false
  return type.kind !== 'pointer' || (type.target.kind === 'void' && !type.target.const)
}

/** Any scalar converts to any other, except between pointers and floating types. */
export function scalarsConvert(a: Type, b: Type): boolean {
  if (!isScalar(a) || !isScalar(b)) return false
  return (isArithmetic(a) && isArithmetic(b)) || (a.kind !== 'floating' && b.kind !== 'floating')
}

export function cast(
  problems: Problems,
  type: Type,
  operand: Expression,
  at: SourceLocation,
): Expression {
  if (type.kind === 'void') return convert(decay(operand), type, at)
  const value = valueOf(problems, operand)
  if (isInvalid(value) || type.kind === 'invalid') return invalid(at)
  const possible =
    scalarsConvert(type, value.type) ||
    (type.kind !== 'array' && compatibleUnqualified(type, value.type))
  if (possible) return convert(value, unqualified(type), at)
  problems.error(at, `${quoted(value.type)} cannot be cast to ${quoted(type)}.`)
  return invalid(at)
}

/** Converts as `=` does. `receiver` starts a sentence: "'x'", or "Argument 1 of 'f'". */
export function convertForAssignment(
  problems: Problems,
  type: Type,
  operand: Expression,
  receiver: string,
): Expression {
  const value = valueOf(problems, operand)
  const { at, type: given } = value
  if (isInvalid(value) || type.kind === 'invalid') return invalid(at)
  const mismatch = (advice: string): string =>
    `${receiver} needs ${quoted(unqualified(type))}, but this is ${quoted(given)}.${advice}`

  if (!scalarsConvert(type, given)) {
    if (compatibleUnqualified(type, given)) return value
    problems.error(at, mismatch(indirectionAdvice(type, given)))
    return invalid(at)
  }
  if (type.kind === 'pointer' && given.kind === 'pointer') {
    const advice = pointerAdvice(type, given)
    if (advice !== undefined) problems.warning(at, mismatch(advice))
  } else if (isArithmetic(type) !== isArithmetic(given) && !isBool(type)) {
    if (type.kind === 'integer' || !isNullPointer(value)) {
      const advice = indirectionAdvice(type, given) || ' If that is meant, write a cast.'
      problems.warning(at, mismatch(advice))
    }
  } else if (type.kind === 'integer' && !isBool(type)) {
    const number = constantValue(value)
    if (number !== undefined && overflows(number, given, type)) {
      const kept = convertNumber(number, type)
      problems.warning(at, `${number} does not fit in ${quoted(type)}, and becomes ${kept}.`)
    }
  }
  return coerce(value, unqualified(type))
}

/** A number that fits with either sign, as `-1` does in `unsigned char`, is meant as bits. */
function overflows(number: Numeric, from: Type, to: Type): boolean {
  const signed = typeof number === 'bigint' ? BigInt.asIntN(8 * sizeOf(from), number) : number
  const range = 2 ** (8 * sizeOf(to))
  return signed >= range || signed < -range
}

function indirectionAdvice(wanted: Type, given: Type): string {
  if (wanted.kind === 'pointer' && compatibleUnqualified(wanted.target, given)) {
    return " To give its address, put '&' before it."
  }
  if (given.kind !== 'pointer') return ''
  if (given.target.kind === 'function') return " To call the function, put '()' after it."
  if (!compatibleUnqualified(given.target, wanted)) return ''
  return " To give what it points to, put '*' before it."
}

/** Undefined when the one pointer may be assigned to the other. */
function pointerAdvice(wanted: PointerType, given: PointerType): string | undefined {
  const [to, from] = [wanted.target, given.target]
  if (from.const && !to.const) return " That would lose the 'const'."
  if (to.kind === 'void' || from.kind === 'void' || compatibleUnqualified(to, from))
    return undefined
  if (to.kind === 'integer' && from.kind === 'integer' && to.size === from.size) return undefined
  return ' They point to different types.'
}

/** What `if`, `while`, `!`, `&&` and `?` test. */
export function condition(problems: Problems, operand: Expression): Expression {
  const value = valueOf(problems, operand)
  if (isInvalid(value) || isScalar(value.type)) return testable(value)
  problems.error(value.at, `A condition must be a number or a pointer, not ${quoted(value.type)}.`)
  return invalid(value.at)
}
