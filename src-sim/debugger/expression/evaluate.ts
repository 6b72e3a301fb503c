/** Evaluates an expression in a frame, with C's rules for arithmetic and pointers. */
import {
  calculateNumber,
  convertNumber,
  holds,
  isComparison,
  type ArithmeticOperator,
} from '../../compiler/types/numbers'
import { WORD_BYTES } from '../../isa/architecture'
import { didYouMean } from '../../source/suggestion'
import type { Frame } from '../call-stack'
import { basicType, lookUp, lookUpType, worldOf } from './names'
import { ExpressionError, type Expression } from './parser'
import {
  ADDRESS,
  computed,
  DOUBLE,
  elementOf,
  exactNumberOf,
  FLOAT,
  INT,
  isSigned,
  LONG_LONG,
  membersOf,
  numberOf,
  pointerTo,
  targetOf,
  UNSIGNED,
  UNSIGNED_LONG_LONG,
  type NumberType,
  type Value,
} from './values'

/** `valueOf` evaluates the parts. The check language gives its own, which knows calls and text. */
export function evaluate(
  expression: Expression,
  frame: Frame,
  valueOf = (part: Expression): Value => evaluate(part, frame),
): Value {
  const isTrue = (part: Expression): boolean => numberOf(valueOf(part)) !== 0
  switch (expression.kind) {
    case 'number':
      return computed(worldOf(frame), basicType(expression.typeName), expression.value)
    case 'name':
      return lookUp(expression.name, frame)
    case 'unary':
      return unary(expression.operator, valueOf(expression.operand))
    case 'binary': {
      const { operator, left, right } = expression
      if (operator !== '&&' && operator !== '||') {
        return binary(operator, valueOf(left), valueOf(right))
      }
      const truth =
        operator === '&&' ? isTrue(left) && isTrue(right) : isTrue(left) || isTrue(right)
      return { world: worldOf(frame), type: INT, number: Number(truth) }
    }
    case 'conditional':
      return valueOf(isTrue(expression.test) ? expression.then : expression.otherwise)
    case 'index':
      return elementOf(valueOf(expression.array), numberOf(valueOf(expression.index)))
    case 'member':
      return member(valueOf(expression.owner), expression.name)
    case 'cast': {
      const operand = valueOf(expression.operand)
      const named = lookUpType(expression.typeName, frame)
      let { type } = named
      for (let star = 0; star < expression.stars; star++) type = pointerTo(type)
      if ('members' in type) throw new ExpressionError(`Cast to '${type.name} *' instead.`)
      return computed({ ...operand.world, types: named.types }, type, exactNumberOf(operand))
    }
    case 'call':
    case 'text':
      throw new Error(`Only the check language evaluates a ${expression.kind}.`)
  }
}

function unary(operator: string, operand: Value): Value {
  const { world, type, address } = operand
  if (operator === '*') return elementOf(operand, 0)
  if (operator === 'sizeof') return { world, type: UNSIGNED, number: type.size }
  if (operator === '&') {
    if (type === ADDRESS && operand.register === undefined) return operand
    if (address === undefined || operand.bits) {
      throw new ExpressionError('That has no address: it is in a register, or not stored at all.')
    }
    return { world, type: pointerTo(type), number: address }
  }
  const number = exactNumberOf(operand)
  if (operator === '!') return { world, type: INT, number: Number(Number(number) === 0) }
  if (operator === '~' && typeof number === 'number') throw needsWholeNumbers(operator)
  const result = operator === '-' ? -number : operator === '~' ? ~number : number
  return computed(world, promoted(operand), result)
}

function binary(operator: string, left: Value, right: Value): Value {
  const isShift = operator === '<<' || operator === '>>'
  const type = isShift && right.type.kind !== 'floating' ? promoted(left) : commonType(left, right)
  const [a, b] = [left, right].map((value) => convertNumber(exactNumberOf(value), type))
  const { world } = left
  if (isComparison(operator)) return { world, type: INT, number: Number(holds(operator, a, b)) }
  const [leftTarget, rightTarget] = [targetOf(left), targetOf(right)]
  if ((leftTarget ?? rightTarget) && type.kind === 'floating') throw needsWholeNumbers(operator)
  if (operator === '-' && leftTarget && rightTarget) {
    const bytes = (Number(a) - Number(b)) | 0
    return { world, type: INT, number: Math.trunc(bytes / (leftTarget.size || 1)) }
  }
  if (leftTarget && (operator === '+' || operator === '-')) {
    const bytes = BigInt(b) * BigInt(leftTarget.size || 1)
    return computed(world, pointerTo(leftTarget), BigInt(a) + (operator === '+' ? bytes : -bytes))
  }
  const addressIsRight = rightTarget || (right.type === ADDRESS && left.type !== ADDRESS)
  if (operator === '+' && addressIsRight) return binary(operator, right, left)
  const result = calculateNumber(operator as ArithmeticOperator, a, b, type)
  if (result !== undefined) return computed(world, type, result)
  throw type.kind === 'floating'
    ? needsWholeNumbers(operator)
    : new ExpressionError('It divides by zero.')
}

function needsWholeNumbers(operator: string): ExpressionError {
  return new ExpressionError(`Here '${operator}' needs whole numbers.`)
}

function member(owner: Value, name: string): Value {
  const struct = owner.type.kind === 'pointer' ? elementOf(owner, 0) : owner
  const members = membersOf(struct)
  const found = members.get(name)
  if (found) return found
  const hint = didYouMean(name, members.keys())
  throw new ExpressionError(`'${struct.type.name}' has no member '${name}'.${hint}`)
}

/** Of two operands, the type that comes later here is the type of both. */
const RANKS = [INT, UNSIGNED, LONG_LONG, UNSIGNED_LONG_LONG, FLOAT, DOUBLE]

/** After C's integer promotions. */
function promoted({ type, bits }: Value): NumberType {
  if (type.kind === 'floating') return type.size === FLOAT.size ? FLOAT : DOUBLE
  const width = type.kind === 'integer' ? (bits?.width ?? 8 * type.size) : 8 * WORD_BYTES
  if (width > 8 * WORD_BYTES) return isSigned(type) ? LONG_LONG : UNSIGNED_LONG_LONG
  return width < 8 * WORD_BYTES || isSigned(type) ? INT : UNSIGNED
}

function commonType(left: Value, right: Value): NumberType {
  return RANKS[Math.max(RANKS.indexOf(promoted(left)), RANKS.indexOf(promoted(right)))]
}
