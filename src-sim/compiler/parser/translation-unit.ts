/** Reads a whole C file, checking it as it goes. */
import { hasErrors } from '../../source/diagnostic'
import type { ProgramSize } from '../preprocessor/program-size'
import { preprocess } from '../preprocessor/preprocess'
import type { PreprocessRequest } from '../preprocessor/token'
import type { TokenList } from '../preprocessor/token-list'
import { Abandoned } from '../problems'
import type { TranslationUnit } from '../tree'
import { isComplete } from '../types/layout'
import { arrayOf } from '../types/types'
import { checkedSize, declaration } from './declarations'
import { STATEMENT_WORDS } from './keywords'
import { Parser } from './parser'
import { Scopes, type NameRecord } from './scopes'
import { asmStatement } from './statements'

export function readFile(request: PreprocessRequest, size?: ProgramSize): TranslationUnit {
  const { file } = request
  const { tokens, diagnostics } = preprocess(request, size)
  if (hasErrors(diagnostics))
    return { file, diagnostics, globals: [], assembly: [], formatOptions: [], complete: false }
  const parser = parse(tokens)
  const { problems, assembly, complete } = parser
  const globals = [...parser.globals]
  return {
    file,
    diagnostics: [...diagnostics, ...problems.diagnostics],
    globals,
    assembly,
    formatOptions: [...parser.formatOptions],
    complete,
  }
}

/** translation-unit: (declaration | asm-statement | ";")* */
export function parse(tokens: TokenList, names?: NameRecord): Parser {
  const parser = new Parser(tokens, new Scopes(names))
  try {
    while (!parser.atEnd) parser.recovering(() => topLevel(parser))
    completeTentatives(parser)
  } catch (error) {
    if (!(error instanceof Abandoned)) throw error
    parser.complete = false
  }
  return parser
}

function topLevel(parser: Parser): void {
  const { token } = parser
  if (parser.accept(';')) return
  if (parser.is('asm')) parser.assembly.push(asmStatement(parser))
  else if (parser.is('}')) parser.fail(token, "This '}' has no '{' to close.")
  else if (parser.is('{')) {
    parser.fail(
      token,
      "This '{' belongs to no function. Is there a stray ';' after the function's heading?",
    )
  } else if (startsStatement(parser)) {
    parser.problems.error(
      token,
      "This statement is outside any function. Is there one '}' too many above it?",
    )
    // The rest of the function would only repeat this error.
    do parser.next()
    while (!parser.atEnd && parser.token.column > 1)
    parser.accept('}')
    parser.complete = false
  } else declaration(parser, [])
}

function startsStatement(parser: Parser): boolean {
  if (STATEMENT_WORDS.has(parser.token.text)) return true
  if (!parser.isName()) return false
  const known = parser.scopes.find(parser.token.text)
  if (known?.kind === 'typedef') return false
  if (parser.peek().text === '(')
    return ['string', 'number', 'character'].includes(parser.peek(2).kind)
  return (
    known !== undefined ||
    (parser.token.column > 1 && parser.startsLine() && parser.peek().text === '=')
  )
}

function completeTentatives(parser: Parser): void {
  for (const global of parser.globals) {
    if (global.state !== 'tentative') continue
    const { type, owner } = global
    if (type.kind === 'array' && !isComplete(type) && !owner) {
      parser.problems.warning(
        global.at,
        `The array '${global.name}' has no size, so it gets one element.`,
      )
      global.type = arrayOf(type.element, 1)
    } else global.type = checkedSize(parser, global)
  }
}
