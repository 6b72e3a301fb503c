/** What both formatters share: a file as lines of tokens, with comments and blanks between them. */
import type { SourceLocation } from '../../source/diagnostic'

export interface TokenLine<Token> {
  text: string
  tokens: Token[]
  /** A block comment from an earlier line is still open at its start. */
  inComment: boolean
}

const COMMENT = /\/\*.*?(?:\*\/|$)|(?:\/\/|\|).*/g
const TAB_COLUMNS = 8

export function tokenLines<Token extends SourceLocation>(
  texts: string[],
  tokens: readonly Token[],
): TokenLine<Token>[] {
  const lines = texts.map((text): TokenLine<Token> => ({ text, tokens: [], inComment: false }))
  for (const token of tokens) lines[token.line - 1]?.tokens.push(token)
  let open = false
  for (const line of lines) {
    line.inComment = open
    const last = line.tokens.at(-1)
    const tail: string = last ? line.text.slice(endOf(last)) : (open ? '/*' : '') + line.text
    const comment = tail.match(COMMENT)?.at(-1) ?? ''
    open = comment.startsWith('/*') && !comment.slice('/*'.length).endsWith('*/')
  }
  return lines
}

/** The index just past a token, in its line. */
export function endOf({ column, length }: SourceLocation): number {
  return column - 1 + length
}

/** How many columns a text takes at the start of a line. */
export function widthOf(text: string): number {
  let width = 0
  for (const character of text)
    width += character === '\t' ? TAB_COLUMNS - (width % TAB_COLUMNS) : 1
  return width
}

export function indentOf(text: string): number {
  return widthOf(text.slice(0, text.length - text.trimStart().length))
}

export function indented(text: string, columns: number): string {
  return text.trim() && ' '.repeat(Math.max(0, columns)) + text.trim()
}

/** Pads `code` up to a column, with at least one blank. */
export function paddedTo(code: string, column: number): string {
  return code + ' '.repeat(Math.max(1, column - widthOf(code)))
}

/** Adds the comment that follows a line's last token. One that was set apart keeps its column. */
export function withComment(code: string, text: string, last: SourceLocation): string {
  const rest = text.slice(endOf(last))
  if (rest.trim() === '') return code
  const start = text.length - rest.trimStart().length
  const isAligned = /^(?:\t|\s\s)/.test(rest)
  return paddedTo(code, isAligned ? widthOf(text.slice(0, start)) : 0) + rest.trim()
}
