/** From a C file to the tokens that the parser reads: C99's translation phases 1 to 4. */
import { readSource } from '../../source/find-file'
import { Directives } from './directives'
import { FileStack } from './file-stack'
import { isPunctuator, lex, type RawToken } from './lexer'
import { MacroTable, predefinedMacro } from './macro-table'
import { predefinedMacros } from './predefined'
import { invalidTokenMessage, Report, Stopped } from './report'
import type { Preprocessed, PreprocessRequest, Token } from './token'

export function preprocess({ file, files, defines }: PreprocessRequest): Preprocessed {
  const report = new Report()
  const start = { file, line: 1, column: 1, length: 1 }
  const source = readSource(file, files) ?? { problem: `Cannot find ${file}.` }
  if ('problem' in source) report.error(start, source.problem)

  const stack = new FileStack(file, 'text' in source ? source.text : '', report)
  const end: Token = { ...(stack.end() ?? start), kind: 'end', text: '' }
  const macros = new MacroTable(report)
  for (const macro of predefinedMacros(stack)) macros.define(macro)
  for (const [name, body] of Object.entries(defines)) macros.define(predefinedMacro(name, body))
  const directives = new Directives(files, stack, macros, report)

  const tokens: Token[] = []
  try {
    readAll(directives, tokens, report)
  } catch (error) {
    if (!(error instanceof Stopped)) throw error
  }
  tokens.push(end)
  return {
    tokens,
    diagnostics: report.diagnostics,
    macros: macros.definitions,
    uses: macros.uses,
    includes: directives.includes,
  }
}

function readAll(directives: Directives, tokens: Token[], report: Report): void {
  const { expander } = directives
  for (let token = expander.next(); token; token = expander.next()) {
    if (!isValid(token)) report.error(token, invalidTokenMessage(token))
    else if (token.text === '_Pragma') readPragmaOperator(token, directives, report)
    else tokens.push(token)
  }
}

function isValid(token: RawToken): token is RawToken & Token {
  return token.kind !== 'invalid'
}

function readPragmaOperator(operator: RawToken, directives: Directives, report: Report): void {
  const { expander } = directives
  const [open, text, close] = [expander.next(), expander.next(), expander.next()]
  if (isPunctuator(open, '(') && text?.kind === 'string' && isPunctuator(close, ')')) {
    const pragma = text.text.slice(text.text.indexOf('"') + 1, -1).replace(/\\(["\\])/g, '$1')
    directives.pragma(lex(operator.file, pragma))
  } else report.error(operator, '_Pragma needs one string in parentheses.')
}
