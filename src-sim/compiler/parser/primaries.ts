/** The expressions that operators work on. */
import { constant, invalid, isInvalid, staticAddress } from '../checker/constants'
import { convert, decay } from '../checker/conversions'
import { dereference, subscript } from '../checker/objects'
import type { Token } from '../preprocessor/token'
import type { Expression } from '../tree'
import { compatible, compatibleUnqualified } from '../types/compatibility'
import { quoted } from '../types/type-text'
import { LONG, pointerTo, unqualified, UNSIGNED, VOID, type Type } from '../types/types'
import { typeName } from './declarators'
import { assignment, expression, selection } from './expressions'
import { initializer, staticInitializer } from './initializers'
import { characterLiteral, numberLiteral, stringLiteral, stringOf } from './literals'
import { declareLocal, identifier } from './names'
import type { Parser } from './parser'
import { block } from './statements'

const FUNCTION_NAMES = new Set(['__func__', '__FUNCTION__', '__PRETTY_FUNCTION__'])

/** What looks like a call but is not one. Each reads what is between the parentheses. */
const SPECIAL_FORMS = new Map<string, (parser: Parser, at: Token) => Expression>([
  ['_Generic', genericSelection],
  ['__builtin_offsetof', offsetOf],
  ['__builtin_expect', expectation],
  ['__builtin_types_compatible_p', typesCompatible],
  ['__builtin_constant_p', constantTest],
  ['__builtin_unreachable', (_parser, at) => convert(constant(0, at), VOID)],
])

/** primary: name | number | character | string+ | "(" expression ")" | "(" block ")" */
export function primary(parser: Parser): Expression {
  const { token, problems } = parser
  if (token.kind === 'number') return numberLiteral(problems, parser.next())
  if (token.kind === 'character') return characterLiteral(problems, parser.next())
  if (token.kind === 'string') return stringLiteral(parser)
  const special = SPECIAL_FORMS.get(token.text)
  if (special) parser.next()
  if (special || parser.is('(')) {
    const opening = parser.expect('(', `after '${token.text}'`)
    const inner = parser.nested(() => (special ?? parenthesized)(parser, token))
    parser.close(opening)
    inner.parenthesized = true
    return inner
  }
  const name = parser.name('a value')
  if (!FUNCTION_NAMES.has(name.text)) return identifier(parser, name)
  return stringOf(parser, [...new TextEncoder().encode(parser.function?.global.name)], name)
}

function parenthesized(parser: Parser, at: Token): Expression {
  if (!parser.is('{')) return expression(parser)
  if (!parser.function) parser.fail(at, 'Statements can only be inside a function.')
  const body = block(parser, true)
  const last = body.statements.at(-1)
  const result = last?.kind === 'expression' ? decay(last.expression) : undefined
  if (result) body.statements.pop()
  return { kind: 'statements', type: unqualified(result?.type ?? VOID), at, block: body, result }
}

/** compound-literal: "(" type-name ")" initializer */
export function compoundLiteral(parser: Parser, type: Type, at: Token): Expression {
  if (!parser.function || (parser.user && parser.user !== parser.function.global)) {
    const variable = parser.literal('literal', type, at)
    parser.use(variable, at)
    staticInitializer(parser, variable)
    return { kind: 'variable', type: variable.type, at, variable }
  }
  const variable = declareLocal(parser, '', type, at)
  variable.addressTaken = true
  const values = initializer(parser, variable)
  return { kind: 'compoundLiteral', type: variable.type, at, variable, initializer: values }
}

/** generic-selection: assignment ("," (type-name | "default") ":" assignment)+ */
function genericSelection(parser: Parser, at: Token): Expression {
  const tested = parser.onBehalfOf(undefined, () => decay(assignment(parser)))
  let chosen: Expression | undefined
  let fallback: Expression | undefined
  while (parser.accept(',')) {
    const type = parser.accept('default') ? undefined : typeName(parser)
    parser.expect(':', 'after the type')
    const value = assignment(parser)
    if (!type) fallback = value
    else if (compatible(type, unqualified(tested.type))) chosen ??= value
  }
  chosen ??= fallback
  if (!chosen) parser.problems.error(at, `This _Generic has no case for ${quoted(tested.type)}.`)
  return chosen ?? invalid(at)
}

/** offset-of: type-name "," name ("." name | "[" expression "]")* */
function offsetOf(parser: Parser, at: Token): Expression {
  const { problems } = parser
  let object = dereference(problems, constant(0, at, pointerTo(typeName(parser))), at)
  let operator: Token | undefined = parser.expect(',', 'after the type')
  for (; operator; operator = parser.accept('.') ?? parser.accept('[')) {
    parser.link(operator)
    if (operator.text === '[') {
      object = subscript(problems, object, expression(parser), operator)
      parser.close(operator)
    } else object = selection(parser, object, { ...operator, text: '.' })
  }
  const address = staticAddress(object)
  if (!address && !isInvalid(object)) problems.error(at, 'This offset is not a constant.')
  return address ? constant(address.offset, at, UNSIGNED) : invalid(at)
}

function expectation(parser: Parser): Expression {
  const value = assignment(parser)
  parser.expect(',', 'and the likely value')
  assignment(parser)
  return convert(decay(value), value.type.kind === 'record' ? VOID : LONG)
}

function typesCompatible(parser: Parser, at: Token): Expression {
  const first = typeName(parser)
  parser.expect(',', 'and a second type')
  return constant(Number(compatibleUnqualified(first, typeName(parser))), at)
}

function constantTest(parser: Parser, at: Token): Expression {
  const { kind } = parser.onBehalfOf(undefined, () => assignment(parser))
  return constant(Number(kind === 'constant' || kind === 'numeric'), at)
}
