/** The part of a declaration around its name: `*p`, `table[4]`, `(*handler)(int)`. */
import type { SourceLocation } from '../../source/diagnostic'
import { constant, integerValue, isInvalid } from '../checker/constants'
import { MAX_NESTING, MAX_OBJECT_BYTES } from '../limits'
import type { Token } from '../preprocessor/token'
import { isComplete, sizeOf } from '../types/layout'
import { quoted } from '../types/type-text'
import {
  arrayOf,
  functionReturning,
  INT,
  INVALID,
  newLocal,
  pointerTo,
  qualified,
  UNSIGNED,
  type Parameter,
  type Type,
} from '../types/types'
import { assignment } from './expressions'
import type { Length, Parser } from './parser'
import {
  attributes,
  qualifierList,
  specifiers,
  startsAttribute,
  startsTypeName,
  type Attributes,
} from './specifiers'
import { refuseVariableSize } from './variable-arrays'

export interface Declarator extends Attributes {
  name: Token | undefined
  type: Type
  at: SourceLocation
  /** Those of its variable-length arrays, in the order written. */
  lengths: Length[]
}

/** A parameter may have a name or not. */
type Form = 'named' | 'abstract' | 'parameter'
/** Makes a pointer, an array or a function out of a type. */
type Derivation = (type: Type) => Type

export const TOO_LARGE = `is larger than the largest memory, ${MAX_OBJECT_BYTES >> 20} MiB.`

export function checkDepth(parser: Parser, depth: number, at: SourceLocation): void {
  if (depth <= MAX_NESTING) return
  parser.problems.abandon(at, `This type is nested more than ${MAX_NESTING} levels deep.`)
}

/** type-name: specifiers abstract-declarator */
export function variableTypeName(parser: Parser): Declarator {
  if (!startsTypeName(parser)) parser.expected('a type')
  return declarator(parser, specifiers(parser).type, 'abstract')
}

/** The same where no length can be worked out. */
export function typeName(parser: Parser): Type {
  const { type, lengths } = variableTypeName(parser)
  if (lengths.length === 0) return type
  refuseVariableSize(parser, 'An array here', lengths[0].value.at)
  return INVALID
}

export function declarator(parser: Parser, base: Type, form: Form): Declarator {
  const result: Declarator = { name: undefined, type: base, at: parser.token, lengths: [] }
  for (const derive of derivations(parser, result, form)) {
    result.type = derive(result.type)
    checkDepth(parser, result.type.depth ?? 0, result.at)
  }
  attributes(parser, result)
  return result
}

/** declarator: ("*" qualifier-list)* (name | "(" declarator ")")? (array | parameters)* */
function derivations(parser: Parser, result: Declarator, form: Form): Derivation[] {
  const pointers: Derivation[] = []
  attributes(parser, result)
  while (parser.accept('*')) {
    const qualifiers = qualifierList(parser, result)
    pointers.push((type) =>
      type.kind === 'invalid' ? type : qualified(pointerTo(type), qualifiers),
    )
  }
  let inner: Derivation[] = []
  if (parser.is('(') && (form === 'named' || !startsParameters(parser))) {
    const opening = parser.next()
    inner = parser.nested(() => derivations(parser, result, form))
    parser.close(opening)
  } else if (form === 'named' || (form === 'parameter' && parser.isName())) {
    result.at = result.name = parser.name('a name')
  }
  const suffixes: Derivation[] = []
  while ((parser.is('[') && !startsAttribute(parser)) || parser.is('(')) {
    const decays = form === 'parameter' && inner.length + suffixes.length === 0
    suffixes.push(
      parser.nested(() =>
        parser.is('[') ? array(parser, decays, result.lengths) : parameters(parser),
      ),
    )
  }
  return [...pointers, ...suffixes.reverse(), ...inner]
}

function startsParameters(parser: Parser): boolean {
  const next = parser.peek()
  if (next.text.startsWith('__attribute')) return false
  return next.text === ')' || next.text === 'register' || startsTypeName(parser, next)
}

/** array: "[" (assignment | "*")? "]". A parameter's first size is only a remark. */
function array(parser: Parser, decays: boolean, lengths: Length[]): Derivation {
  const { problems } = parser
  const opening = parser.next()
  if (decays) {
    do qualifierList(parser)
    while (parser.accept('static'))
  }
  const start = parser.position
  const star = parser.peek().text === ']' && parser.accept('*')
  const size = star ? constant(0, star) : parser.is(']') ? undefined : assignment(parser)
  const length = size && !star ? integerValue(size) : undefined
  const varies = size && length === undefined && (!decays || 'target' in size)
  // The debugger reads the length from the frame.
  const variableLength = varies && {
    holder: { ...newLocal('', UNSIGNED, opening), addressTaken: true },
    text: parser.textFrom(start),
  }
  if (variableLength && size.type.kind === 'integer')
    lengths.push({ holder: variableLength.holder, value: size })
  parser.close(opening)
  return (element) => {
    if (element.kind === 'invalid' || (size && isInvalid(size))) return INVALID
    if (element.kind === 'function') {
      problems.error(opening, 'An array cannot hold functions. It can hold pointers to them.')
    } else if (!isComplete(element)) {
      problems.error(opening, `An array cannot hold ${quoted(element)}, whose size is not known.`)
    } else if (size && size.type.kind !== 'integer') {
      problems.error(size.at, `An array's size must be a whole number, not ${quoted(size.type)}.`)
    } else if (variableLength) return { ...arrayOf(element, undefined), variableLength }
    else if (!size || length === undefined) return arrayOf(element, undefined)
    else if (length < 0) problems.error(size.at, `An array's size cannot be negative: ${length}.`)
    else if (Number(length) * sizeOf(element) > MAX_OBJECT_BYTES) {
      problems.error(size.at, `This array ${TOO_LARGE}`)
    } else return arrayOf(element, Number(length))
    return INVALID
  }
}

/** parameters: "(" ("void" | parameter ("," parameter)* ("," "...")? | name ("," name)*)? ")" */
function parameters(parser: Parser): Derivation {
  const opening = parser.next()
  const onlyNames =
    parser.isName() && [',', ')'].includes(parser.peek().text) && !startsTypeName(parser)
  const prototyped = !parser.is(')') && !onlyNames
  const list: Parameter[] = []
  let variadic = false
  if (!parser.is(')')) {
    parser.inScope(() => {
      do {
        variadic = prototyped && parser.accept('...') !== undefined
        if (!variadic) list.push(onlyNames ? bareName(parser) : parameter(parser))
      } while (!variadic && parser.accept(','))
    })
  }
  parser.close(opening)
  if (list.length === 1 && list[0].type.kind === 'void' && !list[0].name) list.pop()
  for (const { type, at } of list) {
    if (type.kind === 'void') parser.problems.error(at, 'A parameter cannot be void.')
  }
  return (returns) => {
    const impossible = returns.kind === 'array' || returns.kind === 'function'
    if (impossible) {
      parser.problems.error(
        opening,
        `A function cannot return ${quoted(returns)}. Return a pointer.`,
      )
    }
    return { ...functionReturning(impossible ? INVALID : returns, list, variadic), prototyped }
  }
}

function bareName(parser: Parser): Parameter {
  const at = parser.name("a parameter's name")
  return { name: at.text, type: INT, at }
}

/** parameter: specifiers declarator */
function parameter(parser: Parser): Parameter {
  const start = parser.token
  const base = specifiers(parser)
  if (base.implicit && parser.token === start) {
    if (!parser.isName()) parser.expected("a parameter's type")
    parser.problems.error(
      start,
      `'${start.text}' needs a type of its own, as in 'int ${start.text}'.`,
    )
  }
  const declared = declarator(parser, base.type, 'parameter')
  const [name, type, at] = [declared.name?.text, parameterType(declared.type), declared.at]
  // A later parameter may mention this one, as in `int n, int values[n]`.
  const local = newLocal(name ?? '', type, at, true)
  if (name) parser.scopes.current.names.set(name, local)
  const result = { name, type, at }
  parser.parameterDetails.set(result, { local, lengths: declared.lengths })
  return result
}

export function parameterType(type: Type): Type {
  if (type.kind === 'array') return pointerTo(type.element)
  return type.kind === 'function' ? pointerTo(type) : type
}
