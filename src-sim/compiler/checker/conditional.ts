/** `a ? b : c` and `a, b`: the operators whose result is one of their operands. */
import type { SourceLocation } from '../../source/diagnostic'
import type { Problems } from '../problems'
import type { Expression } from '../tree'
import { compatibleUnqualified } from '../types/compatibility'
import { quoted } from '../types/type-text'
import { isArithmetic, pointerTo, qualified, unqualified, VOID, type Type } from '../types/types'
import { invalid, isInvalid } from './constants'
import {
  coerce,
  commonType,
  condition,
  convert,
  decay,
  isNullPointer,
  scalarsConvert,
} from './conversions'

export function conditional(
  problems: Problems,
  tested: Expression,
  first: Expression,
  second: Expression,
  at: SourceLocation,
): Expression {
  const operands = [condition(problems, tested), decay(first), decay(second)]
  if (operands.some(isInvalid)) return invalid(at)
  const [test, then, otherwise] = operands
  const type = resultType(problems, then, otherwise, at)
  if (!type) return invalid(at)
  if (test.kind === 'constant' && type.kind !== 'void') {
    return convert(test.value === 0 ? otherwise : then, type, at)
  }
  return {
    kind: 'conditional',
    type,
    at,
    condition: test,
    then: coerce(then, type),
    otherwise: coerce(otherwise, type),
  }
}

function resultType(
  problems: Problems,
  then: Expression,
  otherwise: Expression,
  at: SourceLocation,
): Type | undefined {
  const [a, b] = [unqualified(then.type), unqualified(otherwise.type)]
  const differ = `The two results of '?:' have different types, ${quoted(a)} and ${quoted(b)}.`
  if (a.kind === 'void' || b.kind === 'void') return VOID
  if (isArithmetic(a) && isArithmetic(b)) return commonType(then, otherwise)
  if (!scalarsConvert(a, b)) {
    if (compatibleUnqualified(a, b)) return a
    problems.error(at, differ)
    return undefined
  }
  if (a.kind === 'pointer' && isNullPointer(otherwise)) return a
  if (b.kind === 'pointer' && isNullPointer(then)) return b
  if (a.kind === 'pointer' && b.kind === 'pointer') {
    if (b.target.kind === 'void') return pointerTo(qualified(b.target, a.target))
    if (a.target.kind === 'void' || compatibleUnqualified(a.target, b.target)) {
      return pointerTo(qualified(a.target, b.target))
    }
  }
  problems.warning(at, differ)
  return a.kind === 'pointer' ? a : b
}

export function comma(left: Expression, second: Expression, at: SourceLocation): Expression {
  const right = decay(second)
  return { kind: 'comma', type: right.type, at, left: decay(left), right }
}
