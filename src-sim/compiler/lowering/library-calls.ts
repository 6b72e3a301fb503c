/** The operations that the library does: all floating-point arithmetic, and 64-bit division. */
import { constant } from '../checker/constants'
import { convert } from '../checker/conversions'
import { newGlobal, type Expression, type ExpressionOf } from '../tree'
import { sizeOf } from '../types/layout'
import {
  DOUBLE,
  functionReturning,
  INT,
  isSigned,
  isWide,
  LONG_LONG,
  pointerTo,
  type Type,
} from '../types/types'
import { comparison } from './nodes'

const OPERATION_NAMES: Record<string, string> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
}

/** Undefined when the generator can do it. The result may need lowering in its turn. */
export function asLibraryCall(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case 'arithmetic':
      return arithmetic(expression)
    case 'compare':
      return expression.left.type.kind === 'floating' ? compare(expression) : undefined
    case 'convert':
      return conversion(expression)
    default:
      return undefined
  }
}

function callOf(name: string, type: Type, values: Expression[]): Expression {
  const [{ at }] = values
  const parameters = values.map((value) => ({ name: undefined, type: value.type, at }))
  const signature = functionReturning(type, parameters)
  const variable = newGlobal(`__${name}`, signature, at, { linkage: 'external' })
  const operand: Expression = { kind: 'variable', type: signature, at, variable }
  const callee: Expression = { kind: 'address', type: pointerTo(signature), at, operand }
  return { kind: 'call', type, at, callee, arguments: values }
}

/** The word for a type in the names of the library's functions. */
function nameOf(type: Type): string {
  if (type.kind === 'floating') return isWide(type) ? 'double' : 'float'
  return isSigned(type) ? 'int64' : 'uint64'
}

function arithmetic({
  operator,
  left,
  right,
  type,
}: ExpressionOf<'arithmetic'>): Expression | undefined {
  const divides = operator === '/' || operator === '%'
  if (type.kind !== 'floating' && !(divides && isWide(type))) return undefined
  return callOf(`${OPERATION_NAMES[operator]}_${nameOf(type)}`, type, [left, right])
}

/** The library gives -1 or 0, or 1 when the first is greater or either is a NaN. */
function compare({ operator, left, right, at }: ExpressionOf<'compare'>): Expression {
  if (operator === '>') return comparison('<', right, left)
  if (operator === '>=') return comparison('<=', right, left)
  const order = callOf(`compare_${nameOf(left.type)}`, INT, [left, right])
  return comparison(operator, order, constant(0, at))
}

function conversion({ operand, type }: ExpressionOf<'convert'>): Expression | undefined {
  const from = operand.type
  if (type.kind === 'integer' && from.kind === 'floating') {
    return convert(callOf('double_to_int64', LONG_LONG, [convert(operand, DOUBLE)]), type)
  }
  if (type.kind !== 'floating') return undefined
  if (from.kind === 'floating' && sizeOf(from) === sizeOf(type)) return undefined
  const value = from.kind === 'integer' && !isWide(from) ? convert(operand, LONG_LONG) : operand
  return callOf(`${nameOf(value.type)}_to_${nameOf(type)}`, type, [value])
}
