/** From a C file to the tokens that the parser reads: C99's translation phases 1 to 4. */
import type { Diagnostic } from '../../source/diagnostic'
import { readSource } from '../../source/find-file'
import { ProgramSize } from './program-size'
import { Directives } from './directives'
import { FileStack } from './file-stack'
import { isPunctuator, lex, type RawToken } from './lexer'
import { MacroTable, predefinedMacro } from './macro-table'
import { predefinedMacros } from './predefined'
import { DirectiveError, invalidTokenMessage, Report, Stopped } from './report'
import type { Inclusion, MacroDefinition, MacroUse, PreprocessRequest, Token } from './token'
import { TokenList } from './token-list'

export interface Preprocessed {
  /** Ends with one token of kind `end`. Not worth parsing when there are errors. */
  tokens: TokenList
  diagnostics: Diagnostic[]
  /** Every definition met, in order. */
  macros: MacroDefinition[]
  /** Every macro name written outside a `#define` that was expanded or tested. */
  uses: MacroUse[]
  includes: Inclusion[]
}

/** The files of one program share a `size`. */
export function preprocess(request: PreprocessRequest, size = new ProgramSize()): Preprocessed {
  const { file, files, defines } = request
  const report = new Report()
  const start = { file, line: 1, column: 1, length: 1 }
  const source = readSource(file, files) ?? { problem: `Cannot find ${file}.` }
  if ('problem' in source) report.error(start, source.problem)

  const stack = new FileStack(file, 'text' in source ? source.text : '', report)
  const macros = new MacroTable(report)
  for (const macro of predefinedMacros(stack)) macros.define(macro)
  for (const [name, body] of Object.entries(defines)) {
    try {
      macros.define(predefinedMacro(name, body))
    } catch (error) {
      if (!(error instanceof DirectiveError)) throw error
      report.error(start, `In -D ${name}: ${error.message}`)
    }
  }
  const directives = new Directives(request, stack, macros, report)

  const tokens = new TokenList()
  try {
    readAll(directives, report, (token) => {
      size.count(token, report)
      tokens.push(token)
    })
  } catch (error) {
    if (!(error instanceof Stopped)) throw error
  }
  tokens.push({ ...stack.place, kind: 'end', text: '' })
  return {
    tokens,
    diagnostics: report.diagnostics,
    macros: macros.definitions,
    uses: macros.uses,
    includes: directives.includes,
  }
}

function readAll(directives: Directives, report: Report, take: (token: Token) => void): void {
  const { expander } = directives
  for (let token = expander.next(); token; token = expander.next()) {
    if (!isValid(token)) report.error(token, invalidTokenMessage(token))
    else if (token.text === '_Pragma') readPragmaOperator(token, directives, report)
    else take(token)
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
