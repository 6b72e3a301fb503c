/** Measures a program from its tokens, so that one that is too large is refused before it is parsed. */
import { grouped } from '../../source/format'
import {
  MAX_CODE_TOKENS,
  MAX_DECLARATIONS_AND_STRINGS,
  MAX_FUNCTIONS,
  MAX_STATIC_VALUES,
} from './limits'
import type { Report } from './report'
import type { Token } from './token'

interface Tally {
  count: number
  readonly limit: number
  readonly what: string
}

export class ProgramSize {
  private readonly code: Tally = {
    count: 0,
    limit: MAX_CODE_TOKENS,
    what: 'tokens of code (names, numbers and operators)',
  }
  private readonly values: Tally = {
    count: 0,
    limit: MAX_STATIC_VALUES,
    what: 'values for global and static variables',
  }
  private readonly objects: Tally = {
    count: 0,
    limit: MAX_DECLARATIONS_AND_STRINGS,
    what: 'global declarations and strings',
  }
  private readonly functions: Tally = { count: 0, limit: MAX_FUNCTIONS, what: 'functions' }
  private previous: Token | undefined
  private depth = 0
  private sawStatic = false
  /** Within the braces of a global or static variable's values: the depth outside them. */
  private outsideValues: number | undefined

  count(token: Token, report: Report): void {
    const { text, kind } = token
    if (text === '{') {
      const isData = this.previous?.text === '=' && (this.depth === 0 || this.sawStatic)
      if (isData) this.outsideValues ??= this.depth
      if (this.depth === 0 && this.previous?.text === ')') add(this.functions, token, report)
      this.depth++
    } else if (text === '}' && this.depth > 0 && --this.depth === this.outsideValues) {
      this.outsideValues = undefined
    } else if (text === 'static' || text === ';') this.sawStatic = text === 'static'

    if (this.outsideValues === undefined) add(this.code, token, report)
    else if (text === ',') add(this.values, token, report)
    const endsDeclaration = this.depth === 0 && (text === ';' || text === ',')
    if (endsDeclaration || (kind === 'string' && this.previous?.kind !== 'string')) {
      add(this.objects, token, report)
    }
    this.previous = token
  }
}

function add(tally: Tally, at: Token, report: Report): void {
  if (++tally.count <= tally.limit) return
  report.stop(
    at,
    `The program is too large: here it passes the limit of ${grouped(tally.limit)} ${tally.what}.`,
  )
}
