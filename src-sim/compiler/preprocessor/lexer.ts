/** Splits C text into preprocessing tokens. It reports nothing: a bad token may yet be skipped. */
import { BoundedCache } from '../../source/bounded-cache'
import { isBlank } from '../../source/characters'
import { splitLines } from '../../source/files'
import type { Token, TokenKind } from './token'

/** `invalid` is a stray character, an open quote with the rest of its line, or an open comment. */
export type RawKind = TokenKind | 'invalid'

export interface RawToken extends Omit<Token, 'kind'> {
  readonly kind: RawKind
  /** Nothing comes before it on its line, so that `#` starts a directive. */
  readonly first: boolean
  /** Blanks or a comment come before it. */
  readonly spaced: boolean
  /** It named a macro inside that macro's own expansion, and is never expanded. */
  readonly frozen: boolean
}

const CACHED_TOKENS = 300_000
const SPLICE = /\\[ \t]*$/
const IDENTIFIER = /[A-Za-z_$][\w$]*/y
const NUMBER = /\.?\d(?:[eEpP][+-]|[\w.$]){0,1000}/y
const LITERAL_PREFIX = /^(?:L|u8?|U)$/
const PUNCTUATOR =
  /\.\.\.|<<=|>>=|%:%:|->|\+\+|--|<<|>>|&&|\|\||##|<:|:>|<%|%>|%:|[-+*/%&|^<>=!]=|[-+*/%&|^<>=!~?:;,.#()[\]{}]/y
const DIGRAPHS = new Map(
  Object.entries({ '<:': '[', ':>': ']', '<%': '{', '%>': '}', '%:': '#', '%:%:': '##' }),
)

const cache = new BoundedCache<{ text: string; tokens: RawToken[] }>(CACHED_TOKENS)

/** As `lex`, but a header that has not changed is split only once. */
export function lexFile(file: string, text: string): readonly RawToken[] {
  const known = cache.get(file)
  if (known?.text === text) return known.tokens
  const tokens = lex(file, text)
  cache.set(file, { text, tokens }, tokens.length + text.length / 32)
  return tokens
}

/** The last token is of kind `end`. */
export function lex(file: string, source: string): RawToken[] {
  const read = lexer(file, source)
  const tokens = [read()]
  while (tokens[tokens.length - 1].kind !== 'end') tokens.push(read())
  return tokens
}

/** Gives one token at each call, and from the end on always the `end`. */
export type TokenReader = () => RawToken

/** A file that is too large to keep as tokens is split as it is read. */
export function readTokens(file: string, text: string): TokenReader {
  if (text.length > CACHED_TOKENS) return lexer(file, text)
  const tokens = lexFile(file, text)
  let next = 0
  return () => tokens[Math.min(next++, tokens.length - 1)]
}

function lexer(file: string, source: string): TokenReader {
  const { text, lineStarts } = joinSplicedLines(source)
  let [at, line, first, spaced] = [0, 1, true, false]

  const take = (kind: RawKind, end: number): RawToken => {
    while ((lineStarts[line] ?? Infinity) <= at) line++
    const column = at - (lineStarts[line - 1] ?? 0) + 1
    const written = text.slice(at, end)
    const token = {
      kind,
      text: kind === 'punctuator' ? (DIGRAPHS.get(written) ?? written) : written,
      file,
      line,
      column,
      length: Math.max(1, end - at),
      macro: undefined,
      first,
      spaced,
      frozen: false,
    }
    at = end
    first = spaced = false
    return token
  }
  const matches = (pattern: RegExp): boolean => {
    pattern.lastIndex = at
    return pattern.test(text)
  }
  const takeLiteral = (opening: number): RawToken => {
    const quote = text[opening]
    let end = opening + 1
    while (end < text.length && text[end] !== quote && text[end] !== '\n') {
      end += text[end] === '\\' && text[end + 1] !== '\n' ? 2 : 1
    }
    if (text[end] === quote) return take(quote === '"' ? 'string' : 'character', end + 1)
    return take('invalid', Math.min(end, text.length))
  }

  const takeVisible = (character: string): RawToken => {
    if (isQuote(character)) return takeLiteral(at)
    if (matches(IDENTIFIER)) {
      const end = IDENTIFIER.lastIndex
      const isPrefix = isQuote(text[end]) && LITERAL_PREFIX.test(text.slice(at, end))
      return isPrefix ? takeLiteral(end) : take('identifier', end)
    }
    if (matches(NUMBER)) return take('number', NUMBER.lastIndex)
    if (matches(PUNCTUATOR)) return take('punctuator', PUNCTUATOR.lastIndex)
    return take('invalid', at + String.fromCodePoint(text.codePointAt(at) ?? 0).length)
  }

  return () => {
    while (at < text.length) {
      const character = text[at]
      if (character === '\n' || isBlank(text.charCodeAt(at))) {
        first ||= character === '\n'
        spaced = true
        at++
      } else if (character === '/' && text[at + 1] === '/') {
        const end = text.indexOf('\n', at)
        at = end < 0 ? text.length : end
      } else if (character === '/' && text[at + 1] === '*') {
        const end = text.indexOf('*/', at + 2)
        const unclosed = end < 0 && take('invalid', at + 2)
        at = unclosed ? text.length : end + 2
        spaced = true
        if (unclosed) return unclosed
      } else return takeVisible(character)
    }
    first = true
    return take('end', at)
  }
}

function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'"
}

/** Removes each backslash that ends a line, and notes where every written line now starts. */
function joinSplicedLines(source: string): { text: string; lineStarts: number[] } {
  const lineStarts: number[] = []
  let length = 0
  const lines = splitLines(source).map((written) => {
    const line =
      written.includes('\\') && SPLICE.test(written) ? beforeSplice(written) : `${written}\n`
    lineStarts.push(length)
    length += line.length
    return line
  })
  return { text: lines.join('').replace(/\n$/, ''), lineStarts }
}

function beforeSplice(line: string): string {
  return line.slice(0, line.lastIndexOf('\\'))
}

export function isPunctuator(token: RawToken | undefined, text: string): boolean {
  return token?.kind === 'punctuator' && token.text === text
}

/** The tokens as they were written, with one space wherever there were blanks. */
export function spell(tokens: readonly RawToken[]): string {
  return tokens.map((token, index) => (index > 0 && token.spaced ? ' ' : '') + token.text).join('')
}

/** A copy with some fields changed. Every token has the same fields in the same order, for speed. */
export function changed(token: RawToken, changes: Partial<RawToken>): RawToken {
  return {
    kind: changes.kind ?? token.kind,
    text: changes.text ?? token.text,
    file: token.file,
    line: token.line,
    column: token.column,
    length: token.length,
    macro: changes.macro ?? token.macro,
    first: false,
    spaced: changes.spaced ?? token.spaced,
    frozen: changes.frozen ?? false,
  }
}
