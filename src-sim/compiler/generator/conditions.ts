/** Comparisons and the logical operators, as branches and as values. */
import { WORD_BYTES, ZERO_REGISTER } from '../../isa/architecture'
import type { Expression, ExpressionOf } from '../tree'
import { sizeOf } from '../types/layout'
import type { ComparisonOperator } from '../types/numbers'
import { isBool, isNative, isSigned, isWide } from '../types/types'
import { alu, compareUnsigned, registersIn, type Operand } from './arithmetic'
import type { Emitter } from './emitter'
import { evaluate } from './expressions'
import type { Register } from './frame'
import { evaluateBoth, resultOf } from './operands'
import { comparePairs } from './pair-arithmetic'

/** The register holds 0 or 1: the answer, or when `inverted` its opposite. */
interface Answer {
  register: Register
  inverted: boolean
}

const MIRRORED: Record<ComparisonOperator, ComparisonOperator> = {
  '==': '==',
  '!=': '!=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
}
const INSTRUCTIONS: Record<ComparisonOperator, [name: string, inverted: boolean]> = {
  '==': ['CMPEQ', false],
  '!=': ['CMPEQ', true],
  '<': ['CMPLT', false],
  '>=': ['CMPLT', true],
  '<=': ['CMPLE', false],
  '>': ['CMPLE', true],
}

/** Strips what cannot change whether a value is zero. Gives whether the sense is now reversed. */
function simplified(tested: Expression): [Expression, boolean] {
  for (let reversed = false; ;) {
    if (tested.kind === 'not') [tested, reversed] = [tested.operand, !reversed]
    else if (tested.kind === 'convert' && isNative(tested.operand.type) && keepsTruth(tested)) {
      tested = tested.operand
    } else if (tested.kind === 'compare' && testsForZero(tested)) {
      reversed = reversed !== (tested.operator === '==')
      tested = tested.left
    } else return [tested, reversed]
  }
}

function keepsTruth({ type }: Expression): boolean {
  return isBool(type) || sizeOf(type) === WORD_BYTES
}

function testsForZero({ operator, right }: ExpressionOf<'compare'>): boolean {
  return (operator === '==' || operator === '!=') && right.kind === 'constant' && right.value === 0
}

/** Branches to `label` if the truth of `condition` is `wanted`. */
export function branchOn(
  code: Emitter,
  condition: Expression,
  wanted: boolean,
  label: string,
): void {
  const [tested, reversed] = simplified(condition)
  const when = wanted !== reversed
  if (tested.kind === 'constant') {
    if ((tested.value !== 0) === when) code.branch(label)
  } else if (tested.kind === 'and' || tested.kind === 'or') {
    const decisive = tested.kind === 'or'
    const decided = decisive === when ? label : code.labels()(tested.kind)
    branchOn(code, tested.left, decisive, decided)
    branchOn(code, tested.right, when, label)
    if (decided !== label) code.label(decided)
  } else {
    const { register, inverted } =
      tested.kind === 'compare'
        ? compare(code, tested)
        : { register: evaluate(code, tested), inverted: false }
    code.branchIf(register, when !== inverted, label)
    code.frame.release(register)
  }
}

function compare(code: Emitter, comparison: ExpressionOf<'compare'>, hint?: Register): Answer {
  let { operator, left, right } = comparison
  if (isWide(left.type)) {
    const [name, inverted] = INSTRUCTIONS[operator]
    return { register: comparePairs(code, name, left, right), inverted }
  }
  if (left.kind === 'constant') [operator, left, right] = [MIRRORED[operator], right, left]
  let first: Register
  let second: Operand
  if (right.kind === 'constant') [first, second] = [evaluate(code, left), { value: right.value }]
  else {
    ;[first, second] = evaluateBoth(code, left, right)
    if (operator.startsWith('>')) [operator, first, second] = [MIRRORED[operator], second, first]
  }
  const [name, inverted] = INSTRUCTIONS[operator]
  const operands = registersIn(first, second)
  const isDirect = name === 'CMPEQ' || isSigned(left.type)
  const register = isDirect ? resultOf(code, operands, hint) : code.frame.take()
  if (isDirect) alu(code, name, first, second, register)
  else {
    compareUnsigned(code, name, first, second, register)
    code.frame.release(...operands)
  }
  return { register, inverted }
}

/** 1 if `condition` is not zero, and otherwise 0. */
export function truthValue(
  code: Emitter,
  condition: Expression,
  hint: Register | undefined,
): Register {
  const [tested, reversed] = simplified(condition)
  if (tested.kind === 'and' || tested.kind === 'or') {
    const label = code.labels()
    branchOn(code, tested, reversed, label('false'))
    const to = code.frame.take(hint)
    code.constant({ offset: 1 }, to)
    code.branch(label('end'))
    code.label(label('false'))
    code.move(ZERO_REGISTER, to)
    code.label(label('end'))
    return to
  }
  const { register, inverted } =
    tested.kind === 'compare' ? compare(code, tested, hint) : isZero(code, tested, hint)
  if (inverted === reversed) return register
  const to = resultOf(code, [register], hint)
  code.withConstant('XOR', register, 1, to)
  return to
}

function isZero(code: Emitter, tested: Expression, hint: Register | undefined): Answer {
  const value = evaluate(code, tested)
  const register = resultOf(code, [value], hint)
  code.withConstant('CMPEQ', value, 0, register)
  return { register, inverted: true }
}
