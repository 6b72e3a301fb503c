/** Structs, unions and enums. */
import { MAX_OBJECT_BYTES } from '../limits'
import type { Token } from '../preprocessor/token'
import { placeText } from '../problems'
import { isComplete, layOut, sizeOf, type DeclaredField } from '../types/layout'
import { quoted } from '../types/type-text'
import {
  hasVariableSize,
  INT,
  INVALID,
  isBool,
  UNSIGNED,
  type StructOrUnion,
  type Type,
} from '../types/types'
import { staticAssertion } from './declarations'
import { checkDepth, declarator, TOO_LARGE } from './declarators'
import { constantExpression } from './expressions'
import { declareName } from './names'
import type { Parser } from './parser'
import { attributes, specifiers } from './specifiers'
import { refuseVariableSize } from './variable-arrays'

const LARGEST_INT = 0x7fffffff

function emptyType(keyword: string, tag: string | undefined): Type {
  if (keyword !== 'struct' && keyword !== 'union') {
    return { ...INT, enumeration: { tag, values: [] } }
  }
  const contents = { fields: [], fieldsByName: new Map(), size: 0, alignment: 1, depth: 0 }
  return {
    kind: 'record',
    record: { keyword, tag, ...contents, complete: false, hasConstField: false },
  }
}

/** The types whose braces have been reached, whether or not they are closed yet. */
const begun = new WeakSet<Type>()

/** Reads the keyword and the tag, and finds the type or declares it. */
function taggedType(parser: Parser): Type {
  const { scopes, problems } = parser
  const keyword = parser.next().text
  attributes(parser)
  if (parser.is('{')) return emptyType(keyword, undefined)
  const name = parser.name(`a name or '{' after '${keyword}'`)
  const defines = parser.is('{')
  let tag =
    defines || parser.is(';') ? scopes.current.tags.get(name.text) : scopes.findTag(name.text)
  if (tag && (tag.keyword !== keyword || (defines && begun.has(tag.type)))) {
    const where = placeText(tag.at, name)
    problems.error(name, `'${tag.keyword} ${tag.name}' is already defined, at ${where}.`)
    tag = undefined
  }
  if (tag) scopes.refer(tag, name)
  else {
    tag = { kind: 'tag', keyword, name: name.text, type: emptyType(keyword, name.text), at: name }
    scopes.add(tag)
  }
  if (defines) {
    tag.at = name
    begun.add(tag.type)
  }
  return tag.type
}

/** record-specifier: ("struct" | "union") name? ("{" member-declaration* "}")? */
export function recordSpecifier(parser: Parser): Type {
  const type = taggedType(parser)
  const opening = parser.accept('{')
  if (!opening || type.kind !== 'record') return type
  const fields: DeclaredField[] = []
  while (!parser.is('}') && !parser.atEnd)
    parser.recovering(() => memberDeclaration(parser, fields))
  complete(parser, type.record, fields, opening)
  parser.close(opening)
  return type
}

function complete(parser: Parser, record: StructOrUnion, fields: DeclaredField[], at: Token): void {
  const { problems, scopes } = parser
  for (const field of fields.slice(0, -1)) {
    if (isComplete(field.type)) continue
    problems.error(field.at, `'${field.name}' needs a size: only the last member may go without.`)
  }
  for (const { name, at } of layOut(record, fields)) {
    problems.error(at, `There is already a member called '${name}'.`)
  }
  checkDepth(parser, record.depth, at)
  if (record.size > MAX_OBJECT_BYTES) problems.abandon(at, `This ${record.keyword} ${TOO_LARGE}`)
  for (const field of record.fields) if (field.name) scopes.record(field, field.at)
}

/** member-declaration: specifiers (member ("," member)*)? ";" */
function memberDeclaration(parser: Parser, fields: DeclaredField[]): void {
  if (parser.accept(';')) return
  if (parser.is('_Static_assert')) return staticAssertion(parser)
  const start = parser.token
  const { type, implicit, storage } = specifiers(parser)
  if (implicit) parser.expected("a member's type")
  if (storage) parser.problems.error(start, `A member cannot be '${storage}'.`)
  if (parser.accept(';')) {
    if (type.kind === 'record' && !type.record.tag) fields.push({ name: '', type, at: start })
    return
  }
  do fields.push(member(parser, type))
  while (parser.accept(','))
  if (parser.is('=')) {
    parser.fail(parser.token, 'A member cannot have a value here. Give it one in each variable.')
  }
  parser.semicolon('this member')
}

/** member: declarator | declarator? ":" constant-expression */
function member(parser: Parser, base: Type): DeclaredField {
  const { name, type, at, lengths } = declarator(
    parser,
    base,
    parser.is(':') ? 'abstract' : 'named',
  )
  const field = { name: name?.text ?? '', type, at }
  if (parser.accept(':')) return bitField(parser, field)
  if (type.kind === 'function') {
    parser.problems.error(at, 'A member cannot be a function. Make it a pointer to one.')
  } else if (lengths.length > 0 || hasVariableSize(type)) {
    refuseVariableSize(parser, 'An array in a struct or union', at)
  } else if (type.kind !== 'array' && !isComplete(type)) {
    const message = `'${field.name}' cannot be ${quoted(type)}, whose size is not known here.`
    parser.problems.error(at, `${message} A pointer to it would do.`)
  } else return field
  return { ...field, type: INVALID }
}

function bitField(parser: Parser, field: DeclaredField): DeclaredField {
  const { type, name, at } = field
  const width = constantExpression(parser, "A bit-field's width")
  attributes(parser)
  if (width === undefined || type.kind === 'invalid') return { ...field, type: INVALID }
  const [least, most] = [name ? 1 : 0, isBool(type) ? 1 : 8 * sizeOf(type)]
  if (type.kind !== 'integer') {
    parser.problems.error(at, `A bit-field must be an integer, not ${quoted(type)}.`)
  } else if (width < least || width > most) {
    parser.problems.error(at, `A bit-field of ${quoted(type)} has from ${least} to ${most} bits.`)
  } else {
    const needsNoSign = type.enumeration?.values.every(({ value }) => value >= 0)
    return { ...field, type: needsNoSign ? { ...type, signed: false } : type, width }
  }
  return { ...field, type: INVALID }
}

/** enum-specifier: "enum" name? ("{" enumerator ("," enumerator)* ","? "}")? */
export function enumSpecifier(parser: Parser): Type {
  const type = taggedType(parser)
  const opening = parser.accept('{')
  if (!opening || type.kind !== 'integer' || !type.enumeration) return type
  let value = 0
  do {
    if (parser.is('}') && type.enumeration.values.length > 0) break
    const at = parser.name("a name for one of the enum's values")
    attributes(parser)
    if (parser.accept('=')) value = constantExpression(parser, "An enum's value") ?? value
    const name = at.text
    if (value < ~LARGEST_INT || value >= 2 ** 32) {
      parser.problems.error(at, `The value of '${name}' does not fit in an enum's 32 bits.`)
    }
    declareName(parser, {
      kind: 'enumerator',
      name,
      type: value > LARGEST_INT ? UNSIGNED : INT,
      at,
      value,
    })
    type.enumeration.values.push({ name, value: value++ | 0 })
  } while (parser.accept(','))
  if (parser.isName()) parser.expected("',' between the enum's values")
  parser.close(opening)
  return type
}
