/** The arithmetic operators. The Beta has no remainder, and divides only signed numbers. */
import type { Expression, ExpressionOf } from '../tree'
import { WORD_BITS } from '../types/layout'
import type { ArithmeticOperator } from '../types/numbers'
import { isSigned } from '../types/types'
import { fitsLiteral, type Emitter } from './emitter'
import { evaluate } from './expressions'
import type { Register } from './frame'
import { evaluateBoth, resultOf } from './operands'

type Operation = ExpressionOf<'arithmetic'>
/** A right operand: a register, or a constant. */
export type Operand = Register | { value: number }

export const INSTRUCTIONS: Record<ArithmeticOperator, string> = {
  '+': 'ADD',
  '-': 'SUB',
  '*': 'MUL',
  '/': 'DIV',
  '%': 'DIV',
  '&': 'AND',
  '|': 'OR',
  '^': 'XOR',
  '<<': 'SHL',
  '>>': 'SRA',
}
const COMMUTATIVE = new Set(['+', '*', '&', '|', '^'])

export function operandOf(code: Emitter, expression: Expression): Operand {
  return expression.kind === 'constant' ? { value: expression.value } : evaluate(code, expression)
}

export function registersIn(...operands: Operand[]): Register[] {
  return operands.filter((operand) => typeof operand === 'number')
}

export function alu(
  code: Emitter,
  name: string,
  left: Register,
  right: Operand,
  to: Register,
): void {
  if (typeof right === 'number') code.emit(name, [left, right, to])
  else code.withConstant(name, left, right.value, to)
}

export function arithmetic(
  code: Emitter,
  operation: Operation,
  hint: Register | undefined,
): Register {
  const swaps = operation.left.kind === 'constant' && COMMUTATIVE.has(operation.operator)
  const [left, right] = swaps
    ? [operation.right, operation.left]
    : [operation.left, operation.right]
  if (right.kind !== 'constant')
    return operate(code, operation, ...evaluateBoth(code, left, right), hint)
  if (changesNothing(operation.operator, right.value)) return evaluate(code, left, hint)
  return operate(code, operation, evaluate(code, left), { value: right.value }, hint)
}

function changesNothing(operator: ArithmeticOperator, value: number): boolean {
  if (operator === '*' || operator === '/') return value === 1
  return operator !== '%' && value === (operator === '&' ? -1 : 0)
}

function exponentOf(operand: Operand): number | undefined {
  if (typeof operand === 'number') return undefined
  const exponent = Math.log2(operand.value >>> 0)
  return Number.isInteger(exponent) ? exponent : undefined
}

/** Releases both operands. */
export function operate(
  code: Emitter,
  { operator, type }: Pick<Operation, 'operator' | 'type'>,
  left: Register,
  right: Operand,
  hint: Register | undefined,
): Register {
  const finish = (name: string, operand: Operand): Register => {
    const to = resultOf(code, registersIn(left, right, operand), hint)
    alu(code, name, left, operand, to)
    return to
  }
  const exponent = exponentOf(right)
  const divides = operator === '/' || operator === '%'
  if (operator === '*' && exponent !== undefined) return finish('SHL', { value: exponent })
  if (operator === '>>' && !isSigned(type)) return finish('SHR', right)
  if (divides && !isSigned(type)) {
    if (exponent === undefined) return divideUnsigned(code, operator, left, right, hint)
    return operator === '/'
      ? finish('SHR', { value: exponent })
      : finish('AND', { value: 2 ** exponent - 1 })
  }
  if (operator !== '%') return finish(INSTRUCTIONS[operator], right)
  const multiple = code.frame.take()
  alu(code, 'DIV', left, right, multiple)
  alu(code, 'MUL', multiple, right, multiple)
  return finish('SUB', multiple)
}

/** `to` must be a register of its own. Unsigned order is signed order, unless the top bits differ. */
export function compareUnsigned(
  code: Emitter,
  name: string,
  left: Register,
  right: Operand,
  to: Register,
): void {
  const differ = code.frame.take()
  const topIsClear = typeof right !== 'number' && right.value >= 0
  if (!topIsClear) alu(code, 'XOR', left, right, differ)
  code.emit(
    'SHRC',
    [topIsClear ? left : differ, String(WORD_BITS - 1), differ],
    'compare without sign',
  )
  alu(code, name, left, right, to)
  code.emit('XOR', [to, differ, to])
  code.frame.release(differ)
}

/** Half of the dividend can be divided as a signed number. Twice that is the quotient, or 1 less. */
function divideUnsigned(
  code: Emitter,
  operator: '/' | '%',
  left: Register,
  right: Operand,
  hint: Register | undefined,
): Register {
  const { frame } = code
  const [quotient, rest, isRight] = [frame.take(), frame.take(), frame.take()]
  const isSmall = typeof right !== 'number' && right.value >= 0 && fitsLiteral(right.value)
  code.emit('SHRC', [left, '1', quotient], 'divide without sign')
  if (!isSmall) {
    // A divisor with its top bit set goes in at most once, so the estimate must be 0.
    if (typeof right !== 'number') code.constant({ offset: right.value }, rest)
    code.withConstant('SRA', typeof right === 'number' ? right : rest, WORD_BITS - 1, rest)
    code.withConstant('XOR', rest, -1, rest)
    code.emit('AND', [quotient, rest, quotient])
  }
  alu(code, 'DIV', quotient, right, quotient)
  code.withConstant('SHL', quotient, 1, quotient)
  alu(code, 'MUL', quotient, right, rest)
  code.emit('SUB', [left, rest, rest])
  if (isSmall) alu(code, 'CMPLT', rest, right, isRight)
  else compareUnsigned(code, 'CMPLT', rest, right, isRight)
  code.withConstant('XOR', isRight, 1, isRight)
  if (operator === '%') alu(code, 'MUL', isRight, right, isRight)
  const to = resultOf(code, [...registersIn(left, right), quotient, rest, isRight], hint)
  code.emit(operator === '/' ? 'ADD' : 'SUB', [operator === '/' ? quotient : rest, isRight, to])
  return to
}
