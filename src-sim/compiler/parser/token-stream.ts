/** The parser's place in the tokens, with its syntax errors and the limits on nesting. */
import type { SourceLocation } from '../../source/diagnostic'
import { MAX_EXPRESSION_HEIGHT, MAX_NESTING } from '../limits'
import type { Token } from '../preprocessor/token'
import type { TokenList } from '../preprocessor/token-list'
import type { Problems } from '../problems'
import type { Lines } from '../tree'
import { isKeyword, standardSpelling } from './keywords'

/** Thrown, once its cause is reported, to give up on one statement or declaration. */
export class SyntaxProblem extends Error {}

const MAX_QUOTED_TOKENS = 12
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }

export class TokenStream {
  position = 0
  /** False once tokens have been skipped, which may have held definitions. */
  complete = true
  private nesting = 0
  /** Of the tallest expression within the chain of operators that is being read. */
  private height = 0

  constructor(
    private readonly tokens: TokenList,
    readonly problems: Problems,
  ) {}

  get token(): Token {
    return this.tokens.at(this.position)
  }

  get previous(): Token {
    return this.tokens.at(Math.max(0, this.position - 1))
  }

  get atEnd(): boolean {
    return this.token.kind === 'end'
  }

  peek(ahead = 1): Token {
    return this.tokens.at(Math.min(this.position + ahead, this.tokens.length - 1))
  }

  next(): Token {
    const { token } = this
    if (!this.atEnd) this.position++
    return token
  }

  is(text: string): boolean {
    return standardSpelling(this.token) === text
  }

  accept(text: string): Token | undefined {
    return this.is(text) ? this.next() : undefined
  }

  /** `context` continues the sentence "Expected ')' …". */
  expect(text: string, context: string): Token {
    return this.accept(text) ?? this.expected(`'${text}' ${context}`)
  }

  close(opening: Token): Token {
    const closer = CLOSERS[opening.text]
    if (this.is(closer)) return this.next()
    const where = opening.line === this.previous.line ? '' : ` on line ${opening.line}`
    const message = `Expected '${closer}' to close the '${opening.text}'${where}, but found ${this.found()}.`
    if (closer === '}' || !(this.is(';') || this.is('{'))) this.fail(this.placeOfGap(), message)
    this.problems.error(this.afterPrevious(), message)
    return this.previous
  }

  /** A semicolon that is missing at the end of a line spoils nothing else. */
  semicolon(what: string): void {
    if (this.accept(';')) return
    if (!this.startsLine() && !this.is('}') && !this.atEnd) this.expected(`';' after ${what}`)
    this.problems.error(this.afterPrevious(), `A ';' is missing after ${what}.`)
  }

  isName(token = this.token): boolean {
    return token.kind === 'identifier' && !isKeyword(token)
  }

  name(what: string): Token {
    return this.isName() ? this.next() : this.expected(what)
  }

  expected(what: string): never {
    return this.fail(this.placeOfGap(), `Expected ${what}, but found ${this.found()}.`)
  }

  fail(at: SourceLocation, message: string): never {
    this.problems.error(at, message)
    throw new SyntaxProblem()
  }

  startsLine(): boolean {
    const { token, previous } = this
    return token.line !== previous.line || token.file !== previous.file
  }

  /** The column at which the line of the token at `position` starts. */
  indentationAt(position: number): number {
    const { tokens } = this
    const { line } = tokens.at(position)
    while (position > 0 && tokens.at(position - 1).line === line) position--
    return tokens.at(position).column
  }

  linesFrom({ file, line }: SourceLocation): Lines {
    const last = this.previous
    return { file, line, lastLine: last.file === file ? Math.max(line, last.line) : line }
  }

  /** The tokens that have been read since `position`, for a message. */
  textFrom(position: number): string {
    const shown = this.tokens.slice(position, Math.min(this.position, position + MAX_QUOTED_TOKENS))
    return (
      shown.map(({ text }) => text).join('') + (position + shown.length < this.position ? '…' : '')
    )
  }

  nested<Result>(read: () => Result): Result {
    if (this.nesting >= MAX_NESTING) {
      this.problems.abandon(this.token, `This is nested more than ${MAX_NESTING} levels deep.`)
    }
    this.nesting++
    try {
      return read()
    } finally {
      this.nesting--
    }
  }

  /** A loop that builds a tree, as for `a + b + c`, calls `link` for each node in between. */
  startChain(): number {
    const outer = this.height
    this.height = 0
    return outer
  }

  link(at: SourceLocation): void {
    if (++this.height <= MAX_EXPRESSION_HEIGHT) return
    this.problems.abandon(
      at,
      `This expression chains more than ${MAX_EXPRESSION_HEIGHT} operators. Split it up.`,
    )
  }

  endChain(outer: number): void {
    this.height = Math.max(outer, this.height)
  }

  /** Passes over a `(` and everything up to its `)`, or the same with square brackets. */
  skipParentheses(opener = '('): Token[] {
    const opening = this.expect(opener, `after '${this.previous.text}'`)
    const [start, closer] = [this.position, CLOSERS[opener]]
    for (let depth = 0; !this.atEnd && !(depth === 0 && this.is(closer)); this.next()) {
      depth += Number(this.is(opener)) - Number(this.is(closer))
    }
    const inside = this.tokens.slice(start, this.position)
    this.close(opening)
    return inside
  }

  /** Reads one statement or declaration. After a syntax error, goes on from its end. */
  recovering(read: () => void): void {
    const start = this.position
    try {
      read()
    } catch (error) {
      if (!(error instanceof SyntaxProblem)) throw error
      this.complete = false
      this.skipRest(start)
    }
  }

  private skipRest(start: number): void {
    const failedAt = this.position
    let [braces, parentheses] = [0, 0]
    this.position = start
    const isLoop = this.is('for')
    while (!this.atEnd) {
      const isPast = this.position >= failedAt
      if (this.is('}') && braces === 0 && isPast && this.position > start) return
      const { text } = this.next()
      if (text === '(' || text === ')') parentheses += text === '(' ? 1 : -1
      else if (text === '{') braces++
      else if (text === '}') braces = Math.max(0, braces - 1)
      const ends = text === '}' || (text === ';' && !(isLoop && parentheses > 0))
      if (!isPast || !ends || braces > 0 || this.is('else')) continue
      if (text === '}') this.accept(';')
      return
    }
  }

  private found(): string {
    const { kind, text, macro } = this.token
    if (kind === 'end') return 'the end of the file'
    const shown = kind === 'string' || kind === 'character' ? text.slice(0, 40) : `'${text}'`
    const keyword = isKeyword(this.token) ? 'the keyword ' : ''
    return `${keyword}${shown}${macro ? ` (from the macro ${macro})` : ''}`
  }

  private afterPrevious(): SourceLocation {
    const { file, line, column, length } = this.previous
    return { file, line, column: column + length, length: 1 }
  }

  /** What is missing at the end of a line belongs on that line. */
  private placeOfGap(): SourceLocation {
    const followsStatement = [';', '{', '}'].includes(this.previous.text)
    const isOnLineBefore = this.atEnd || (this.startsLine() && !followsStatement)
    return isOnLineBefore ? this.afterPrevious() : this.token
  }
}
