/** `#if` and its kin: which lines are kept. */
import { isConditionTrue } from './condition'
import type { Expander } from './expander'
import type { Conditional, FileStack } from './file-stack'
import { changed, isPunctuator, type RawToken } from './lexer'
import { macroName } from './macro'
import type { MacroTable } from './macro-table'
import { DirectiveError } from './report'

export const CONDITIONAL_DIRECTIVES = [
  'if',
  'ifdef',
  'ifndef',
  'elif',
  'elifdef',
  'elifndef',
  'else',
  'endif',
]

export class Conditionals {
  constructor(
    private readonly files: FileStack,
    private readonly macros: MacroTable,
    private readonly expander: Expander,
  ) {}

  get skipping(): boolean {
    return this.files.conditionals.at(-1)?.live === false
  }

  run(directive: RawToken, line: readonly RawToken[]): void {
    const open = this.files.conditionals
    if (directive.text.startsWith('if')) {
      const opened = { opening: directive, settled: this.skipping, live: false, sawElse: false }
      open.push(opened)
      this.startBranch(opened, directive, line)
      return
    }
    const innermost = open.at(-1)
    if (!innermost) throw new DirectiveError(directive, `This #${directive.text} has no #if.`)
    if (directive.text === 'endif') open.pop()
    else if (innermost.sawElse) {
      throw new DirectiveError(directive, `This #${directive.text} comes after the #else.`)
    } else this.startBranch(innermost, directive, line)
  }

  private startBranch(
    conditional: Conditional,
    directive: RawToken,
    line: readonly RawToken[],
  ): void {
    conditional.sawElse = directive.text === 'else'
    conditional.live = false
    if (conditional.settled) return
    conditional.live = conditional.settled = this.holds(directive, line)
  }

  private holds(directive: RawToken, line: readonly RawToken[]): boolean {
    switch (directive.text) {
      case 'else':
        return true
      case 'ifdef':
      case 'elifdef':
        return this.macros.isDefined(macroName(directive, line))
      case 'ifndef':
      case 'elifndef':
        return !this.macros.isDefined(macroName(directive, line))
      default:
        return isConditionTrue(
          directive,
          this.expander.within(line, () => this.readCondition()),
        )
    }
  }

  private readCondition(): RawToken[] {
    const tokens: RawToken[] = []
    for (let token = this.expander.next(); token; token = this.expander.next()) {
      tokens.push(token.text === 'defined' ? this.readDefined(token) : token)
    }
    return tokens
  }

  private readDefined(operator: RawToken): RawToken {
    const first = this.expander.nextUnexpanded()
    const parenthesised = isPunctuator(first, '(')
    const name = parenthesised ? this.expander.nextUnexpanded() : first
    const closed = !parenthesised || isPunctuator(this.expander.nextUnexpanded(), ')')
    if (name?.kind !== 'identifier' || !closed) {
      throw new DirectiveError(operator, "'defined' needs a macro's name, as in defined(NAME).")
    }
    return changed(operator, { kind: 'number', text: this.macros.isDefined(name) ? '1' : '0' })
  }
}
