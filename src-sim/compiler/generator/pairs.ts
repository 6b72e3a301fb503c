/**
 * Evaluates expressions of type `long long` and `double`. A value arrives in two registers, each
 * under the rules of expressions.ts.
 */
import { LP, WORD_BYTES, ZERO_REGISTER } from '../../isa/architecture'
import type { Expression, ExpressionOf } from '../tree'
import { WORD_BITS } from '../types/layout'
import { bitsOf, wordsOf } from '../types/numbers'
import { isArithmetic, isSigned, isWide } from '../types/types'
import { callForPair } from './calls'
import { branchOn } from './conditions'
import { moved, type Emitter, type Place } from './emitter'
import { discard, evaluate, registersToVacate, withinStatements } from './expressions'
import type { Pair, Register } from './frame'
import { resultOf } from './operands'
import { pairArithmetic } from './pair-arithmetic'
import { placeOf } from './places'

const SIGN_BIT = 1 << (WORD_BITS - 1)

export function evaluatePair(code: Emitter, expression: Expression): Pair {
  const held = registersToVacate(code, expression)
  return code.vacatingFor(held, undefined, () => compute(code, expression))
}

/** Leaves `to` released. */
export function evaluatePairInto(code: Emitter, expression: Expression, to: Readonly<Pair>): void {
  const [low, high] = evaluatePair(code, expression)
  for (const register of to) code.frame.take(register)
  const isInTheWay = high === to[0]
  if (isInTheWay) code.move(high, LP)
  code.move(low, to[0])
  code.move(isInTheWay ? LP : high, to[1])
  code.frame.release(low, high, ...to)
}

/** Releases nothing. */
export function storePair(code: Emitter, [low, high]: Pair, place: Place): void {
  code.storeWord(low, place, place.note)
  code.storeWord(high, moved(place, WORD_BYTES))
}

/** The low word and the high word of a constant. A `float` has only the first. */
export function wordsOfConstant({ value, type }: ExpressionOf<'numeric'>): [number, number] {
  return isArithmetic(type) ? wordsOf(bitsOf(value, type)) : [0, 0]
}

export function constantWord(code: Emitter, value: number, hint?: Register): Register {
  if (value === 0) return ZERO_REGISTER
  const to = code.frame.take(hint)
  code.constant({ offset: value }, to)
  return to
}

/** Flips the sign of a floating value, given the word that has it. Releases that. */
export function flipSign(code: Emitter, word: Register, hint?: Register): Register {
  const to = resultOf(code, [word], hint)
  code.withConstant('XOR', word, SIGN_BIT, to)
  return to
}

function compute(code: Emitter, expression: Expression): Pair {
  switch (expression.kind) {
    case 'numeric': {
      const [low, high] = wordsOfConstant(expression)
      return [constantWord(code, low), constantWord(code, high)]
    }
    case 'variable':
    case 'dereference':
    case 'member':
    case 'compoundLiteral':
      return loadPair(code, placeOf(code, expression))
    case 'convert':
      return widened(code, expression.operand)
    case 'negate': {
      const [low, high] = evaluatePair(code, expression.operand)
      return [low, flipSign(code, high)]
    }
    case 'arithmetic':
      return pairArithmetic(code, expression)
    case 'comma':
      discard(code, expression.left)
      return evaluatePair(code, expression.right)
    case 'conditional':
      return choice(code, expression)
    case 'assign': {
      const pair = evaluatePair(code, expression.value)
      const place = placeOf(code, expression.target)
      storePair(code, pair, place)
      code.frame.release(place.base)
      return pair
    }
    case 'call':
      return callForPair(code, expression)
    case 'statements':
      return withinStatements(code, expression, (result = expression) => evaluatePair(code, result))
    default:
      throw new Error(`There is no code for a 64-bit expression of kind '${expression.kind}'.`)
  }
}

function loadPair(code: Emitter, place: Place): Pair {
  const low = code.frame.take()
  code.loadWord(place, low, place.note)
  const high = resultOf(code, [place.base], undefined)
  code.loadWord(moved(place, WORD_BYTES), high)
  return [low, high]
}

function widened(code: Emitter, operand: Expression): Pair {
  const { type } = operand
  if (isWide(type)) return evaluatePair(code, operand)
  const low = evaluate(code, operand)
  if (type.kind === 'integer' && !isSigned(type)) return [low, ZERO_REGISTER]
  const high = code.frame.take()
  code.withConstant('SRA', low, WORD_BITS - 1, high)
  return [low, high]
}

function choice(code: Emitter, { condition, then, otherwise }: ExpressionOf<'conditional'>): Pair {
  const { frame } = code
  const label = code.labels()
  const low = frame.spare()
  const to: Pair = [low, frame.spare([low])]
  branchOn(code, condition, false, label('else'))
  evaluatePairInto(code, then, to)
  code.branch(label('end'))
  code.label(label('else'))
  evaluatePairInto(code, otherwise, to)
  code.label(label('end'))
  return [frame.take(to[0]), frame.take(to[1])]
}
