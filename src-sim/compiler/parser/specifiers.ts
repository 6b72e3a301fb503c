/** The words before a declarator: `static const unsigned int`. */
import { closestName, didYouMean } from '../../source/suggestion'
import { headerAdvice } from '../library-headers'
import type { Token } from '../preprocessor/token'
import * as types from '../types/types'
import { INT, INVALID, qualified, type Qualifiers, type Type } from '../types/types'
import { typeName } from './declarators'
import { expression } from './expressions'
import {
  BASIC_TYPE_WORDS,
  DECLARATION_WORDS,
  QUALIFIERS,
  standardSpelling,
  STATEMENT_WORDS,
  STORAGE_CLASSES,
  TYPE_WORDS,
  UNSUPPORTED_WORDS,
} from './keywords'
import type { Parser } from './parser'
import { enumSpecifier, recordSpecifier } from './tags'

export interface Attributes {
  neverReturns?: boolean
  mayBeUnused?: boolean
}

export interface Specifiers extends Attributes {
  type: Type
  /** No type was written, which means `int`. */
  implicit: boolean
  storage?: string
  inline?: boolean
}

/** By their words in alphabetical order. */
const BASIC_TYPES = new Map<string, Type>(
  (
    [
      [types.VOID, 'void'],
      [types.BOOL, '_Bool'],
      [types.CHAR, 'char'],
      [types.SIGNED_CHAR, 'char signed'],
      [types.UNSIGNED_CHAR, 'char unsigned'],
      [types.SHORT, 'short', 'int short', 'short signed', 'int short signed'],
      [types.UNSIGNED_SHORT, 'short unsigned', 'int short unsigned'],
      [types.INT, 'int', 'signed', 'int signed'],
      [types.UNSIGNED, 'unsigned', 'int unsigned'],
      [types.LONG, 'long', 'int long', 'long signed', 'int long signed'],
      [types.UNSIGNED_LONG, 'long unsigned', 'int long unsigned'],
      [types.LONG_LONG, 'long long', 'int long long', 'long long signed', 'int long long signed'],
      [types.UNSIGNED_LONG_LONG, 'long long unsigned', 'int long long unsigned'],
      [types.FLOAT, 'float'],
      [types.DOUBLE, 'double'],
      [types.LONG_DOUBLE, 'double long'],
    ] as const
  ).flatMap(([type, ...spellings]) => spellings.map((spelling) => [spelling, type] as const)),
)
const COMPLEX_WORDS = ['_Complex', '_Imaginary']
/** Attributes that would change what a program does, if they had their effect. */
const UNSUPPORTED_ATTRIBUTES =
  /^_*(packed|aligned|cleanup|constructor|destructor|alias|section|mode|naked|interrupt|vector_size)_*$/

export function startsTypeName(parser: Parser, token = parser.token): boolean {
  if (token.kind !== 'identifier') return false
  return (
    TYPE_WORDS.has(standardSpelling(token)) || parser.scopes.find(token.text)?.kind === 'typedef'
  )
}

export function startsDeclaration(parser: Parser): boolean {
  if (DECLARATION_WORDS.has(standardSpelling(parser.token)) || startsAttribute(parser)) return true
  if (parser.peek().text === ':') return false
  if (startsTypeName(parser)) return true
  return (
    isUnknownType(parser) &&
    !STATEMENT_WORDS.has(closestName(parser.token.text, STATEMENT_WORDS) ?? '')
  )
}

/** As in `unsinged int`. */
function isMisspeltWord(parser: Parser): boolean {
  const next = parser.peek()
  const precedesType = BASIC_TYPE_WORDS.has(next.text) || next.text === 'struct'
  return (
    precedesType &&
    next.line === parser.token.line &&
    parser.isName() &&
    !parser.scopes.find(parser.token.text)
  )
}

/** As in `PCB p;` or `PCB *p;` when nothing is called PCB. */
function isUnknownType(parser: Parser): boolean {
  if (!parser.isName() || parser.scopes.find(parser.token.text)) return false
  if (isMisspeltWord(parser)) return true
  let ahead = 1
  while (parser.peek(ahead).text === '*') ahead++
  return parser.isName(parser.peek(ahead)) && parser.peek(ahead).line === parser.token.line
}

/** specifiers: (storage-class | qualifier | type-specifier | "inline" | attribute)* */
export function specifiers(parser: Parser): Specifiers {
  const result: Specifiers = { type: INT, implicit: false }
  const qualifiers: Qualifiers = {}
  const basic: Token[] = []
  let named: Type | undefined
  for (;;) {
    const { token } = parser
    const word = standardSpelling(token)
    if (BASIC_TYPE_WORDS.has(word) && !named) basic.push(parser.next())
    else if (QUALIFIERS.has(word) || startsAttribute(parser)) {
      Object.assign(qualifiers, qualifierList(parser, result))
    } else if (STORAGE_CLASSES.has(word)) {
      if (result.storage)
        parser.problems.error(token, `'${word}' cannot go with '${result.storage}'.`)
      result.storage = parser.next().text
    } else if (parser.accept('inline')) result.inline = true
    else if (parser.accept('_Noreturn')) result.neverReturns = true
    else if (parser.accept('_Alignas')) {
      parser.skipParentheses()
      parser.problems.warning(
        token,
        "'_Alignas' has no effect here: variables are aligned to 4 bytes.",
      )
    } else if (UNSUPPORTED_WORDS.has(word)) {
      parser.problems.error(
        parser.next(),
        `'${word}' is not supported: ${UNSUPPORTED_WORDS.get(word)}`,
      )
    } else if (!named && isMisspeltWord(parser)) reportUnknownType(parser, parser.next())
    else if (!parser.accept('__extension__')) {
      const type = named || basic.length > 0 ? undefined : namedType(parser)
      if (!type) break
      named = type
    }
  }
  result.implicit = !named && basic.length === 0
  result.type = qualified(named ?? (result.implicit ? INT : basicType(parser, basic)), qualifiers)
  return result
}

function namedType(parser: Parser): Type | undefined {
  if (parser.is('struct') || parser.is('union')) return parser.nested(() => recordSpecifier(parser))
  if (parser.is('enum')) return parser.nested(() => enumSpecifier(parser))
  if (parser.accept('typeof')) return parser.nested(() => typeofSpecifier(parser))
  const entity = parser.scopes.find(parser.token.text)
  if (entity?.kind === 'typedef') {
    parser.scopes.refer(entity, parser.next())
    return entity.type
  }
  if (!isUnknownType(parser)) return undefined
  reportUnknownType(parser, parser.next())
  return INVALID
}

function reportUnknownType(parser: Parser, name: Token): void {
  const { scopes, problems, undeclared } = parser
  if (undeclared.has(name.text)) return
  undeclared.add(name.text)
  const tag = scopes.findTag(name.text)
  const typedefs = scopes.visible().filter(({ kind }) => kind === 'typedef')
  const advice = tag
    ? ` Write '${tag.keyword} ${tag.name}'.`
    : headerAdvice(name.text) ||
      didYouMean(name.text, [...typedefs.map((each) => each.name), ...DECLARATION_WORDS])
  problems.error(name, `'${name.text}' is not a type.${advice}`)
}

/** typeof-specifier: "typeof" "(" (type-name | expression) ")" */
function typeofSpecifier(parser: Parser): Type {
  const opening = parser.expect('(', "after 'typeof'")
  const type = startsTypeName(parser)
    ? typeName(parser)
    : parser.onBehalfOf(undefined, () => expression(parser).type)
  parser.close(opening)
  return type
}

function basicType({ problems }: Parser, tokens: Token[]): Type {
  const words = tokens.map(standardSpelling)
  const type = BASIC_TYPES.get([...words].sort().join(' '))
  if (type) return type
  const complex = tokens.find((token) => COMPLEX_WORDS.includes(standardSpelling(token)))
  if (complex)
    problems.error(complex, 'Complex numbers are not supported. Use a struct of two doubles.')
  else problems.error(tokens[0], `'${words.slice(0, 5).join(' ')}' is not a type.`)
  return INVALID
}

/** qualifier-list: ("const" | "volatile" | "restrict" | attribute)* */
export function qualifierList(parser: Parser, found: Attributes = {}): Qualifiers {
  const qualifiers: Qualifiers = {}
  for (;;) {
    attributes(parser, found)
    if (parser.accept('const')) qualifiers.const = true
    else if (parser.accept('volatile')) qualifiers.volatile = true
    else if (!parser.accept('restrict')) return qualifiers
  }
}

export function startsAttribute(parser: Parser): boolean {
  return parser.is('__attribute__') || (parser.is('[') && parser.peek().text === '[')
}

/** attribute: "__attribute__" "(" … ")" | "[[" … "]]" */
export function attributes(parser: Parser, found: Attributes = {}): void {
  while (startsAttribute(parser)) {
    for (const token of parser.skipParentheses(parser.accept('__attribute__') ? '(' : '[')) {
      if (/^_*noreturn_*$/i.test(token.text)) found.neverReturns = true
      else if (/^_*(un|maybe_un)?used_*$/.test(token.text)) found.mayBeUnused = true
      else if (UNSUPPORTED_ATTRIBUTES.test(token.text)) {
        parser.problems.warning(token, `The attribute '${token.text}' has no effect here.`)
      }
    }
  }
}
