/** The operators, from the loosest to the tightest. */
import { didYouMean } from '../../source/suggestion'
import { call } from '../checker/calls'
import { comma, conditional } from '../checker/conditional'
import { constant, constantValue, integerValue, invalid, isInvalid } from '../checker/constants'
import { cast, decay, valueOf } from '../checker/conversions'
import { addressOf, assign, dereference, member, subscript, update } from '../checker/objects'
import { binary, sizeExpression, unary, type BinaryOperator } from '../checker/operators'
import { checkIndex, checkOperands } from '../checker/suspicions'
import type { Token } from '../preprocessor/token'
import type { Expression } from '../tree'
import { alignmentOf, isComplete } from '../types/layout'
import { quoted } from '../types/type-text'
import { hasVariableSize, unqualified, UNSIGNED, type Type } from '../types/types'
import { variableTypeName } from './declarators'
import { declareLocal } from './names'
import type { Parser } from './parser'
import { compoundLiteral, primary } from './primaries'
import { startsTypeName } from './specifiers'
import { storeLengths } from './variable-arrays'

const PRECEDENCE = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< <= > >=', '<< >>', '+ -', '* / %'].flatMap(
    (operators, level) => operators.split(' ').map((operator) => [operator, level] as const),
  ),
)
const UPDATES = new Set(['+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '<<=', '>>='])
const PREFIXES = new Set(['+', '-', '~', '!', '*', '&', '++', '--'])
const POSTFIXES = new Set(['[', '(', '.', '->', '++', '--'])

/** expression: assignment ("," assignment)* */
export function expression(parser: Parser): Expression {
  const chain = parser.startChain()
  let result = assignment(parser)
  while (parser.is(',')) {
    const at = parser.next()
    result = comma(result, assignment(parser), at)
    parser.link(at)
  }
  parser.endChain(chain)
  return result
}

/** assignment: choice (("=" | "+=" | …) assignment)? */
export function assignment(parser: Parser): Expression {
  const target = choice(parser)
  if (!parser.is('=') && !UPDATES.has(parser.token.text)) return target
  const at = parser.next()
  const value = parser.nested(() => assignment(parser))
  if (at.text === '=') return assign(parser.problems, target, value, at)
  return update(parser.problems, at.text, target, value, at)
}

/** `what` starts a sentence. Undefined when there is an error. */
export function constantExpression(parser: Parser, what: string): number | undefined {
  const value = exactConstantExpression(parser, what)
  return value === undefined ? undefined : Number(value)
}

export function exactConstantExpression(parser: Parser, what: string): bigint | undefined {
  const read = choice(parser)
  const value = integerValue(read)
  if (value === undefined && !isInvalid(read)) {
    parser.problems.error(read.at, `${what} must be a whole number that is known while compiling.`)
  }
  return value
}

/** choice: operations ("?" expression? ":" choice)? */
function choice(parser: Parser): Expression {
  const tested = operations(parser, 0)
  const at = parser.accept('?')
  if (!at) return tested
  return parser.nested(() => {
    if (parser.accept(':')) return firstUnlessZero(parser, tested, at)
    const first = expression(parser)
    parser.expect(':', "to go with the '?'")
    return conditional(parser.problems, tested, first, choice(parser), at)
  })
}

/** `a ?: b` is `a ? a : b`, with `a` evaluated once. */
function firstUnlessZero(parser: Parser, tested: Expression, at: Token): Expression {
  const { problems } = parser
  const first = valueOf(problems, tested)
  if (!parser.function || constantValue(first) !== undefined)
    return conditional(problems, first, first, choice(parser), at)
  const variable = declareLocal(parser, '', unqualified(first.type), at)
  const held: Expression = { kind: 'variable', type: variable.type, at, variable }
  return conditional(problems, assign(problems, held, first, at), held, choice(parser), at)
}

/** operations: prefixed (binary-operator prefixed)*, grouped by precedence */
function operations(parser: Parser, loosest: number): Expression {
  const chain = parser.startChain()
  let left = prefixed(parser)
  for (;;) {
    const level = PRECEDENCE.get(parser.token.text)
    if (level === undefined || level < loosest) break
    const at = parser.next()
    const operator = at.text as BinaryOperator
    const right = parser.nested(() => operations(parser, level + 1))
    if (parser.user && !at.macro) checkOperands(parser.problems, operator, left, right, at)
    left = binary(parser.problems, operator, left, right, at)
    parser.link(at)
  }
  parser.endChain(chain)
  return left
}

/** prefixed: (prefix-operator | "(" type-name ")") prefixed | measure | postfixed */
function prefixed(parser: Parser): Expression {
  const { problems } = parser
  while (parser.is('__extension__')) parser.next()
  const at = parser.token
  const operand = (): Expression => parser.nested(() => prefixed(parser))
  if (parser.is('sizeof') || parser.is('_Alignof')) return parser.nested(() => measure(parser))
  if (startsCast(parser)) {
    const { type, lengths } = parenthesizedType(parser)
    if (!parser.is('{')) return after(lengths, cast(problems, type, operand(), at))
    return after(
      lengths,
      postfixed(parser, () => compoundLiteral(parser, type, at)),
    )
  }
  if (!PREFIXES.has(at.text)) return postfixed(parser, () => primary(parser))
  const { text } = parser.next()
  if (text === '*') return dereference(problems, operand(), at)
  if (text === '&') return addressOf(problems, operand(), at)
  if (text === '++' || text === '--') return update(problems, text, operand(), constant(1, at), at)
  return unary(problems, text as '+' | '-' | '~' | '!', operand(), at)
}

function startsCast(parser: Parser): boolean {
  return parser.is('(') && startsTypeName(parser, parser.peek())
}

/** `lengths` must be evaluated before the type is used. */
function parenthesizedType(parser: Parser): { type: Type; lengths: Expression[] } {
  const opening = parser.next()
  const { type, lengths } = variableTypeName(parser)
  parser.close(opening)
  return { type, lengths: storeLengths(parser, lengths) }
}

function after(steps: Expression[], value: Expression): Expression {
  return steps.reduceRight((rest, step) => comma(step, rest, rest.at), value)
}

/** measure: ("sizeof" | "_Alignof") (prefixed | "(" type-name ")") */
function measure(parser: Parser): Expression {
  const at = parser.next()
  const { type, lengths } = parser.onBehalfOf(undefined, () => {
    if (startsCast(parser)) {
      const named = parenthesizedType(parser)
      if (!parser.is('{')) return named
      return {
        type: postfixed(parser, () => compoundLiteral(parser, named.type, at)).type,
        lengths: [],
      }
    }
    const operand = prefixed(parser)
    if (operand.kind === 'member' && operand.field.bits) {
      parser.problems.error(
        at,
        `'${operand.field.name}' is a bit-field, so it has no size in bytes.`,
      )
    }
    // The operand is evaluated only when it may hold the lengths, in a cast.
    const varies = hasVariableSize(operand.type) && operand.kind === 'dereference'
    return { type: operand.type, lengths: varies ? [operand] : [] }
  })
  if (type.kind === 'invalid') return invalid(at)
  if (type.kind !== 'void' && !isComplete(type)) {
    parser.problems.error(at, `The size of ${quoted(type)} is not known here.`)
    return invalid(at)
  }
  if (at.text !== 'sizeof') return constant(alignmentOf(type), at, UNSIGNED)
  return after(hasVariableSize(type) ? lengths : [], sizeExpression(type, at))
}

/** postfixed: primary ("[" expression "]" | arguments | ("." | "->") name | "++" | "--")* */
function postfixed(parser: Parser, first: () => Expression): Expression {
  const chain = parser.startChain()
  const mayBeAddressed = parser.previous.text === '&' || parser.previous.text === '('
  let result = first()
  while (POSTFIXES.has(parser.token.text)) {
    const at = parser.next()
    result = parser.nested(() => postfix(parser, result, at, mayBeAddressed))
    parser.link(at)
  }
  parser.endChain(chain)
  return result
}

function postfix(
  parser: Parser,
  operand: Expression,
  at: Token,
  mayBeAddressed: boolean,
): Expression {
  const { problems } = parser
  if (at.text === '.' || at.text === '->') return selection(parser, operand, at)
  if (at.text === '(') return call(problems, operand, argumentList(parser, at))
  if (at.text !== '[') return update(problems, at.text, operand, constant(1, at), at, true)
  const index = expression(parser)
  parser.close(at)
  if (parser.user) checkIndex(problems, operand, index, mayBeAddressed)
  return subscript(problems, operand, index, at)
}

/** arguments: "(" (assignment ("," assignment)*)? ")" */
function argumentList(parser: Parser, opening: Token): Expression[] {
  const list: Expression[] = []
  if (!parser.is(')')) {
    do list.push(assignment(parser))
    while (parser.accept(','))
  }
  parser.close(opening)
  return list
}

export function selection(parser: Parser, operand: Expression, operator: Token): Expression {
  const { problems } = parser
  const name = parser.name(`a member's name after '${operator.text}'`)
  const isPointer = decay(operand).type.kind === 'pointer'
  const object = isPointer ? dereference(problems, operand, operator) : operand
  const { type } = object
  if (isInvalid(object)) return invalid(name)
  if (type.kind !== 'record') {
    const needs = operator.text === '.' ? 'a struct' : 'a pointer to a struct'
    problems.error(
      operator,
      `'${operator.text}' needs ${needs}, but this is ${quoted(operand.type)}.`,
    )
    return invalid(name)
  }
  if (isPointer !== (operator.text === '->')) {
    const advice =
      operand.type.kind === 'array'
        ? 'choose an element first'
        : `write '${isPointer ? '->' : '.'}'`
    problems.error(
      operator,
      `This is ${quoted(operand.type)}, so to reach '${name.text}', ${advice}.`,
    )
  }
  const { fieldsByName, complete } = type.record
  const field = fieldsByName.get(name.text)
  if (field) {
    parser.scopes.refer(field, name)
    return member(object, field, name)
  }
  const advice = complete ? didYouMean(name.text, fieldsByName.keys()) : ' It is not defined here.'
  problems.error(name, `${quoted(type)} has no member '${name.text}'.${advice}`)
  return invalid(name)
}
