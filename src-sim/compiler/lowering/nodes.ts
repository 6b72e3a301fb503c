/** Builds the expressions that lowering puts in. Their operands already have the right types. */
import type { Expression, ExpressionOf } from '../tree'
import type { ArithmeticOperator, ComparisonOperator } from '../types/numbers'
import { INT, newLocal, pointerTo, unqualified, type Type } from '../types/types'

export function operation(
  operator: ArithmeticOperator,
  left: Expression,
  right: Expression,
): ExpressionOf<'arithmetic'> {
  return { kind: 'arithmetic', type: left.type, at: left.at, operator, left, right }
}

export function comparison(
  operator: ComparisonOperator,
  left: Expression,
  right: Expression,
): Expression {
  return { kind: 'compare', type: INT, at: left.at, operator, left, right }
}

export function assignment(target: Expression, value: Expression): Expression {
  return { kind: 'assign', type: unqualified(target.type), at: target.at, target, value }
}

/** Joins them with the comma operator. */
export function sequence(...steps: Expression[]): Expression {
  return steps.reduceRight((right, left) => {
    return { kind: 'comma', type: right.type, at: left.at, left, right }
  })
}

/** A new variable for the value. The generator finds room for it within the statement. */
export function temporaryFor({ type, at }: Pick<Expression, 'type' | 'at'>): Expression {
  const variable = newLocal('', unqualified(type), at)
  return { kind: 'variable', type: variable.type, at, variable }
}

/** The same object in a form that can be evaluated again and again, once `setUp` has been. */
export function pinned(object: Expression): { setUp: Expression[]; object: Expression } {
  if (object.kind === 'variable') return { setUp: [], object }
  if (object.kind === 'member') {
    const whole = pinned(object.object)
    return { setUp: whole.setUp, object: { ...object, object: whole.object } }
  }
  const { at } = object
  const type: Type = pointerTo(object.type)
  const pointer = temporaryFor({ type, at })
  return {
    setUp: [assignment(pointer, { kind: 'address', type, at, operand: object })],
    object: { kind: 'dereference', type: object.type, at, operand: pointer },
  }
}
