/** Reads uasm one token at a time. */
import { isBlank, strayCharacterMessage } from '../source/characters'
import type { Diagnostic, SourceLocation } from '../source/diagnostic'
import { hex } from '../source/format'
import { MAX_DIAGNOSTICS } from './limits'
import { numberValue, readQuoted } from './literals'
import type { CommentStyle } from './syntax'

/** `invalid` is text that is no token; `text` then says why. */
export type TokenKind = 'name' | 'number' | 'string' | 'punctuation' | 'newline' | 'end' | 'invalid'

export class SyntaxProblem extends Error {
  constructor(
    message: string,
    readonly at: SourceLocation,
  ) {
    super(message)
  }
}

const [LF, CR, STAR, SLASH, BAR] = Array.from('\n\r*/|', (character) => character.charCodeAt(0))
const PUNCTUATION = '()+-*/%&|~,:={}'
const IN_WORD = Uint8Array.from({ length: 128 }, (_, code) =>
  /[\w$.@]/.test(String.fromCharCode(code)) ? 1 : 0,
)
const BARE_PATH = /(?:[^\s|/]|\/(?![*]))+/y

export class Scanner {
  kind: TokenKind = 'newline'
  /** A name, punctuation, or a string's characters. */
  text = ''
  value = 0
  /** Within parentheses a bar is OR in either dialect. The parser keeps this count. */
  parentheses = 0
  line = 1
  readonly warnings: Diagnostic[] = []
  private lineStart = 0
  private start = 0
  private position = 0
  private previousEnd = 0
  private endsLine = false

  constructor(
    private readonly file: string,
    private readonly source: string,
    readonly style: CommentStyle,
  ) {
    this.next()
  }

  get at(): SourceLocation {
    const length = this.atLineEnd ? 1 : this.position - this.start
    return { file: this.file, line: this.line, column: this.start - this.lineStart + 1, length }
  }

  get atLineEnd(): boolean {
    return this.kind === 'newline' || this.kind === 'end'
  }

  /** From an earlier token of this line through the last one consumed. */
  since(first: SourceLocation): SourceLocation {
    if (first.line !== this.line) return first
    const length = this.previousEnd - this.lineStart + 1 - first.column
    return { file: first.file, line: first.line, column: first.column, length: Math.max(1, length) }
  }

  is(punctuation: string): boolean {
    return this.kind === 'punctuation' && this.text === punctuation
  }

  accept(punctuation: string): boolean {
    if (!this.is(punctuation)) return false
    this.next()
    return true
  }

  /** Whether the next token after the current one, on this line or a later one, is `{`. */
  braceFollows(): boolean {
    const brace = /\s*\{/y
    brace.lastIndex = this.position
    return brace.test(this.source)
  }

  /** The problem of finding the current token where `wanted` should be. */
  expected(wanted: string): SyntaxProblem {
    if (this.kind === 'invalid') return new SyntaxProblem(this.text, this.at)
    const token = this.source.slice(this.start, Math.min(this.position, this.start + 40))
    const found = this.atLineEnd ? 'the line ends' : `found '${token}'`
    return new SyntaxProblem(`Expected ${wanted}, but ${found}.`, this.at)
  }

  warn(message: string, at = this.at): void {
    if (this.warnings.length < MAX_DIAGNOSTICS)
      this.warnings.push({ ...at, severity: 'warning', message })
  }

  /** Reads the current token again as a file name without quotes. */
  rescanAsPath(): void {
    BARE_PATH.lastIndex = this.start
    const path = BARE_PATH.exec(this.source)?.[0]
    if (path && /^[\w./\\~]/.test(path)) this.token('string', path, this.start + path.length)
  }

  next(): void {
    this.previousEnd = this.position
    if (this.endsLine) this.startLine(this.position)
    this.endsLine = false
    if (!this.skipBlanksAndComments()) return
    const { source, position } = this
    this.start = position
    if (position >= source.length) return this.token('end', '', position)
    const code = source.charCodeAt(position)
    const character = source[position]
    if (code < 128 && IN_WORD[code]) return this.word()
    if (PUNCTUATION.includes(character)) return this.token('punctuation', character, position + 1)
    if (code === LF || code === CR) {
      this.endsLine = true
      return this.token('newline', '', position + (source.startsWith('\r\n', position) ? 2 : 1))
    }
    if (character === '"' || character === "'") return this.quoted()
    if ((character === '<' || character === '>') && source[position + 1] === character) {
      return this.token('punctuation', character === '<' ? '<<' : '>>', position + 2)
    }
    const codePoint = source.codePointAt(position) ?? code
    const hint = '#;'.includes(character) ? ' A comment starts with //.' : ''
    const end = position + (codePoint > 0xffff ? 2 : 1)
    this.token('invalid', strayCharacterMessage(codePoint) + hint, end)
  }

  private token(kind: TokenKind, text: string, end: number): void {
    this.kind = kind
    this.text = text
    this.position = end
  }

  private startLine(start: number): void {
    this.line++
    this.lineStart = start
  }

  private word(): void {
    const { source, start } = this
    let end = start + 1
    while (end < source.length && IN_WORD[source.charCodeAt(end) & 127] && source[end] < '\x80')
      end++
    // Half of a word would draw a message about the wrong thing, as `.pchecko` of `.pcheckoﬀ` does.
    if (source[end] >= '\x80' && /\p{L}/u.test(source[end])) {
      this.start = end
      return this.token('invalid', strayCharacterMessage(source.charCodeAt(end)), end + 1)
    }
    const word = source.slice(start, end)
    if (word[0] < '0' || word[0] > '9') return this.token('name', word, end)
    const value = numberValue(word)
    if (typeof value === 'string') return this.token('invalid', value, end)
    this.value = value >>> 0
    this.token('number', word, end)
    if (this.value !== value)
      this.warn(`This number does not fit in 32 bits, and is cut to ${hex(value)}.`)
  }

  private quoted(): void {
    const { text, end, problem } = readQuoted(this.source, this.start, this.style === 'classic')
    if (problem) return this.token('invalid', problem, end)
    if (this.source[this.start] === '"') return this.token('string', text, end)
    if (text.length !== 1) {
      const message = 'Single quotes hold exactly one character. For more, use .ascii or .text.'
      return this.token('invalid', message, end)
    }
    this.value = text.charCodeAt(0)
    this.token('number', text, end)
  }

  /** False when it met a comment that never ends, which is then the current token. */
  private skipBlanksAndComments(): boolean {
    const { source } = this
    while (this.position < source.length) {
      const code = source.charCodeAt(this.position)
      const second = code === SLASH ? source.charCodeAt(this.position + 1) : 0
      if (isBlank(code)) this.position++
      else if (second === STAR) {
        if (!this.skipBlockComment()) return false
      } else if (second === SLASH) this.skipRestOfLine()
      else if (code === BAR && this.style === 'classic' && this.parentheses === 0) {
        this.skipRestOfLine()
      } else break
    }
    return true
  }

  private skipRestOfLine(): void {
    const { source } = this
    for (; this.position < source.length; this.position++) {
      const code = source.charCodeAt(this.position)
      if (code === LF || code === CR) return
    }
  }

  private skipBlockComment(): boolean {
    const { source } = this
    const close = source.indexOf('*/', this.position + 2)
    if (close < 0) {
      this.start = this.position
      this.token('invalid', 'This comment is never closed with */.', source.length)
      return false
    }
    for (let index = this.position; index < close; index++) {
      const code = source.charCodeAt(index)
      if (code === LF || (code === CR && source[index + 1] !== '\n')) this.startLine(index + 1)
    }
    this.position = close + 2
    return true
  }
}
