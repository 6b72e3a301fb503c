/** Reads the files' tokens, and carries out each line that starts with `#` on the way. */
import { findInclude, type Include } from '../../source/includes'
import { didYouMean } from '../../source/suggestion'
import { CONDITIONAL_DIRECTIVES, Conditionals } from './conditionals'
import { Expander } from './expander'
import type { FileStack } from './file-stack'
import { isPunctuator, spell, type RawToken } from './lexer'
import { macroName, parseMacro } from './macro'
import type { MacroTable } from './macro-table'
import { DirectiveError, invalidTokenMessage, locationOf, type Report } from './report'
import type { Inclusion, PreprocessRequest } from './token'

type Line = readonly RawToken[]

export class Directives {
  readonly expander: Expander
  readonly includes: Inclusion[] = []
  private readonly conditionals: Conditionals
  private readonly includedOnce = new Set<string>()

  private readonly actions = new Map<string, (directive: RawToken, line: Line) => void>([
    ['define', (directive, line) => this.macros.define(parseMacro(directive, line))],
    ['undef', (directive, line) => this.macros.undefine(macroName(directive, line).text)],
    ['include', (directive, line) => this.include(directive, line)],
    ['line', (directive, line) => this.renumber(directive, line)],
    ['error', (directive, line) => this.report.error(directive, `#error ${spell(line)}`)],
    ['warning', (directive, line) => this.report.warn(directive, `#warning ${spell(line)}`)],
    ['pragma', (_directive, line) => this.pragma(line)],
    ['ident', () => undefined],
  ])

  constructor(
    private readonly request: PreprocessRequest,
    private readonly files: FileStack,
    private readonly macros: MacroTable,
    private readonly report: Report,
  ) {
    this.expander = new Expander(() => this.nextKept(), macros, report)
    this.conditionals = new Conditionals(files, macros, this.expander)
  }

  /** Pragmas that are not known are ignored, as C asks. */
  pragma([name, , argument]: Line): void {
    const macro = argument?.text.slice(1, -1) ?? ''
    if (name?.text === 'once') this.includedOnce.add(this.files.path)
    else if (name?.text === 'push_macro') this.macros.push(macro)
    else if (name?.text === 'pop_macro') this.macros.pop(macro)
  }

  private nextKept(): RawToken | undefined {
    for (let token = this.files.next(); token; token = this.files.next()) {
      if (token.first && isPunctuator(token, '#')) this.run(this.files.restOfLine())
      else if (!this.conditionals.skipping || token.text === '/*') return token
    }
    return undefined
  }

  private run(tokens: Line): void {
    const [directive, line] = [tokens[0], tokens.slice(1)]
    if (!directive) return
    try {
      const last = tokens.at(-1)
      if (last?.text === '/*') this.report.error(last, invalidTokenMessage(last))
      if (CONDITIONAL_DIRECTIVES.includes(directive.text)) this.conditionals.run(directive, line)
      else if (this.conditionals.skipping) return
      // `# 12 "file.c"` is how other preprocessors write #line.
      else if (directive.kind === 'number') this.renumber(directive, tokens)
      else (this.actions.get(directive.text) ?? this.refuse)(directive, line)
    } catch (error) {
      if (!(error instanceof DirectiveError)) throw error
      // A pasted character, such as the ligature in `#deﬁne`, is the cause of whatever else is wrong.
      const pasted = tokens.find(({ kind, text }) => kind === 'invalid' && text >= '\x80')
      this.report.error(pasted ?? error.at, pasted ? invalidTokenMessage(pasted) : error.message)
    }
  }

  private readonly refuse = (directive: RawToken): never => {
    const hint = didYouMean(directive.text, [...this.actions.keys(), ...CONDITIONAL_DIRECTIVES])
    throw new DirectiveError(directive, `There is no directive #${directive.text}.${hint}`)
  }

  private include(directive: RawToken, line: Line): void {
    const header = headerName(line) ?? headerName(this.expander.expand(line))
    const [first = directive, last = first] = [line[0], line.at(-1)]
    if (!header) {
      const usage = '#include needs a file\'s name, as in "kernel.h" or <stdio.h>.'
      throw new DirectiveError(first, first.kind === 'invalid' ? invalidTokenMessage(first) : usage)
    }
    const length =
      last.line === first.line ? last.column + last.length - first.column : first.length
    const location = { ...locationOf(first), length }
    const { files, includeFolders } = this.request
    const found = findInclude(header, this.files.path, files, includeFolders)
    if ('problem' in found) throw new DirectiveError(location, found.problem)
    if (found.warning) this.report.warn(location, found.warning)
    this.includes.push({ location, path: found.path })
    if (!this.includedOnce.has(found.path)) this.files.include(found.path, found.text, location)
  }

  private renumber(directive: RawToken, line: Line): void {
    const [number, name] = this.expander.expand(line)
    if (!number || !/^\d{1,10}$/.test(number.text) || (name && name.kind !== 'string')) {
      throw new DirectiveError(
        directive,
        '#line needs a line number, and may have a "name" after it.',
      )
    }
    const following = (line.at(-1) ?? directive).line + 1
    this.files.renumber(following, Number(number.text), name?.text.slice(1, -1))
  }
}

function headerName(line: Line): Include | undefined {
  const [first] = line
  if (first?.kind === 'string' && /^"[^"]/.test(first.text)) {
    return { name: first.text.slice(1, -1), form: 'quoted' }
  }
  const end = line.findIndex((token) => isPunctuator(token, '>'))
  if (!isPunctuator(first, '<') || end < 2) return undefined
  return { name: spell(line.slice(1, end)), form: 'angled' }
}
