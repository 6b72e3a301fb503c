/** Checks the operators that find an object or change one. */
import type { SourceLocation } from '../../source/diagnostic'
import type { Problems } from '../problems'
import type { Expression } from '../tree'
import type { ArithmeticOperator } from '../types/numbers'
import { quoted } from '../types/type-text'
import { pointerTo, qualified, unqualified, type Field } from '../types/types'
import { invalid, isInvalid } from './constants'
import { addressAs, convertForAssignment, valueOf } from './conversions'
import { binary } from './operators'

export function dereference(problems: Problems, from: Expression, at: SourceLocation): Expression {
  const operand = valueOf(problems, from)
  const { type } = operand
  if (type.kind === 'pointer') return { kind: 'dereference', type: type.target, at, operand }
  if (!isInvalid(operand)) problems.error(at, `'*' needs a pointer, but this is ${quoted(type)}.`)
  return invalid(at)
}

export function subscript(
  problems: Problems,
  array: Expression,
  index: Expression,
  at: SourceLocation,
): Expression {
  const [left, right] = [valueOf(problems, array), valueOf(problems, index)]
  if (isInvalid(left) || isInvalid(right)) return invalid(at)
  if (left.type.kind !== 'pointer' && right.type.kind !== 'pointer') {
    problems.error(at, `'[ ]' needs an array or a pointer, but this is ${quoted(left.type)}.`)
  } else if (left.type.kind !== 'integer' && right.type.kind !== 'integer') {
    problems.error(
      index.at,
      `An index must be a ${right.type.kind === 'floating' ? 'whole ' : ''}number, but this is ${quoted(right.type)}.`,
    )
  } else return dereference(problems, binary(problems, '+', left, right, at), array.at)
  return invalid(at)
}

export function member(object: Expression, field: Field, at: SourceLocation): Expression {
  return { kind: 'member', type: qualified(field.type, object.type), at, object, field }
}

function isLvalue(expression: Expression): boolean {
  while (expression.kind === 'member') expression = expression.object
  const { kind } = expression
  return kind === 'variable' || kind === 'dereference' || kind === 'compoundLiteral'
}

export function addressOf(problems: Problems, object: Expression, at: SourceLocation): Expression {
  if (isInvalid(object)) return object
  if (!isLvalue(object)) {
    problems.error(at, "'&' needs something that is kept in memory, such as a variable.")
  } else if (object.kind === 'member' && object.field.bits) {
    problems.error(at, `'${object.field.name}' is a bit-field, so it has no address.`)
  } else return addressAs(pointerTo(object.type), object, at)
  return invalid(at)
}

function nameOf(target: Expression): string {
  if (target.kind === 'member') return `'${target.field.name}'`
  return target.kind === 'variable' ? `'${target.variable.name}'` : 'The left side'
}

function whyUnchangeable(target: Expression, operator: string): string | undefined {
  const { type } = target
  const name = nameOf(target)
  if (!isLvalue(target) || type.kind === 'void') {
    const advice = operator === '=' ? " To compare, write '=='." : ''
    return `'${operator}' needs something that can be changed, such as a variable.${advice}`
  }
  if (type.kind === 'function') return `${name} is a function, so it cannot be changed.`
  if (type.kind === 'array') {
    return `${name} is an array, and C cannot assign a whole array. Copy its elements instead.`
  }
  if (type.const) return `${name} is const, so it cannot be changed.`
  if (type.kind === 'record' && type.record.hasConstField) {
    return `${name} has a const member, so it cannot be assigned as a whole.`
  }
  return undefined
}

function canChange(
  problems: Problems,
  target: Expression,
  operator: string,
  at: SourceLocation,
): boolean {
  if (isInvalid(target)) return false
  const reason = whyUnchangeable(target, operator)
  if (reason) problems.error(at, reason)
  return !reason
}

export function assign(
  problems: Problems,
  target: Expression,
  operand: Expression,
  at: SourceLocation,
): Expression {
  if (!canChange(problems, target, '=', at)) return invalid(at)
  if (target.kind === 'variable' && target.variable.kind === 'local') target.variable.written = true
  const value = convertForAssignment(problems, target.type, operand, nameOf(target))
  return { kind: 'assign', type: unqualified(target.type), at, target, value }
}

/** `spelling` is `+=`, `++` or one of their kin. */
export function update(
  problems: Problems,
  spelling: string,
  target: Expression,
  operand: Expression,
  at: SourceLocation,
  yieldsOld = false,
): Expression {
  if (!canChange(problems, target, spelling, at)) return invalid(at)
  const operator = spelling.slice(0, -1) as ArithmeticOperator
  const right = valueOf(problems, operand)
  if (right.type.kind === 'pointer') {
    problems.error(
      at,
      `'${spelling}' needs a number on its right, but this is ${quoted(right.type)}.`,
    )
    return invalid(at)
  }
  const value = binary(problems, operator, target, right, at)
  if (value.kind !== 'arithmetic') return invalid(at)
  return { kind: 'update', type: unqualified(target.type), at, target, value, yieldsOld }
}
