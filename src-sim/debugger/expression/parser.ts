/** Parses the C expressions of watches and conditions. They read the machine and never change it. */
import { readNumber as readLiteral } from '../../compiler/types/number-text'
import type { Numeric } from '../../compiler/types/numbers'
import { readNumber } from '../../source/read-number'

/** Where a part is in the expression's text. */
export interface Span {
  start: number
  end: number
}

type Node =
  | { kind: 'number'; value: Numeric; typeName: string }
  | { kind: 'name'; name: string }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
  | { kind: 'index'; array: Expression; index: Expression }
  | { kind: 'member'; owner: Expression; name: string }
  | { kind: 'cast'; typeName: string; stars: number; operand: Expression }
  /** These two belong to the check language. */
  | { kind: 'call'; name: string; values: Expression[] }
  | { kind: 'text'; text: string }

export type Expression = Node & Span

export class ExpressionError extends Error {
  readonly span?: Span

  constructor(message: string, span?: Span) {
    super(message)
    this.span = span && { start: span.start, end: span.end }
  }
}

interface Token extends Span {
  text: string
}

/** This bounds how deep the parser, and all that walks its trees, can recurse. */
const MAX_TOKENS = 600
const TOKEN =
  /\s*(0[xX](?:[pP][+-]|[\w.])+|\.?\d(?:[eE][+-]|[\w.])*|[A-Za-z_$@][\w$@]*|'(?:\\.|[^'\\])'|"(?:\\.|[^"\\])*"|->|<<|>>|[<>=!]=|&&|\|\||\S)/gy
const NAME = /^[A-Za-z_$@]/
const TYPE_WORD =
  /^(struct|union|enum|void|char|short|int|long|float|double|signed|unsigned|_Bool)$/
const UNARY = ['-', '+', '!', '~', '*', '&', 'sizeof']
/** Loosest first. */
const BINARY = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%'],
]
const ESCAPES: Record<string, number> = { 0: 0, b: 8, t: 9, n: 10, f: 12, r: 13 }

/** Any other keeps its backslash, so that a pattern's `\d` need not be doubled. */
const TEXT_ESCAPES: Record<string, string> = { n: '\n', t: '\t', '"': '"', '\\': '\\' }

/** With `calls`, it also reads the check language's functions and text. */
export function parseExpression(source: string, { calls = false } = {}): Expression {
  const tokens: Token[] = []
  for (const { 0: spaced, 1: text, index } of source.matchAll(TOKEN)) {
    const end = index + spaced.length
    tokens.push({ text, start: end - text.length, end })
    if (tokens.length > MAX_TOKENS) throw new ExpressionError('The expression is too long.')
  }
  if (tokens.length === 0)
    throw new ExpressionError('The expression is empty.', {
      start: source.length,
      end: source.length,
    })
  return new Parser(tokens, calls).whole()
}

class Parser {
  private position = 0

  constructor(
    private readonly tokens: Token[],
    private readonly allowsCalls: boolean,
  ) {}

  whole(): Expression {
    const expression = this.conditional()
    if (this.peek() !== '') throw this.unexpected('an operator')
    return expression
  }

  // conditional = binary ("?" conditional ":" conditional)?
  private conditional(): Expression {
    const first = this.position
    const test = this.binary(0)
    if (!this.accept('?')) return test
    const then = this.conditional()
    this.expect(':')
    return this.since(first, { kind: 'conditional', test, then, otherwise: this.conditional() })
  }

  // binary = unary (operator unary)*, grouped by C's precedence
  private binary(loosest: number): Expression {
    const first = this.position
    let left = this.unary()
    for (;;) {
      const level = BINARY.findIndex((operators) => operators.includes(this.peek()))
      if (level < loosest) return left
      const operator = this.next()
      left = this.since(first, { kind: 'binary', operator, left, right: this.binary(level + 1) })
    }
  }

  // unary = operator unary | "(" type-name "*"* ")" unary | postfix
  private unary(): Expression {
    const first = this.position
    if (UNARY.includes(this.peek())) {
      return this.since(first, { kind: 'unary', operator: this.next(), operand: this.unary() })
    }
    if (!this.atCast()) return this.postfix()
    this.expect('(')
    const words: string[] = []
    while (NAME.test(this.peek())) words.push(this.next())
    let stars = 0
    while (this.accept('*')) stars++
    this.expect(')')
    const typeName = words.join(' ')
    return this.since(first, { kind: 'cast', typeName, stars, operand: this.unary() })
  }

  private atCast(): boolean {
    if (this.peek() !== '(') return false
    const pointerToTypedef = NAME.test(this.peek(1)) && this.peek(2) + this.peek(3) === '*)'
    return pointerToTypedef || TYPE_WORD.test(this.peek(1))
  }

  // postfix = primary ("[" conditional "]" | "." name | "->" name)*
  private postfix(): Expression {
    const first = this.position
    let value = this.primary()
    for (;;) {
      if (this.accept('[')) {
        const index = this.conditional()
        this.expect(']')
        value = this.since(first, { kind: 'index', array: value, index })
      } else if (this.accept('.')) {
        value = this.since(first, { kind: 'member', owner: value, name: this.name() })
      } else if (this.accept('->')) {
        const owner = this.since(first, { kind: 'unary', operator: '*', operand: value })
        value = this.since(first, { kind: 'member', owner, name: this.name() })
      } else if (this.peek() === '(' && !this.allowsCalls) {
        throw new ExpressionError('The debugger cannot call functions.')
      } else return value
    }
  }

  // primary = number | character | text | name arguments? | "(" conditional ")"
  private primary(): Expression {
    const first = this.position
    if (this.accept('(')) {
      const inner = this.conditional()
      this.expect(')')
      return inner
    }
    const token = this.tokens[first]
    if (/^\.?\d/.test(this.peek())) return this.since(this.position++, numberOf(token))
    if (/^'.+'$/.test(this.peek())) return this.since(this.position++, characterOf(token))
    if (this.allowsCalls && this.peek().startsWith('"'))
      return this.since(this.position++, textOf(token))
    if (this.allowsCalls && this.peek() === "'")
      throw new ExpressionError('Text goes in double quotes.', token)
    if (!NAME.test(this.peek())) throw this.unexpected('a name or a number')
    const name = this.next()
    if (!this.allowsCalls || this.peek() !== '(') return this.since(first, { kind: 'name', name })
    return this.since(first, { kind: 'call', name, values: this.arguments() })
  }

  // arguments = "(" (conditional ("," conditional)*)? ")"
  private arguments(): Expression[] {
    this.expect('(')
    if (this.accept(')')) return []
    const values = [this.conditional()]
    while (this.accept(',')) values.push(this.conditional())
    this.expect(')')
    return values
  }

  private name(): string {
    if (!NAME.test(this.peek())) throw this.unexpected('the name of a member')
    return this.next()
  }

  /** The node that was read from token `first` up to here. */
  private since(first: number, node: Node): Expression {
    return { ...node, start: this.tokens[first].start, end: this.tokens[this.position - 1].end }
  }

  private peek(ahead = 0): string {
    return this.tokens[this.position + ahead]?.text ?? ''
  }

  private next(): string {
    return this.tokens[this.position++].text
  }

  private accept(token: string): boolean {
    const found = this.peek() === token
    if (found) this.position++
    return found
  }

  private expect(token: string): void {
    if (!this.accept(token)) throw this.unexpected(`'${token}'`)
  }

  private unexpected(wanted: string): ExpressionError {
    const token = this.tokens[Math.min(this.position, this.tokens.length - 1)]
    if (this.peek() === '=')
      return new ExpressionError("To compare, write '==' and not '='.", token)
    const found = this.peek() === '' ? 'the expression ends' : `found '${this.peek()}'`
    return new ExpressionError(`Expected ${wanted}, but ${found}.`, token)
  }
}

/** As C reads it, or else as the window prints it: `35C8` and `0010` are hexadecimal. */
function numberOf(token: Token): Node {
  const literal = readLiteral(token.text)
  const isPrinted = 'error' in literal || /^0\d[\da-f]{2,}$/i.test(token.text)
  const printed = isPrinted ? readNumber(token.text) : undefined
  const number = printed === undefined ? literal : readLiteral(`0x${printed.toString(16)}`)
  if ('error' in number) throw new ExpressionError(number.error, token)
  return { kind: 'number', value: number.value, typeName: number.type.name }
}

function characterOf({ text }: Token): Node {
  const character = text[text.length - 2]
  const escaped = text[1] === '\\' ? ESCAPES[character] : undefined
  return { kind: 'number', value: BigInt(escaped ?? character.charCodeAt(0)), typeName: 'int' }
}

function textOf(token: Token): Node {
  if (token.text.length < 2) throw new ExpressionError('This text has no closing quote.', token)
  const text = token.text
    .slice(1, -1)
    .replace(/\\(.)/g, (escape, character: string) => TEXT_ESCAPES[character] ?? escape)
  return { kind: 'text', text }
}
