/** Whether a blank belongs between two C tokens on one line. */
import { DECLARATION_WORDS, STATEMENT_WORDS } from '../../compiler/parser/keywords'
import { lex, type RawToken } from '../../compiler/preprocessor/lexer'

const ALWAYS_BINARY = /^(?:[-+*/%&|^<>=!]=|<<=?|>>=?|&&|\|\||[=<>/%|^?])$/
const BINARY_OR_PREFIX = /^[-+*&]$/

export class Spacing {
  /** For each `:`, whether it belongs to a `?`. */
  private readonly conditionalColons = new Set<number>()
  /** The parentheses that close the head of an `if` or a loop. */
  private readonly headEnds = new Set<number>()
  /** The tokens inside a macro's arguments, which `#` may turn into text, blanks and all. */
  private readonly inMacroCall = new Set<number>()

  constructor(
    private readonly tokens: readonly RawToken[],
    private readonly typeNames: ReadonlySet<string>,
    stringizing: ReadonlySet<string>,
  ) {
    const callers: string[] = []
    let [questions, macroCalls] = [0, 0]
    for (const [index, { text }] of tokens.entries()) {
      if (macroCalls > 0) this.inMacroCall.add(index)
      if (text === '?') questions++
      if (text === ':' && questions > 0 && questions--) this.conditionalColons.add(index)
      if (text === '(') {
        callers.push(this.textAt(index - 1))
        if (stringizing.has(this.textAt(index - 1))) macroCalls++
      } else if (text === ')') {
        const caller = callers.pop() ?? ''
        if (stringizing.has(caller)) macroCalls--
        if (STATEMENT_WORDS.has(caller) && caller !== 'return') this.headEnds.add(index)
      }
    }
  }

  /** `written` says whether the source has a blank before the token. */
  blankBefore(index: number, written: boolean): boolean {
    if (this.inMacroCall.has(index)) return written
    const wanted = this.wanted(index) ?? written
    if (wanted || !written) return wanted
    // Without the blank, `- -x` would be another token.
    const [left, right] = [this.textAt(index - 1), this.textAt(index)]
    return lex('', left + right)[0].text !== left
  }

  /** Undefined where either will do. */
  private wanted(index: number): boolean | undefined {
    const [left, right] = [this.textAt(index - 1), this.textAt(index)]
    if (right === ';') return left === ';' || this.headEnds.has(index - 1) ? undefined : false
    if (right === ',' || right === ')' || right === ']' || left === '(' || left === '[')
      return false
    if (left === ',' || left === ';') return true
    if (this.isBinary(index) || this.isBinary(index - 1)) return true
    if (right === ':' || left === ':') return undefined
    if (left === '{' || right === '}') return undefined
    if (left === 'asm' || left === 'sizeof') return undefined
    if (STATEMENT_WORDS.has(left) || this.headEnds.has(index - 1)) return true
    if (right === '{') return left === ')' && this.endsCast(index - 1) ? undefined : true
    if (left === '}') return this.tokens[index].kind === 'identifier' || undefined
    if (right === '*' && this.isType(index - 1)) return true
    if (/^(?:\.|->|[!~])$/.test(left) || right === '.' || right === '->') return false
    if (BINARY_OR_PREFIX.test(left)) return this.isType(index) ? undefined : false
    if (/^(?:\+\+|--)$/.test(left) && this.tokens[index].kind === 'identifier') return false
    if (/^(?:[([]|\+\+|--)$/.test(right) && this.endsOperand(index - 1)) return false
    return undefined
  }

  private isBinary(index: number): boolean {
    const text = this.textAt(index)
    if (ALWAYS_BINARY.test(text) || this.conditionalColons.has(index)) return true
    return BINARY_OR_PREFIX.test(text) && this.endsOperand(index - 1)
  }

  private endsOperand(index: number): boolean {
    const text = this.textAt(index)
    if (text === ')') return !this.headEnds.has(index) && !this.endsCast(index)
    if (text === '++' || text === '--')
      return this.textAt(index + 1) !== '*' || this.tokens[index + 1].spaced
    if (this.tokens[index]?.kind === 'punctuator') return text === ']'
    return text !== '' && text !== 'sizeof' && !STATEMENT_WORDS.has(text) && !this.isType(index)
  }

  private endsCast(closing: number): boolean {
    let index = closing - 1
    while (this.isType(index) || this.textAt(index) === '*') index--
    const before = this.tokens[index - 1]
    const isCall = before?.kind === 'identifier' && !STATEMENT_WORDS.has(before.text)
    return index < closing - 1 && this.textAt(index) === '(' && !isCall
  }

  private isType(index: number): boolean {
    const text = this.textAt(index)
    const isTag = /^(?:struct|union|enum)$/.test(this.textAt(index - 1)) && text !== '{'
    return isTag || DECLARATION_WORDS.has(text) || this.typeNames.has(text)
  }

  private textAt(index: number): string {
    return this.tokens[index]?.text ?? ''
  }
}
