/** Arithmetic and comparison of `long long`s, from 32-bit instructions. The Beta has no carry bit. */
import { ZERO_REGISTER } from '../../isa/architecture'
import type { Expression, ExpressionOf } from '../tree'
import { WORD_BITS } from '../types/layout'
import { isSigned } from '../types/types'
import { alu, compareUnsigned, INSTRUCTIONS, type Operand } from './arithmetic'
import type { Emitter } from './emitter'
import { evaluate } from './expressions'
import type { Pair, Register } from './frame'
import { makesCall, resultOf } from './operands'
import { evaluatePair } from './pairs'

const HALF_BITS = WORD_BITS / 2

export function pairArithmetic(code: Emitter, operation: ExpressionOf<'arithmetic'>): Pair {
  const { operator, left, right, type } = operation
  if (operator === '<<' || operator === '>>') {
    const name = operator === '<<' ? 'SHL' : isSigned(type) ? 'SRA' : 'SHR'
    const pair = evaluatePair(code, left)
    if (right.kind !== 'constant') return shift(code, name, pair, evaluate(code, right))
    return shiftByConstant(code, name, pair, right.value & (2 * WORD_BITS - 1))
  }
  const [a, b] = evaluateBoth(code, left, right)
  if (operator === '*') return multiply(code, a, b)
  if (operator === '+') return add(code, a, b)
  if (operator === '-') return subtract(code, a, b)
  const name = INSTRUCTIONS[operator]
  return [consume(code, name, a[0], b[0]), consume(code, name, a[1], b[1])]
}

function evaluateBoth(code: Emitter, left: Expression, right: Expression): [Pair, Pair] {
  if (!makesCall(right)) return [evaluatePair(code, left), evaluatePair(code, right)]
  const second = evaluatePair(code, right)
  return [evaluatePair(code, left), second]
}

/** One instruction, into a new temporary. It releases nothing. */
function derive(code: Emitter, name: string, left: Register, right: Operand): Register {
  const to = code.frame.take()
  alu(code, name, left, right, to)
  return to
}

/** One instruction that releases its operands. */
function consume(code: Emitter, name: string, left: Register, right: Operand): Register {
  const isAdditive = name === 'ADD' || name === 'OR' || name === 'XOR'
  if (right === ZERO_REGISTER && (isAdditive || name === 'SUB')) return left
  if (left === ZERO_REGISTER && isAdditive && typeof right === 'number') return right
  const to = resultOf(code, typeof right === 'number' ? [left, right] : [left], undefined)
  alu(code, name, left, right, to)
  return to
}

/** 1 or 0, in a new temporary. */
function unsignedOrder(code: Emitter, name: string, left: Register, right: Register): Register {
  const to = code.frame.take()
  compareUnsigned(code, name, left, right, to)
  return to
}

/** The sum of the low words has carried if it is less than one of them. */
function add(code: Emitter, [aLow, aHigh]: Pair, [bLow, bHigh]: Pair): Pair {
  const high = consume(code, 'ADD', aHigh, bHigh)
  const low = derive(code, 'ADD', aLow, bLow)
  const carry = unsignedOrder(code, 'CMPLT', low, aLow)
  code.frame.release(aLow, bLow)
  return [low, consume(code, 'ADD', high, carry)]
}

function subtract(code: Emitter, [aLow, aHigh]: Pair, [bLow, bHigh]: Pair): Pair {
  const high = consume(code, 'SUB', aHigh, bHigh)
  const borrow = unsignedOrder(code, 'CMPLT', aLow, bLow)
  return [consume(code, 'SUB', aLow, bLow), consume(code, 'SUB', high, borrow)]
}

/** MUL gives only a product's low word, so the high word is summed from 16-bit halves. */
function multiply(code: Emitter, [aLow, aHigh]: Pair, [bLow, bHigh]: Pair): Pair {
  const cross = (high: Register, low: Register): Register => {
    if (high === ZERO_REGISTER) return high
    const to = resultOf(code, [high], undefined)
    code.emit('MUL', [high, low, to])
    return to
  }
  const half = { value: HALF_BITS }
  const mask = { value: 2 ** HALF_BITS - 1 }
  let high = consume(code, 'ADD', cross(aHigh, bLow), cross(bHigh, aLow))
  const low = derive(code, 'MUL', aLow, bLow)
  const [a0, a1] = [derive(code, 'AND', aLow, mask), consume(code, 'SHR', aLow, half)]
  const [b0, b1] = [derive(code, 'AND', bLow, mask), consume(code, 'SHR', bLow, half)]
  high = consume(code, 'ADD', high, derive(code, 'MUL', a1, b1))
  // No sum below can overflow: each is a product of two halves, plus one more half.
  const carried = consume(code, 'SHR', derive(code, 'MUL', a0, b0), half)
  const first = consume(code, 'ADD', consume(code, 'MUL', a1, b0), carried)
  const second = consume(
    code,
    'ADD',
    consume(code, 'MUL', a0, b1),
    derive(code, 'AND', first, mask),
  )
  high = consume(code, 'ADD', high, consume(code, 'SHR', first, half))
  return [low, consume(code, 'ADD', high, consume(code, 'SHR', second, half))]
}

type Shift = 'SHL' | 'SHR' | 'SRA'

/**
 * Bits leave the `source` word and enter the `sink`. `along` moves the sink's own bits, and `back`
 * the opposite way. `pair` puts a source and a sink in their order again.
 */
function shiftRoles(
  name: Shift,
  [low, high]: Pair,
): {
  source: Register
  sink: Register
  along: Shift
  back: Shift
  pair(source: Register, sink: Register): Pair
} {
  return name === 'SHL'
    ? { source: low, sink: high, along: 'SHL', back: 'SHR', pair: (from, to) => [from, to] }
    : { source: high, sink: low, along: 'SHR', back: 'SHL', pair: (from, to) => [to, from] }
}

function shiftByConstant(code: Emitter, name: Shift, value: Pair, count: number): Pair {
  if (count === 0) return value
  const { source, sink, along, back, pair } = shiftRoles(name, value)
  if (count >= WORD_BITS) {
    code.frame.release(sink)
    const fill =
      name === 'SRA' ? derive(code, name, source, { value: WORD_BITS - 1 }) : ZERO_REGISTER
    const rest = { value: count - WORD_BITS }
    return pair(fill, rest.value === 0 ? source : consume(code, name, source, rest))
  }
  const crossing = derive(code, back, source, { value: WORD_BITS - count })
  const joined = consume(code, 'OR', consume(code, along, sink, { value: count }), crossing)
  return pair(consume(code, name, source, { value: count }), joined)
}

function shift(code: Emitter, name: Shift, value: Pair, count: Register): Pair {
  const { source, sink, along, back, pair } = shiftRoles(name, value)
  // Two steps move the crossing bits by 32 - count, since one shift cannot move them by 32.
  const opposite = derive(code, 'XOR', count, { value: -1 })
  const crossing = consume(code, back, derive(code, back, source, { value: 1 }), opposite)
  const newSink = consume(code, 'OR', derive(code, along, sink, count), crossing)
  const newSource = derive(code, name, source, count)
  code.frame.release(source, sink)

  const isFar = consume(code, 'AND', count, { value: WORD_BITS })
  const done = code.labels()('shifted')
  code.branchIf(isFar, false, done)
  code.frame.release(isFar)
  code.move(newSource, newSink)
  if (name === 'SRA') code.withConstant(name, newSource, WORD_BITS - 1, newSource)
  else code.move(ZERO_REGISTER, newSource)
  code.label(done)
  return pair(newSource, newSink)
}

/** Gives 1 or 0. `name` is CMPEQ, CMPLT or CMPLE. */
export function comparePairs(
  code: Emitter,
  name: string,
  left: Expression,
  right: Expression,
): Register {
  const [[aLow, aHigh], [bLow, bHigh]] = evaluateBoth(code, left, right)
  if (name === 'CMPEQ') {
    const [low, high] = [consume(code, 'XOR', aLow, bLow), consume(code, 'XOR', aHigh, bHigh)]
    return consume(code, name, consume(code, 'OR', low, high), { value: 0 })
  }
  const byLow = unsignedOrder(code, name, aLow, bLow)
  code.frame.release(aLow, bLow)
  const byHigh = isSigned(left.type)
    ? derive(code, 'CMPLT', aHigh, bHigh)
    : unsignedOrder(code, 'CMPLT', aHigh, bHigh)
  const tied = consume(code, 'CMPEQ', aHigh, bHigh)
  return consume(code, 'OR', byHigh, consume(code, 'AND', tied, byLow))
}
