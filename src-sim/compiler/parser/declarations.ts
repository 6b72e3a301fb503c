/** Declarations, inside functions and outside. */
import type { Token } from '../preprocessor/token'
import { placeText } from '../problems'
import { newGlobal, type Global, type Statement } from '../tree'
import { isComplete } from '../types/layout'
import { quoted } from '../types/type-text'
import { hasVariableSize, INVALID, type FunctionType, type Type } from '../types/types'
import { declarator, type Declarator } from './declarators'
import { constantExpression } from './expressions'
import { functionDefinition, startsBody } from './functions'
import { initializer, staticInitializer } from './initializers'
import { DECLARATION_WORDS } from './keywords'
import { stringText } from './literals'
import { countUse, declareLinked, declareLocal, declareName } from './names'
import type { Parser } from './parser'
import { specifiers, startsTypeName, type Specifiers } from './specifiers'
import { NEVER_CLOSED } from './statements'
import { allocation, refuseVariableSize, storeLengths } from './variable-arrays'

/** declaration: specifiers (declarator ("=" initializer)? ","?)* ";" | function-definition */
export function declaration(parser: Parser, statements: Statement[]): void {
  if (parser.is('_Static_assert')) return staticAssertion(parser)
  const [start, position] = [parser.token, parser.position]
  const base = specifiers(parser)
  if (base.implicit && parser.token === start && !parser.isName()) parser.expected('a declaration')
  if (parser.is(';') || endsWithoutSemicolon(parser)) return parser.semicolon('this definition')
  let isFirst = true
  do {
    const declared = declarator(parser, base.type, 'named')
    const { name, type } = declared
    if (!name) return
    const first = isFirst ? start : name
    for (const expression of storeLengths(parser, declared.lengths)) {
      statements.push({ kind: 'expression', lines: parser.linesFrom(first), expression })
    }
    if (isFirst && type.kind === 'function' && startsBody(parser, type)) {
      if (parser.function) return cutFunctionShort(parser, name, position)
      const completed = base.implicit ? withReturnType(parser, name, type) : type
      return functionDefinition(parser, start, base, { ...declared, name, type: completed })
    }
    if (base.implicit) warnOfImplicitInt(parser, name, type)
    const statement = declare(parser, base, { ...declared, name }, first)
    if (statement) statements.push(statement)
    isFirst = false
  } while (parser.accept(','))
  parser.semicolon('this declaration')
}

/** As when `struct S { … }` is followed by the next declaration. */
function endsWithoutSemicolon(parser: Parser): boolean {
  if (parser.previous.text !== '}') return false
  if (parser.atEnd || DECLARATION_WORDS.has(parser.token.text)) return true
  return parser.startsLine() && startsTypeName(parser) && parser.peek().text !== ';'
}

function cutFunctionShort(parser: Parser, name: Token, position: number): void {
  const outer = parser.function
  if (!outer) return
  const question = `Is a '}' missing at the end of '${outer.global.name}'?`
  if (outer.suspectBrace) parser.problems.error(outer.suspectBrace, NEVER_CLOSED)
  else parser.problems.error(name, `A function cannot be defined inside another. ${question}`)
  outer.cutShort = true
  parser.position = position
}

/** A textbook's `Scheduler() { … }` agrees with a header's `void Scheduler(void);`. */
function withReturnType(parser: Parser, name: Token, type: FunctionType): FunctionType {
  const earlier = parser.linked.get(name.text)?.type
  if (earlier?.kind === 'function' && earlier.returns.kind === 'void') {
    parser.problems.warning(
      name,
      `'${name.text}' has no return type. Write 'void' before it, as it was declared.`,
    )
    return { ...type, returns: earlier.returns }
  }
  warnOfImplicitInt(parser, name, type)
  return type
}

function warnOfImplicitInt(parser: Parser, name: Token, type: Type): void {
  const message =
    type.kind === 'function'
      ? `'${name.text}' has no return type, so it returns int. Write 'void' or 'int' before it.`
      : `'${name.text}' has no type, so it is an int. Write 'int' before it.`
  parser.problems.warning(name, message)
}

type Named = Declarator & { name: Token }

function declare(
  parser: Parser,
  base: Specifiers,
  declared: Named,
  start: Token,
): Statement | undefined {
  const { name, type } = declared
  const { storage } = base
  if (parser.function && hasVariableSize(type) && (storage === 'static' || storage === 'extern')) {
    refuseVariableSize(parser, `An array that is ${storage}`, name)
  }
  if (storage === 'typedef') {
    declareName(parser, {
      kind: 'typedef',
      name: name.text,
      type: { ...type, alias: name.text },
      at: name,
    })
  } else if (type.kind === 'function') {
    const global = declareLinked(parser, name, type, storage)
    global.neverReturns ||= base.neverReturns || declared.neverReturns
    if (parser.is('='))
      parser.fail(name, `'${name.text}' is a function, so it cannot be given a value.`)
  } else if (!parser.function || storage === 'extern') {
    const global = declareLinked(parser, name, type, storage)
    if (storage !== 'extern' || parser.is('=')) define(parser, global, name)
  } else if (storage === 'static') {
    const global = newGlobal(name.text, type, name, { owner: parser.function.global.name })
    declareName(parser, global)
    parser.scopes.current.variables.push(global)
    parser.function.global.uses.set(global, name)
    define(parser, global, name)
  } else {
    const variable = declareLocal(parser, name.text, type, name)
    if (base.mayBeUnused || declared.mayBeUnused) countUse(parser, variable)
    if (hasVariableSize(type) && !parser.is('=')) {
      variable.type = checkedSize(parser, variable)
      return allocation(parser, variable, parser.linesFrom(start))
    }
    const values = parser.accept('=') && initializer(parser, variable)
    variable.written ||= values !== undefined
    variable.type = checkedSize(parser, variable)
    return { kind: 'declare', lines: parser.linesFrom(start), variable, initializer: values }
  }
  return undefined
}

function define(parser: Parser, global: Global, name: Token): void {
  if (parser.accept('=')) {
    markDefined(parser, global, name)
    staticInitializer(parser, global)
  } else if (global.state === 'declared') markDefined(parser, global, name, 'tentative')
}

export function markDefined(
  parser: Parser,
  global: Global,
  name: Token,
  state: Global['state'] = 'defined',
): void {
  if (global.state === 'defined') {
    parser.problems.error(
      name,
      `'${name.text}' is already defined, at ${placeText(global.at, name)}.`,
    )
  }
  Object.assign(global, { state, at: name })
  parser.globals.delete(global)
  parser.globals.add(global)
}

/** The variable's type, unless that has no size. */
export function checkedSize(
  { problems }: Parser,
  { name, type, at }: Pick<Global, 'name' | 'type' | 'at'>,
): Type {
  if (isComplete(type)) return type
  if (type.kind === 'array')
    problems.error(at, `The array '${name}' needs a size, or values to count.`)
  else if (type.kind === 'void')
    problems.error(at, `'${name}' cannot be void: only a function's result can.`)
  else problems.error(at, `'${name}' is a ${quoted(type)}, which is not defined here.`)
  return INVALID
}

/** static-assertion: "_Static_assert" "(" constant-expression ("," string)? ")" ";" */
export function staticAssertion(parser: Parser): void {
  const at = parser.next()
  const opening = parser.expect('(', "after '_Static_assert'")
  const value = constantExpression(parser, 'What is asserted')
  const reason = parser.accept(',') ? `: ${stringText(parser)}` : '.'
  parser.close(opening)
  if (value === 0) parser.problems.error(at, `This assertion does not hold${reason}`)
  parser.semicolon('this assertion')
}
