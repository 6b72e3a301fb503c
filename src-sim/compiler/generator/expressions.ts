/**
 * Evaluates expressions. A value arrives in a register: a temporary, which the caller releases, or
 * R31 or a variable's own, which it must not change. A `hint` names a register that is not in use
 * as a temporary. If it is followed, it is written only after every operand has been read.
 */
import { WORD_BYTES, ZERO_REGISTER } from '../../isa/architecture'
import { staticValue } from '../checker/constants'
import type { Expression, ExpressionOf } from '../tree'
import { sizeOf } from '../types/layout'
import { isBool, isScalar, isSigned, isWide, type Type } from '../types/types'
import { arithmetic } from './arithmetic'
import { assign, update } from './assignments'
import { builtIn, call } from './calls'
import { branchOn, truthValue } from './conditions'
import type { Emitter } from './emitter'
import type { Register } from './frame'
import { extract, load, shapeOf } from './memory'
import { constantWord, evaluatePair, flipSign, wordsOfConstant } from './pairs'
import { addressOfStatic, placeOf, registerOf, shapeOfObject } from './places'
import { blockContents, firstArrayOf, releaseArrays } from './statements'

/** With more than this many temporaries in use, the rest may be too few for one operator. */
const MAX_HELD = 3

export function evaluate(code: Emitter, expression: Expression, hint?: Register): Register {
  const held = registersToVacate(code, expression)
  if (held.length === 0) return compute(code, expression, hint)
  return code.vacating(held, hint, () => compute(code, expression, hint))
}

export function registersToVacate({ frame: { busy } }: Emitter, { kind }: Expression): Register[] {
  const isLeaf = kind === 'constant' || kind === 'numeric' || kind === 'variable'
  return isLeaf || busy.size <= (kind === 'statements' ? 0 : MAX_HELD) ? [] : [...busy]
}

/** Leaves `to` released. */
export function evaluateInto(code: Emitter, expression: Expression, to: Register): void {
  const result = evaluate(code, expression, to)
  if (expression.type.kind !== 'void') code.move(result, code.frame.take(to))
  code.frame.release(result, to)
}

/** Does what an expression does, without working out its value. */
export function discard(code: Emitter, expression: Expression): void {
  const { kind, type } = expression
  if (isWide(type) && kind !== 'convert' && kind !== 'comma') {
    return code.frame.release(...evaluatePair(code, expression))
  }
  switch (expression.kind) {
    case 'constant':
      return
    case 'convert':
      return discard(code, expression.operand)
    case 'comma':
      discard(code, expression.left)
      return discard(code, expression.right)
    case 'assign':
      return code.frame.release(assign(code, expression, false))
    case 'update':
      return code.frame.release(update(code, expression, false))
    default:
      code.frame.release(evaluate(code, expression))
  }
}

function compute(code: Emitter, expression: Expression, hint: Register | undefined): Register {
  const known = staticValue(expression)
  if (known) {
    if (!known.global && known.offset === 0) return ZERO_REGISTER
    const to = code.frame.take(hint)
    code.constant(addressOfStatic(code, known), to)
    return to
  }
  switch (expression.kind) {
    case 'variable':
    case 'dereference':
    case 'member':
    case 'compoundLiteral':
      if (!isScalar(expression.type)) return address(code, expression, hint)
      return (
        registerOf(code, expression) ??
        load(code, placeOf(code, expression), shapeOfObject(expression), hint)
      )
    case 'numeric':
      return constantWord(code, wordsOfConstant(expression)[0], hint)
    case 'negate':
      return flipSign(code, evaluate(code, expression.operand), hint)
    case 'address':
      return address(code, expression.operand, hint)
    case 'convert':
      return conversion(code, expression, hint)
    case 'arithmetic':
      return arithmetic(code, expression, hint)
    case 'compare':
    case 'not':
    case 'and':
    case 'or':
      return truthValue(code, expression, hint)
    case 'comma':
      discard(code, expression.left)
      return evaluate(code, expression.right, hint)
    case 'conditional':
      return choice(code, expression, hint)
    case 'assign':
      return assign(code, expression, true)
    case 'update':
      return update(code, expression, true)
    case 'call':
      return call(code, expression, hint)
    case 'builtIn':
      return builtIn(code, expression, hint)
    case 'statements':
      return withinStatements(code, expression, (result) =>
        result ? evaluate(code, result) : ZERO_REGISTER,
      )
    default:
      throw new Error(`There is no code for an expression of kind '${expression.kind}'.`)
  }
}

function address(code: Emitter, object: Expression, hint: Register | undefined): Register {
  const place = placeOf(code, object)
  if (!place.label && place.offset === 0) return place.base
  code.frame.release(place.base)
  const to = code.frame.take(hint)
  code.addressOf(place, to)
  return to
}

/** A register always holds a narrow value extended to a word, so widening takes no work. */
function keepsValue(from: Type, to: Type): boolean {
  if (isBool(from) || !isScalar(to)) return true
  if (isBool(to)) return false
  if (sizeOf(to) === WORD_BYTES) return true
  if (isSigned(from) === isSigned(to)) return sizeOf(to) >= sizeOf(from)
  return isSigned(to) && sizeOf(to) > sizeOf(from)
}

function conversion(
  code: Emitter,
  expression: ExpressionOf<'convert'>,
  hint: Register | undefined,
): Register {
  const { type, operand } = expression
  if (type.kind === 'void') {
    discard(code, operand)
    return ZERO_REGISTER
  }
  if (isWide(operand.type)) {
    const [low, high] = evaluatePair(code, operand)
    code.frame.release(high)
    return extract(code, low, shapeOf(type), hint)
  }
  if (keepsValue(operand.type, type)) return evaluate(code, operand, hint)
  if (isBool(type)) return truthValue(code, operand, hint)
  return extract(code, evaluate(code, operand), shapeOf(type), hint)
}

function choice(
  code: Emitter,
  expression: ExpressionOf<'conditional'>,
  hint: Register | undefined,
): Register {
  const label = code.labels()
  const to = hint ?? code.frame.spare()
  branchOn(code, expression.condition, false, label('else'))
  evaluateInto(code, expression.then, to)
  code.branch(label('end'))
  code.label(label('else'))
  evaluateInto(code, expression.otherwise, to)
  code.label(label('end'))
  return expression.type.kind === 'void' ? ZERO_REGISTER : code.frame.take(to)
}

/** The block's variables keep their room until the statement around it ends. */
export function withinStatements<Value>(
  code: Emitter,
  { block, result }: ExpressionOf<'statements'>,
  evaluateResult: (result: Expression | undefined) => Value,
): Value {
  const { origin } = code
  code.mayLeaveArguments = true
  blockContents(code, block)
  code.origin = origin
  const value = evaluateResult(result)
  releaseArrays(code, firstArrayOf(block))
  return value
}
