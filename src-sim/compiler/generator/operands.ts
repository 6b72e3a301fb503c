/** Evaluates an operator's two operands, in the order that needs the least setting aside. */
import type { Expression } from '../tree'
import type { Emitter } from './emitter'
import { evaluate } from './expressions'
import { RESULT, type Register } from './frame'

const calling = new WeakMap<Expression, boolean>()

/** Whether an expression probably needs R0 for a call. Being wrong costs only time. */
export function makesCall(expression: Expression): boolean {
  const { kind } = expression
  if (kind === 'call' || kind === 'builtIn') return true
  if ('operand' in expression) return makesCall(expression.operand)
  if (!('left' in expression)) return false
  const answer =
    calling.get(expression) ?? (makesCall(expression.right) || makesCall(expression.left))
  calling.set(expression, answer)
  return answer
}

export function evaluateBoth(
  code: Emitter,
  left: Expression,
  right: Expression,
): [Register, Register] {
  if (!makesCall(right)) return [evaluate(code, left), evaluate(code, right)]
  if (!makesCall(left)) {
    const second = evaluate(code, right)
    return [evaluate(code, left), second]
  }
  let first = evaluate(code, left)
  if (first === RESULT) {
    first = code.frame.take()
    code.move(RESULT, first)
    code.frame.release(RESULT)
  }
  return [first, evaluate(code, right)]
}

/** Releases the operands, and gives the register for the result of the last instruction. */
export function resultOf(
  code: Emitter,
  operands: Register[],
  hint: Register | undefined,
): Register {
  code.frame.release(...operands)
  return code.frame.take(hint)
}
