/** The file being read, and those that included it. */
import type { SourceLocation } from '../../source/diagnostic'
import { readTokens, type RawToken, type TokenReader } from './lexer'
import { MAX_INCLUDE_DEPTH } from './limits'
import type { Report } from './report'

/** A header of nothing but comments takes time too. */
const CHARACTERS_READ_PER_TOKEN = 32

export interface Conditional {
  opening: RawToken
  /** One of its branches has been, or can no longer be, chosen. */
  settled: boolean
  /** The current branch is the chosen one. */
  live: boolean
  sawElse: boolean
}

interface OpenFile {
  path: string
  /** The next token, and what gives those after it. */
  ahead: RawToken
  read: TokenReader
  conditionals: Conditional[]
  /** What `#line` made of the name and the numbers. Diagnostics keep the true ones. */
  presumedName: string
  lineShift: number
}

export class FileStack {
  private current: OpenFile
  private readonly includers: OpenFile[] = []

  constructor(
    path: string,
    text: string,
    private readonly report: Report,
  ) {
    this.current = open(path, text)
  }

  get path(): string {
    return this.current.path
  }

  /** The open `#if`s of the current file, outermost first. */
  get conditionals(): Conditional[] {
    return this.current.conditionals
  }

  include(path: string, text: string, at: SourceLocation): void {
    this.includers.push(this.current)
    if (this.includers.length > MAX_INCLUDE_DEPTH) this.report.stop(at, this.tooDeep(path))
    this.current = open(path, text)
    this.report.countTokens(at, text.length / CHARACTERS_READ_PER_TOKEN)
  }

  /** Undefined at the end of the outermost file. */
  next(): RawToken | undefined {
    for (;;) {
      if (this.current.ahead.kind !== 'end') return this.advance()
      for (const { opening } of this.conditionals.splice(0)) {
        this.report.error(opening, `This #${opening.text} has no #endif.`)
      }
      const includer = this.includers.pop()
      if (!includer) return undefined
      this.current = includer
    }
  }

  restOfLine(): RawToken[] {
    const line: RawToken[] = []
    while (!this.current.ahead.first) line.push(this.advance())
    return line
  }

  /** Where reading has got to: after the last token, the `end` of the outermost file. */
  get place(): RawToken {
    return this.current.ahead
  }

  presumedName(): string {
    return this.current.presumedName
  }

  presumedLine(line: number): number {
    return line + this.current.lineShift
  }

  /** From here on, the written line `line` counts as `presumed`. */
  renumber(line: number, presumed: number, name = this.current.presumedName): void {
    this.current.lineShift = presumed - line
    this.current.presumedName = name
  }

  private advance(): RawToken {
    const { ahead } = this.current
    if (this.includers.length > 0) this.report.countTokens(ahead, 1)
    this.current.ahead = this.current.read()
    return ahead
  }

  private tooDeep(path: string): string {
    const paths = this.includers.map((file) => file.path)
    const start = paths.lastIndexOf(path)
    if (start < 0) return `Includes are nested more than ${MAX_INCLUDE_DEPTH} deep.`
    const cycle = [...paths.slice(start), path].join(' → ')
    return `These includes form a cycle: ${cycle}. Guard the header with #pragma once or #ifndef.`
  }
}

function open(path: string, text: string): OpenFile {
  const read = readTokens(path, text)
  return { path, ahead: read(), read, conditionals: [], presumedName: path, lineShift: 0 }
}
