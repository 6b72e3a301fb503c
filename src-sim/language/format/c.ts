/** Two columns for each level, and the usual blanks around operators. Directives stay as they are. */
import { isPunctuator, lexFile, type RawToken } from '../../compiler/preprocessor/lexer'
import type { MacroDefinition } from '../../compiler/preprocessor/token'
import { readC, unitOfC } from '../c-names'
import type { Workspace } from '../workspace'
import { Indentation } from './c-indentation'
import { Spacing } from './c-spacing'
import { endOf, indented, indentOf, tokenLines, withComment, type TokenLine } from './lines'

const SPLICED = /\\\s*$/
/** Further right than this, a comment continues the one beside the line above. */
const MAX_COMMENT_INDENT = 20

export function formatC(workspace: Workspace, file: string): string[] {
  const all = lexFile(file, workspace.text(file)).slice(0, -1)
  const code = withoutDirectives(all)

  const { symbols, macros } = readC(workspace, unitOfC(workspace, file), file)
  const typeNames = symbols.filter(({ kind }) => kind === 'typedef').map(({ name }) => name)
  const spacing = new Spacing(code, new Set(typeNames), stringizing(macros))
  const indentation = new Indentation()
  const lines = tokenLines(workspace.lines(file), all)
  /** The index in `code` of the next token. */
  let next = 0
  /** How far the last line moved, which the rest of its comment follows. */
  let shift = 0

  function rewritten({ text, tokens }: TokenLine<RawToken>): string {
    const lineIndent = Math.max(0, indentation.before(code[next].text, code[next + 1]?.text))
    let line = ' '.repeat(lineIndent)
    for (const [position, token] of tokens.entries()) {
      if (position > 0) {
        const gap = text.slice(endOf(tokens[position - 1]), token.column - 1)
        line += gap.trim() ? gap : spacing.blankBefore(next, gap !== '') ? ' ' : ''
      }
      line += text.slice(token.column - 1, endOf(token))
      const lineGoesOn = position < tokens.length - 1
      indentation.pass({ text: token.text, lineGoesOn, lineIndent, end: line.length })
      next++
    }
    return withComment(line, text, tokens[tokens.length - 1])
  }

  function commentLine(text: string, above: TokenLine<RawToken> | undefined): string {
    const continuesAbove = indentOf(text) > MAX_COMMENT_INDENT && /\S.*\/\//.test(above?.text ?? '')
    if (continuesAbove) return text.trimEnd()
    const following = code.at(next)?.text ?? ''
    const isLeftOfCode = /^[)\]}{]$/.test(following)
    return indented(text, indentation.before(isLeftOfCode ? '' : following, ''))
  }

  return lines.map((line, index) => {
    const { text, tokens, inComment } = line
    const isSpliced = SPLICED.test(text) || SPLICED.test(lines[index - 1]?.text ?? '')
    const [first] = tokens
    if (tokens.length === 0) {
      if (isSpliced) return text
      if (inComment) return indented(text, indentOf(text) + shift)
      const moved = commentLine(text, lines[index - 1])
      shift = indentOf(moved) - indentOf(text)
      return moved
    }
    shift = 0
    if (first !== code[next]) {
      if (first.first) indentation.directive(tokens.at(1)?.text ?? '')
      return text
    }
    const formatted = rewritten(line)
    const isPlain = !isSpliced && !text.slice(0, first.column - 1).trim()
    return isPlain && tokens.every(({ kind }) => kind !== 'invalid') ? formatted : text
  })
}

function withoutDirectives(tokens: readonly RawToken[]): RawToken[] {
  let inDirective = false
  return tokens.filter((token) => {
    if (token.first) inDirective = isPunctuator(token, '#')
    return !inDirective
  })
}

/** The macros that turn an argument into text, themselves or through another. */
function stringizing(macros: MacroDefinition[]): Set<string> {
  const names = new Set(macros.filter(({ body }) => body.includes('#')).map(({ name }) => name))
  for (const known of names) {
    for (const { name, body } of macros) if (body.match(/[\w$]+/g)?.includes(known)) names.add(name)
  }
  return names
}
