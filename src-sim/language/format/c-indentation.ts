/** Follows C's tokens one by one, and says how far a line that starts with the next is indented. */

const INDENT = 2
const CONTINUATION = 4
const CONTROL_WORDS = ['if', 'for', 'while', 'switch']

/** Braces around statements or members. The file is the outermost. */
interface Block {
  kind: 'block'
  /** Of the statements in it. */
  indent: number
  /** Of the statement under way, which is further in when it is the body of one without braces. */
  current: number
  /** The tokens of that statement so far. */
  length: number
  first: string
  /** The `if` and `do` statements that an `else` or a `while` may yet continue. */
  open: { word: string; indent: number }[]
  /** The last statement has ended, unless `else` or `while` follows. */
  ended: boolean
  /** A head such as `if (…)` has just ended, and its body comes next. */
  awaitsBody: boolean
  /** Whether its `}` ends a statement, unlike that of a struct. */
  isStatement: boolean
}

/** Parentheses, brackets, or the braces of an initialiser or an enum. */
interface List {
  kind: 'list'
  indent: number
  /** Of a line that starts by closing it. */
  closing: number
  isHead: boolean
}

export interface Placed {
  text: string
  /** Another token follows on its line. */
  lineGoesOn: boolean
  /** The indentation of its line, and the column just past it. */
  lineIndent: number
  end: number
}

function block(indent: number, isStatement: boolean): Block {
  const state = { length: 0, first: '', open: [], ended: false, awaitsBody: false }
  return { kind: 'block', indent, current: indent, isStatement, ...state }
}

export class Indentation {
  private levels: (Block | List)[] = [block(0, true)]
  private recent = ['', '', '']
  /** The state at each open `#if`, since its branches are alternatives. */
  private readonly conditionals: (Block | List)[][] = []

  /** For a line that starts with these two tokens. */
  before(text: string, next: string): number {
    const level = this.level
    if (level.kind === 'list') return /^[)\]}]$/.test(text) ? level.closing : level.indent
    if (text === '}') return level.indent - INDENT
    if (level.length > 0) return text === '{' ? level.current : level.current + CONTINUATION
    if (text === 'case' || next === ':') return level.indent - INDENT
    return this.startOf(level, text)
  }

  directive(name: string): void {
    if (name.startsWith('if')) this.conditionals.push(structuredClone(this.levels))
    else if (name === 'endif') this.conditionals.pop()
    else if (name === 'else' || name === 'elif')
      this.levels = structuredClone(this.conditionals.at(-1) ?? this.levels)
  }

  pass(token: Placed): void {
    const level = this.level
    if (level.kind === 'block') this.inBlock(level, token)
    else if (/^[([{]$/.test(token.text)) this.openList(token, false)
    else if (/^[)\]}]$/.test(token.text)) {
      this.levels.pop()
      if (level.isHead && this.level.kind === 'block') expectBody(this.level)
    }
    this.recent = [token.text, ...this.recent.slice(0, 2)]
  }

  private get level(): Block | List {
    return this.levels[this.levels.length - 1]
  }

  private startOf(level: Block, text: string): number {
    if (level.awaitsBody) {
      const staysLevel = text === '{' || (text === 'if' && this.recent[0] === 'else')
      return level.current + (staysLevel ? 0 : INDENT)
    }
    return level.open[continued(level, text)]?.indent ?? level.indent
  }

  private inBlock(level: Block, token: Placed): void {
    const { text } = token
    if (level.length === 0) {
      level.current = this.startOf(level, text)
      if (level.ended) level.open.length = Math.max(0, continued(level, text))
      level.first = text
      level.awaitsBody = level.ended = false
      if (text === 'if' || text === 'do') level.open.push({ word: text, indent: level.current })
    }
    level.length++
    const isLabel = level.first === 'case' || level.length === 2
    if (text === ';') end(level)
    else if (text === 'else' || text === 'do') expectBody(level)
    else if (text === ':' && isLabel) level.length = 0
    else if (text === '(') this.openList(token, CONTROL_WORDS.includes(this.recent[0]))
    else if (text === '[') this.openList(token, false)
    else if (text === '{') this.openBraces(level, token)
    else if (text === '}') this.closeBlock(level)
  }

  private openBraces(level: Block, token: Placed): void {
    const [previous, second] = this.recent
    if (previous === '=' || previous === 'enum' || second === 'enum')
      return this.openList(token, false)
    const isType = [previous, second].some((word) => word === 'struct' || word === 'union')
    const followsLabel = previous === ':' && token.lineIndent < level.current
    this.levels.push(block((followsLabel ? token.lineIndent : level.current) + INDENT, !isType))
  }

  private closeBlock(level: Block): void {
    if (this.levels.length > 1) this.levels.pop()
    if (level.isStatement && this.level.kind === 'block') end(this.level)
  }

  private openList({ text, lineGoesOn, lineIndent, end }: Placed, isHead: boolean): void {
    const hanging = lineIndent + (text === '{' ? INDENT : CONTINUATION)
    this.levels.push({
      kind: 'list',
      indent: lineGoesOn ? end : hanging,
      closing: lineIndent,
      isHead,
    })
  }
}

/** The index in `open` of the statement that a word continues, or -1. */
function continued({ open, ended }: Block, text: string): number {
  const word = text === 'else' ? 'if' : text === 'while' ? 'do' : undefined
  return ended ? open.findLastIndex((each) => each.word === word) : -1
}

function expectBody(level: Block): void {
  level.length = 0
  level.awaitsBody = true
}

function end(level: Block): void {
  level.length = 0
  level.ended = true
}
