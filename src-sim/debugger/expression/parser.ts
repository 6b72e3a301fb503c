/** Parses the C expressions of watches and conditions. They read the machine and never change it. */
import { readNumber } from '../../compiler/types/number-text'
import type { Numeric } from '../../compiler/types/numbers'

export type Expression =
  | { kind: 'number'; value: Numeric; typeName: string }
  | { kind: 'name'; name: string }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
  | { kind: 'index'; array: Expression; index: Expression }
  | { kind: 'member'; owner: Expression; name: string }
  | { kind: 'cast'; typeName: string; stars: number; operand: Expression }

export class ExpressionError extends Error {}

const TOKEN =
  /\s*(0[xX](?:[pP][+-]|[\w.])+|\.?\d(?:[eE][+-]|[\w.])*|[A-Za-z_$@][\w$@]*|'(?:\\.|[^'\\])'|->|<<|>>|[<>=!]=|&&|\|\||\S)/gy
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

export function parseExpression(text: string): Expression {
  const parser = new Parser(Array.from(text.matchAll(TOKEN), (match) => match[1]))
  return parser.whole()
}

class Parser {
  private position = 0

  constructor(private readonly tokens: string[]) {}

  whole(): Expression {
    if (this.tokens.length === 0) throw new ExpressionError('The expression is empty.')
    const expression = this.conditional()
    if (this.peek() === '=') throw new ExpressionError("To compare, write '==' and not '='.")
    if (this.peek() !== '') throw this.unexpected('an operator')
    return expression
  }

  // conditional = binary ("?" conditional ":" conditional)?
  private conditional(): Expression {
    const test = this.binary(0)
    if (!this.accept('?')) return test
    const then = this.conditional()
    this.expect(':')
    return { kind: 'conditional', test, then, otherwise: this.conditional() }
  }

  // binary = unary (operator unary)*, grouped by C's precedence
  private binary(loosest: number): Expression {
    let left = this.unary()
    for (;;) {
      const level = BINARY.findIndex((operators) => operators.includes(this.peek()))
      if (level < loosest) return left
      left = { kind: 'binary', operator: this.next(), left, right: this.binary(level + 1) }
    }
  }

  // unary = operator unary | "(" type-name "*"* ")" unary | postfix
  private unary(): Expression {
    if (UNARY.includes(this.peek())) {
      return { kind: 'unary', operator: this.next(), operand: this.unary() }
    }
    if (!this.atCast()) return this.postfix()
    this.expect('(')
    const words: string[] = []
    while (NAME.test(this.peek())) words.push(this.next())
    let stars = 0
    while (this.accept('*')) stars++
    this.expect(')')
    return { kind: 'cast', typeName: words.join(' '), stars, operand: this.unary() }
  }

  private atCast(): boolean {
    if (this.peek() !== '(') return false
    const pointerToTypedef = NAME.test(this.peek(1)) && this.peek(2) + this.peek(3) === '*)'
    return pointerToTypedef || TYPE_WORD.test(this.peek(1))
  }

  // postfix = primary ("[" conditional "]" | "." name | "->" name)*
  private postfix(): Expression {
    let value = this.primary()
    for (;;) {
      if (this.accept('[')) {
        value = { kind: 'index', array: value, index: this.conditional() }
        this.expect(']')
      } else if (this.accept('.')) {
        value = { kind: 'member', owner: value, name: this.name() }
      } else if (this.accept('->')) {
        const owner: Expression = { kind: 'unary', operator: '*', operand: value }
        value = { kind: 'member', owner, name: this.name() }
      } else if (this.peek() === '(') {
        throw new ExpressionError('The debugger cannot call functions.')
      } else return value
    }
  }

  // primary = number | character | name | "(" conditional ")"
  private primary(): Expression {
    if (this.accept('(')) {
      const inner = this.conditional()
      this.expect(')')
      return inner
    }
    if (/^\.?\d/.test(this.peek())) return numberOf(this.next())
    if (/^'.+'$/.test(this.peek())) return characterOf(this.next())
    if (NAME.test(this.peek())) return { kind: 'name', name: this.next() }
    throw this.unexpected('a name or a number')
  }

  private name(): string {
    if (!NAME.test(this.peek())) throw this.unexpected('the name of a member')
    return this.next()
  }

  private peek(ahead = 0): string {
    return this.tokens[this.position + ahead] ?? ''
  }

  private next(): string {
    return this.tokens[this.position++]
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
    const found = this.peek() === '' ? 'the expression ends' : `found '${this.peek()}'`
    return new ExpressionError(`Expected ${wanted}, but ${found}.`)
  }
}

function numberOf(token: string): Expression {
  const number = readNumber(token)
  if ('error' in number) throw new ExpressionError(number.error)
  return { kind: 'number', value: number.value, typeName: number.type.name }
}

function characterOf(token: string): Expression {
  const character = token[token.length - 2]
  const escaped = token[1] === '\\' ? ESCAPES[character] : undefined
  return { kind: 'number', value: BigInt(escaped ?? character.charCodeAt(0)), typeName: 'int' }
}
