/** Calls, by the Beta's convention. A struct is returned through a hidden first argument. */
import { LP, SP, SUPERVISOR_BIT, WORD_BYTES, ZERO_REGISTER } from '../../isa/architecture'
import { hex } from '../../source/format'
import { staticValue } from '../checker/constants'
import type { Expression, ExpressionOf } from '../tree'
import { slotBytes } from '../types/layout'
import { isScalar, isWide } from '../types/types'
import { copy } from './copying'
import { fitsLiteral, inFrame, keepingMode, type Emitter } from './emitter'
import { evaluate, evaluateInto } from './expressions'
import { RESULT, WIDE_RESULT, type Pair, type Register } from './frame'
import { evaluatePair } from './pairs'
import { placeOf } from './places'

const SECOND_ARGUMENT: Register = 1

export const KEEPS_MODE = 'the supervisor bit, so that JMP keeps the mode'

export function call(
  code: Emitter,
  expression: ExpressionOf<'call'>,
  hint: Register | undefined,
): Register {
  return code.vacating([RESULT], hint, () => {
    invoke(code, expression)
    return expression.type.kind === 'void' ? ZERO_REGISTER : code.frame.take(RESULT)
  })
}

export function callForPair(code: Emitter, expression: ExpressionOf<'call'>): Pair {
  const [low, high] = WIDE_RESULT
  return code.vacatingFor([low, high], undefined, (): Pair => {
    invoke(code, expression)
    return [code.frame.take(low), code.frame.take(high)]
  })
}

function invoke(code: Emitter, { callee, type, arguments: values }: ExpressionOf<'call'>): void {
  let bytes = 0
  for (const argument of [...values].reverse()) bytes += push(code, argument)
  if (type.kind === 'record') {
    code.addressOf(inFrame(code.frame.reserve(slotBytes(type))), RESULT)
    code.emit('PUSH', [RESULT], 'where the result goes')
    bytes += WORD_BYTES
  }
  transfer(code, callee, bytes)
}

function push(code: Emitter, argument: Expression): number {
  const bytes = slotBytes(argument.type)
  if (isScalar(argument.type)) {
    const words = isWide(argument.type) ? evaluatePair(code, argument) : [evaluate(code, argument)]
    for (const word of words) code.emit('PUSH', [word])
    code.frame.release(...words)
  } else {
    const from = placeOf(code, argument)
    code.moveStack('ALLOCATE', bytes)
    copy(code, from, { base: SP, offset: -bytes, aligned: true }, argument.type)
  }
  return bytes
}

/** Calls, and removes the arguments afterwards. */
function transfer(code: Emitter, callee: Expression, bytes: number): void {
  const known = staticValue(callee)
  const label = known?.global && known.offset === 0 ? code.unit.labelOf(known.global) : undefined
  if (label && code.unit.reach !== 'distant') {
    if (bytes > 0 && fitsLiteral(bytes))
      return code.emit('CALL', [label, String(bytes / WORD_BYTES)])
    code.emit('CALL', [label])
  } else {
    if (label) code.fetch(keepingMode(label), RESULT, `${label} with ${KEEPS_MODE}`)
    else {
      const target = evaluate(code, callee)
      code.fetch(hex(SUPERVISOR_BIT), LP, KEEPS_MODE)
      code.emit('OR', [target, LP, RESULT])
      code.frame.release(target)
    }
    code.emit('JMP', [RESULT, LP])
  }
  code.moveStack('DEALLOCATE', bytes)
}

export function builtIn(
  code: Emitter,
  expression: ExpressionOf<'builtIn'>,
  hint: Register | undefined,
): Register {
  const { frame } = code
  const [first, second] = expression.arguments
  return code.vacating(second ? [RESULT, SECOND_ARGUMENT] : [RESULT], hint, () => {
    if (second) {
      evaluateInto(code, second, SECOND_ARGUMENT)
      frame.take(SECOND_ARGUMENT)
    }
    if (first) evaluateInto(code, first, RESULT)
    code.write(expression.instruction, 1)
    if (second) frame.release(SECOND_ARGUMENT)
    return expression.type.kind === 'void' ? ZERO_REGISTER : frame.take(RESULT)
  })
}
