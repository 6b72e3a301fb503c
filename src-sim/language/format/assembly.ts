/** Labels and definitions at the margin, instructions and data at column 8. */
import { assemblyTokens, type AssemblyToken } from '../assembly-tokens'
import type { Workspace } from '../workspace'
import { endOf, indented, indentOf, paddedTo, tokenLines, widthOf, withComment } from './lines'

const CODE_COLUMN = 8
const IN_CODE_COLUMN = ['.text', '.ascii', '.align', '.breakpoint']

export function formatAssembly(workspace: Workspace, file: string): string[] {
  let braces = 0
  const lines = tokenLines(workspace.lines(file), assemblyTokens(workspace, file))
  return lines.map(({ text, tokens, inComment }) => {
    const inMacro = braces > 0
    for (const token of tokens) braces += Number(isMark(token, '{')) - Number(isMark(token, '}'))
    const hasInvalid = tokens.some(({ kind }) => kind === 'invalid')
    if (inComment || hasInvalid) return text
    if (tokens.length === 0) return commentLine(text)
    if (text.slice(0, tokens[0].column - 1).trim()) return text
    return codeLine(text, tokens, inMacro)
  })
}

function isMark(token: AssemblyToken | undefined, marks: string): boolean {
  return token?.kind === 'punctuation' && marks.includes(token.text)
}

/** A comment further right than the code continues the one beside the line above. */
function commentLine(text: string): string {
  const indent = indentOf(text)
  const staysPut = indent === 0 || indent > 2 * CODE_COLUMN || text.trim().startsWith('/*')
  return indented(text, staysPut ? indent : CODE_COLUMN)
}

function codeLine(text: string, tokens: AssemblyToken[], inMacro: boolean): string {
  let code = ' '.repeat(startsAtMargin(tokens, inMacro) ? 0 : CODE_COLUMN)
  let depth = 0
  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1]
    if (index > 0) {
      const gap = text.slice(endOf(previous), token.column - 1)
      const column = widthOf(text.slice(0, token.column - 1))
      if (gap.trim()) code += gap
      else if (isMark(token, ',):') || isMark(previous, '(')) code += ''
      else if (isMark(previous, ':'))
        code = paddedTo(code, gap.length > 1 && column % CODE_COLUMN === 0 ? column : CODE_COLUMN)
      // Wider gaps between statements make columns.
      else if (depth === 0 && /\t|\s\s/.test(gap)) code = paddedTo(code, column)
      else if (gap || isMark(previous, ',=') || isMark(token, '=')) code += ' '
    }
    code += text.slice(token.column - 1, endOf(token))
    depth += Number(isMark(token, '(')) - Number(isMark(token, ')'))
  }
  return withComment(code, text, tokens[tokens.length - 1])
}

function startsAtMargin([first, second]: AssemblyToken[], inMacro: boolean): boolean {
  if (isMark(second, ':') || isMark(first, '{}')) return true
  const isDirective = first.kind === 'name' && /^\../.test(first.text)
  return !inMacro && (isMark(second, '=') || (isDirective && !IN_CODE_COLUMN.includes(first.text)))
}
