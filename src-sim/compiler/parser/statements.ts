/** Blocks and statements. */
import { didYouMean } from '../../source/suggestion'
import { condition, convertForAssignment, decay } from '../checker/conversions'
import { checkCondition, checkEffect, checkReturned } from '../checker/suspicions'
import type { Token } from '../preprocessor/token'
import type { Block, Branch, Expression, Loop, Statement, Switch } from '../tree'
import { quoted } from '../types/type-text'
import { declaration } from './declarations'
import { expression } from './expressions'
import { gotoStatement, labels, loopExit, switchStatement } from './jumps'
import { standardSpelling } from './keywords'
import { stringText } from './literals'
import type { FunctionContext, Parser } from './parser'
import type { Scope } from './scopes'
import { attributes, startsDeclaration } from './specifiers'

export const NEVER_CLOSED = "This '{' is never closed with a '}'."

export function contextOf(parser: Parser): FunctionContext {
  return parser.function ?? parser.fail(parser.token, 'Statements can only be inside a function.')
}

/** `yieldsValue` is for `({ … })`, whose last statement is its value. */
export function block(parser: Parser, yieldsValue = false): Block {
  return parser.inScope((scope) => blockItems(parser, scope, yieldsValue))
}

/** block: "{" (label | declaration | statement)* "}" */
export function blockItems(parser: Parser, { variables }: Scope, yieldsValue = false): Block {
  const context = contextOf(parser)
  const [start, opening] = [parser.position, parser.next()]
  const statements: Statement[] = []
  while (!parser.is('}') && !parser.atEnd && !context.cutShort) {
    parser.recovering(() => {
      labels(parser, statements)
      while (parser.is('__extension__')) parser.next()
      if (startsDeclaration(parser)) declaration(parser, statements)
      else if (!parser.is('}')) statements.push(statement(parser))
    })
  }
  for (const each of yieldsValue ? [] : statements) {
    if (each.kind === 'expression') checkEffect(parser.problems, each.expression)
  }
  if (parser.is('}') && parser.startsLine() && parser.token.column < parser.indentationAt(start)) {
    context.suspectBrace ??= opening
  }
  if (!context.cutShort && !parser.accept('}')) {
    parser.problems.error(context.suspectBrace ?? opening, NEVER_CLOSED)
    context.cutShort = true
  }
  return { kind: 'block', statements, variables }
}

function sequence(statements: Statement[]): Block {
  return { kind: 'block', statements, variables: [] }
}

/** What an `if`, a loop or a `switch` governs. */
export function governed(parser: Parser): Statement {
  const statements: Statement[] = []
  labels(parser, statements)
  attributes(parser)
  if (startsDeclaration(parser))
    parser.fail(parser.token, 'A declaration here needs braces around it.')
  const body = statement(parser)
  if (body.kind === 'expression') checkEffect(parser.problems, body.expression)
  return statements.length === 0 ? body : sequence([...statements, body])
}

function statement(parser: Parser): Statement {
  return parser.nested(() => {
    const start = parser.token
    switch (standardSpelling(start)) {
      case '{':
        return block(parser)
      case ';':
        parser.next()
        return sequence([])
      case 'if':
        return ifStatement(parser)
      case 'else':
        return parser.fail(
          start,
          "This 'else' has no 'if'. Look for a stray ';' or missing braces above it.",
        )
      case 'while':
      case 'do':
      case 'for':
        return loopStatement(parser)
      case 'switch':
        return switchStatement(parser)
      case 'break':
      case 'continue':
        return loopExit(parser)
      case 'goto':
        return gotoStatement(parser)
      case 'return':
        return returnStatement(parser)
      case 'asm': {
        const assembly = asmStatement(parser)
        contextOf(parser).assembly.push(assembly.text)
        return assembly
      }
      default:
        checkMisspeltKeyword(parser)
        return expressionStatement(parser)
    }
  })
}

/** `whiel (x) {` would otherwise be read as a call. */
function checkMisspeltKeyword(parser: Parser): void {
  const { token, position } = parser
  if (parser.peek().text !== '(' || !parser.isName() || parser.scopes.find(token.text)) return
  const advice = didYouMean(token.text, ['if', 'else if', 'while', 'for', 'switch'])
  if (!advice) return
  parser.next()
  parser.skipParentheses()
  const governsSomething = parser.is('{') || parser.token.kind === 'identifier'
  parser.position = position
  if (governsSomething) parser.fail(token, `'${token.text}' is not a keyword.${advice}`)
}

function expressionStatement(parser: Parser): Statement {
  const start = parser.token
  const value = expression(parser)
  parser.semicolon('this statement')
  return { kind: 'expression', lines: parser.linesFrom(start), expression: value }
}

function test(parser: Parser): Expression {
  const tested = expression(parser)
  checkCondition(parser.problems, tested)
  return condition(parser.problems, tested)
}

function parenthesizedTest(parser: Parser, keyword: Token): Expression {
  const opening = parser.expect('(', `after '${keyword.text}'`)
  const tested = test(parser)
  parser.close(opening)
  return tested
}

/** `if (x);` is nearly always a slip, and so is `while (x);` before a block. */
function checkEmptyBody(parser: Parser, keyword: Token): void {
  if (!parser.is(';') || parser.startsLine() || parser.token.macro) return
  if (keyword.text === 'if' ? parser.peek().text === 'else' : parser.peek().text !== '{') return
  parser.problems.warning(
    parser.token,
    `This ';' ends the '${keyword.text}', so what follows is not part of it.`,
  )
}

/** if-statement: "if" "(" expression ")" statement ("else" statement)? */
function ifStatement(parser: Parser): Statement {
  const branches: Branch[] = []
  do {
    const keyword = parser.next()
    const tested = parenthesizedTest(parser, keyword)
    checkEmptyBody(parser, keyword)
    branches.push({ lines: parser.linesFrom(keyword), condition: tested, body: governed(parser) })
    if (!parser.accept('else')) return { kind: 'if', branches, otherwise: undefined }
  } while (parser.is('if'))
  return { kind: 'if', branches, otherwise: governed(parser) }
}

/** loop: "while" test statement | "do" statement "while" test ";" | "for" "(" … ")" statement */
function loopStatement(parser: Parser): Statement {
  const context = contextOf(parser)
  return parser.inScope(({ variables }) => {
    const keyword = parser.next()
    const statements: Statement[] = []
    const opening = keyword.text === 'for' ? parser.expect('(', "after 'for'") : undefined
    if (opening && startsDeclaration(parser)) declaration(parser, statements)
    else if (opening && !parser.accept(';')) statements.push(expressionStatement(parser))
    const loop: Loop = {
      kind: 'loop',
      lines: parser.linesFrom(keyword),
      testsFirst: keyword.text !== 'do',
      condition: undefined,
      step: undefined,
      body: sequence([]),
      hasBreak: false,
    }
    context.loopDepth++
    try {
      if (loop.testsFirst) loopHeading(parser, loop, keyword, opening)
      loop.body = enclosedBy(parser, loop)
      if (!loop.testsFirst) {
        const ending = parser.expect('while', "after the body of 'do'")
        loop.condition = parenthesizedTest(parser, ending)
        loop.lines = parser.linesFrom(ending)
        parser.semicolon("'do … while (…)'")
      }
    } finally {
      context.loopDepth--
    }
    return { kind: 'block', statements: [...statements, loop], variables }
  })
}

function loopHeading(parser: Parser, loop: Loop, keyword: Token, opening: Token | undefined): void {
  if (opening) {
    if (!parser.is(';')) loop.condition = test(parser)
    parser.expect(';', "after the condition of 'for'")
    if (!parser.is(')')) loop.step = expression(parser)
    parser.close(opening)
  } else loop.condition = parenthesizedTest(parser, keyword)
  loop.lines = parser.linesFrom(keyword)
  checkEmptyBody(parser, keyword)
}

/** Reads the body of a loop or a `switch`. */
export function enclosedBy(parser: Parser, owner: Loop | Switch): Statement {
  const { enclosing } = contextOf(parser)
  enclosing.push({ statement: owner, arrays: parser.scopes.current.arrays })
  try {
    return governed(parser)
  } finally {
    enclosing.pop()
  }
}

/** return-statement: "return" expression? ";" */
function returnStatement(parser: Parser): Statement {
  const { problems } = parser
  const { global, returns, implicit } = contextOf(parser)
  const keyword = parser.next()
  let value = parser.is(';') || parser.is('}') ? undefined : expression(parser)
  if (!value) {
    if (returns.kind !== 'void' && !implicit) {
      problems.warning(
        keyword,
        `'${global.name}' returns ${quoted(returns)}, but this gives no value.`,
      )
    }
  } else if (returns.kind !== 'void') {
    value = convertForAssignment(problems, returns, value, `The result of '${global.name}'`)
    checkReturned(problems, value)
  } else if (value.type.kind !== 'void') {
    problems.warning(keyword, `'${global.name}' returns void, so this value is lost.`)
    value = decay(value)
  }
  parser.semicolon("this 'return'")
  return { kind: 'return', lines: parser.linesFrom(keyword), value }
}

/** asm-statement: "asm" "volatile"? "(" string ")" ";" */
export function asmStatement(parser: Parser): Statement & { kind: 'asm' } {
  const keyword = parser.next()
  parser.accept('volatile')
  const opening = parser.expect('(', "after 'asm'")
  const text = stringText(parser)
  // Empty lists of operands, and names of what is overwritten, need nothing from the compiler.
  while (parser.is(':') || parser.is(',') || parser.token.kind === 'string') parser.next()
  if (parser.is('(') || parser.is('[')) {
    parser.fail(
      parser.token,
      "'asm' takes no operands. Its text can name global variables, and finds the first argument at BP-12.",
    )
  }
  parser.close(opening)
  parser.semicolon("this 'asm'")
  return { kind: 'asm', lines: parser.linesFrom(keyword), text }
}
