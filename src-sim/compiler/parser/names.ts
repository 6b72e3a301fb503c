/** Declares names, and finds what a name in an expression means. */
import type { SourceLocation } from '../../source/diagnostic'
import { didYouMean } from '../../source/suggestion'
import { builtInType } from '../checker/calls'
import { constant, invalid } from '../checker/constants'
import { headerAdvice } from '../library-headers'
import type { Token } from '../preprocessor/token'
import { placeText } from '../problems'
import { newGlobal, type Expression, type Global } from '../tree'
import { compatible, composite, mayBeCalledUndeclared } from '../types/compatibility'
import { typeText } from '../types/type-text'
import { functionReturning, INT, newLocal, type Local, type Type } from '../types/types'
import { STATEMENT_WORDS } from './keywords'
import type { Parser } from './parser'
import type { Ordinary } from './scopes'

/** A use inside a loop counts for this many outside it. */
const LOOP_WEIGHT = 6
const DEEPEST_WEIGHED_LOOP = 6

export function declareName(parser: Parser, entity: Ordinary, at = entity.at): void {
  const earlier = parser.scopes.current.names.get(entity.name)
  const repeats =
    earlier?.kind === 'typedef' &&
    entity.kind === 'typedef' &&
    compatible(earlier.type, entity.type)
  if (earlier && earlier !== entity && !repeats) {
    const where = placeText(earlier.at, at)
    parser.problems.error(at, `'${entity.name}' is already declared, at ${where}.`)
  }
  parser.scopes.add(entity, at)
}

/** One without a name holds a compound literal. */
export function declareLocal(parser: Parser, name: string, type: Type, at: SourceLocation): Local {
  return addLocal(parser, newLocal(name, type, at))
}

export function addLocal(parser: Parser, local: Local): Local {
  if (local.name) declareName(parser, local)
  if (!local.isParameter) parser.scopes.current.variables.push(local)
  parser.function?.locals.push(local)
  return local
}

/** Declares a function, a variable outside any function, or an `extern` one inside. */
export function declareLinked(parser: Parser, name: Token, type: Type, storage?: string): Global {
  let global = parser.linked.get(name.text)
  if (global) redeclare(parser, global, name, type)
  else global = addLinked(parser, name, type, 'declared')
  if (storage === 'static') global.linkage = 'internal'
  declareName(parser, global, name)
  return global
}

function addLinked(parser: Parser, name: Token, type: Type, origin: Global['origin']): Global {
  const global = newGlobal(name.text, type, name, { linkage: 'external', origin })
  parser.linked.set(name.text, global)
  parser.globals.add(global)
  return global
}

function redeclare({ problems }: Parser, global: Global, name: Token, type: Type): void {
  const where = placeText(global.at, name)
  if (global.origin === 'implicit') {
    if (!mayBeCalledUndeclared(type)) {
      problems.error(name, `'${name.text}' must be declared before it is called, at ${where}.`)
    }
    Object.assign(global, { origin: 'declared', type, at: name })
  } else if (compatible(global.type, type)) global.type = composite(global.type, type)
  else {
    const [now, before] = [typeText(type, name.text), typeText(global.type, name.text)]
    problems.error(name, `This declares '${now}', but ${where} declares '${before}'.`)
    global.type = type
  }
}

export function countUse(parser: Parser, local: Local): void {
  local.weight += LOOP_WEIGHT ** Math.min(parser.function?.loopDepth ?? 0, DEEPEST_WEIGHED_LOOP)
}

/** Call it just after the name has been read. */
export function identifier(parser: Parser, at: Token): Expression {
  const entity =
    parser.scopes.find(at.text) ?? (parser.is('(') ? undeclaredFunction(parser, at) : undefined)
  if (!entity) return undeclared(parser, at)
  parser.scopes.refer(entity, at)
  if (entity.kind === 'typedef')
    parser.fail(at, `'${at.text}' is a type, but a value is needed here.`)
  if (entity.kind === 'enumerator') return constant(entity.value, at, entity.type)
  if (entity.kind === 'local') {
    countUse(parser, entity)
    const uses = parser.function?.firstUses
    if (parser.user && !uses?.has(entity)) uses?.set(entity, at)
  } else if (!parser.is('(') || !builtInType(at.text, at)) parser.use(entity, at)
  return { kind: 'variable', type: entity.type, at, variable: entity }
}

function undeclaredFunction(parser: Parser, name: Token): Global {
  const builtIn = builtInType(name.text, name)
  if (builtIn) return newGlobal(name.text, builtIn, name, {})
  // `__builtin_strlen` and its kin are the library's functions.
  const plain = name.text.replace(/^__builtin_/, '')
  const text = headerAdvice(plain) ? plain : name.text
  const known = parser.linked.get(text)
  if (known) return known
  if (text !== name.text)
    return addLinked(parser, { ...name, text }, functionReturning(INT), 'implicit')
  const advice =
    headerAdvice(name.text) || ' Declare it above this line, so that the call can be checked.'
  parser.problems.warning(name, `'${name.text}' is called before it is declared.${advice}`)
  return addLinked(parser, name, functionReturning(INT), 'implicit')
}

function undeclared(parser: Parser, name: Token): Expression {
  const startsStatement = parser.isName() || parser.token.kind === 'number' || parser.is('{')
  if (!parser.undeclared.has(name.text)) {
    parser.undeclared.add(name.text)
    const visible = parser.scopes.visible().map((entity) => entity.name)
    const advice =
      headerAdvice(name.text) || didYouMean(name.text, startsStatement ? STATEMENT_WORDS : visible)
    const message = `'${name.text}' is not declared.${advice}`
    if (startsStatement && !parser.startsLine()) parser.fail(name, message)
    parser.problems.error(name, message)
  }
  return invalid(name)
}
