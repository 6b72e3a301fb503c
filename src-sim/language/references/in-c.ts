import { libraryFileDefining } from '../../assembler/library-names'
import type { CSymbol } from '../../compiler/c-index'
import { TYPE_WORDS } from '../../compiler/parser/keywords'
import { isPunctuator, lexFile, type RawToken } from '../../compiler/preprocessor/lexer'
import type { MacroDefinition } from '../../compiler/preprocessor/token'
import type { UnitPlan } from '../../project/unit-plans'
import type { SourceLocation } from '../../source/diagnostic'
import { readC, symbolsInScope, type CFile } from '../c-names'
import type { Workspace } from '../workspace'
import { linkedBinding, occurrence, placeKey, type Occurrence } from './occurrence'

/** C keeps these kinds of name apart, and the token before a name tells which it is. */
type NameSpace = 'member' | 'tag' | 'label' | 'ordinary'

const DIRECTIVES_WITHOUT_NAMES = ['include', 'error', 'warning', 'pragma']
const ASM_KEYWORD = /^(?:asm|__asm|__asm__)$/
const ASM_WORD = /\\.|\/\/(?:[^\\]|\\[^n])*|[\w$.@]+/g

/** The occurrences of a name in one C file and the headers that it includes. */
export function occurrencesInC(
  workspace: Workspace,
  unit: UnitPlan,
  file: string,
  name: string,
): Occurrence[] {
  const source = readC(workspace, unit, file)
  const files = [...new Set([file, ...source.includes.map(({ path }) => path)])].filter((path) =>
    workspace.text(path).includes(name),
  )
  if (files.length === 0) return []
  const search = new Search(source, unit, file, name)
  return files.flatMap((path) => search.inTokens(lexFile(path, workspace.text(path))))
}

class Search {
  /** What the parser took the name for, by place. For a macro's body, that is the macro's use. */
  private readonly parsed = new Map<string, CSymbol[]>()
  private readonly macroUses: Map<string, MacroDefinition>
  /** What the name came to mean in the body of each macro, by the macro's name. */
  private readonly inBodies = new Map<string, Set<CSymbol>>()
  private readonly macro: MacroDefinition | undefined

  constructor(
    private readonly source: CFile,
    private readonly unit: UnitPlan,
    private readonly file: string,
    private readonly name: string,
  ) {
    this.macro = source.macros.find((each) => each.name === name)
    this.macroUses = new Map(source.uses.map((use) => [placeKey(use.location), use.definition]))
    for (const { at, symbol } of source.references) {
      if (symbol.name !== name) continue
      const key = placeKey(at)
      this.parsed.set(key, [...(this.parsed.get(key) ?? []), symbol])
      for (const { name: macro } of this.expandedBy(this.macroUses.get(key)))
        this.inBodies.set(macro, (this.inBodies.get(macro) ?? new Set<CSymbol>()).add(symbol))
    }
  }

  inTokens(tokens: readonly RawToken[]): Occurrence[] {
    /** The index of the `#` that starts the line, or -1. */
    let hash = -1
    let inAsm = false
    let parentheses = 0
    return tokens.flatMap((token, index): Occurrence[] => {
      if (token.first) hash = isPunctuator(token, '#') ? index : -1
      if (token.kind === 'identifier' && ASM_KEYWORD.test(token.text)) inAsm = true
      if (isPunctuator(token, ')')) inAsm = false
      parentheses += Number(isPunctuator(token, '(')) - Number(isPunctuator(token, ')'))
      if (inAsm && token.kind === 'string') return this.inAsmText(token)
      if (token.kind !== 'identifier' || token.text !== this.name) return []
      const space = nameSpaceAfter(tokens[index - 1]?.text)
      if (hash < 0)
        return this.inCode(token, space, parentheses > 0 && this.followsType(tokens, index))
      const directive = tokens[hash + 1].text
      if (index === hash + 1 || DIRECTIVES_WITHOUT_NAMES.includes(directive)) return []
      if (directive !== 'define') return [occurrence(token, this.macroBinding)]
      if (index === hash + 2) return [occurrence(token, this.macroBinding, true)]
      return this.inDefinition(tokens, hash + 2, index, space)
    })
  }

  private followsType(tokens: readonly RawToken[], index: number): boolean {
    let before = index - 1
    while (tokens[before].text === '*') before--
    const { text } = tokens[before]
    if (nameSpaceAfter(text) === 'tag') return false
    const isTypedef = this.source.symbols.some(
      ({ name, kind }) => name === text && kind === 'typedef',
    )
    return isTypedef || TYPE_WORDS.has(text) || nameSpaceAfter(tokens[before - 1]?.text) === 'tag'
  }

  /** The parser keeps no record of the parameters of a prototype. */
  private inCode(token: RawToken, space: NameSpace, isParameter: boolean): Occurrence[] {
    const key = placeKey(token)
    if (this.macroUses.has(key)) return [occurrence(token, this.macroBinding)]
    const symbols = this.parsed.get(key)
    if (symbols) return symbols.map((symbol) => this.of(symbol, token))
    return isParameter ? [occurrence(token, `local ${key}`, true)] : this.guess(token, space)
  }

  /** `head` is the index of the macro's name. */
  private inDefinition(
    tokens: readonly RawToken[],
    head: number,
    index: number,
    space: NameSpace,
  ): Occurrence[] {
    const token = tokens[index]
    const parameter = parameterIndex(tokens, head, this.name)
    if (parameter !== undefined)
      return [occurrence(token, `local ${placeKey(tokens[parameter])}`, parameter === index)]
    const symbols = [...(this.inBodies.get(tokens[head].text) ?? [])].filter(
      (symbol) => (symbol.kind === 'member') === (space === 'member'),
    )
    if (symbols.length === 0) return this.guess(token, space)
    return symbols.map((symbol) => this.of(symbol, token))
  }

  /** For text that the parser never saw: an unused macro, a branch of #if that is off, an error. */
  private guess(token: RawToken, space: NameSpace): Occurrence[] {
    if (this.macro) return [occurrence(token, this.macroBinding)]
    const pool = space === 'member' ? this.source.symbols : symbolsInScope(this.source, token)
    const fitting = pool.filter((each) => each.name === this.name && nameSpaceOf(each) === space)
    const isAmbiguous = space === 'member' && fitting.length > 1
    if (fitting.length > 0 && !isAmbiguous) return [this.of(fitting[0], token)]
    const binding = space === 'ordinary' ? linkedBinding(this.unit) : `unknown ${placeKey(token)}`
    return [occurrence(token, binding)]
  }

  private inAsmText({ file, line, column, text }: RawToken): Occurrence[] {
    const own = this.source.symbols.find(
      ({ name, scope, kind }) =>
        name === this.name && !scope && (kind === 'function' || kind === 'variable'),
    )
    return [...text.matchAll(ASM_WORD)]
      .filter(([word]) => word === this.name)
      .map(({ index }) => {
        const at = { file, line, column: column + index, length: this.name.length }
        if (/^ *\(/.test(text.slice(index + at.length)))
          return occurrence(at, `macro ${this.unit.name}`)
        return own ? this.of(own, at) : occurrence(at, linkedBinding(this.unit))
      })
  }

  private of(symbol: CSymbol, at: SourceLocation): Occurrence {
    const declares = placeKey(symbol.at) === placeKey(at)
    if (!symbol.external) {
      const index = this.source.symbols.indexOf(symbol)
      return occurrence(at, `symbol ${index} ${this.unit.name} ${this.file}`, declares)
    }
    // The linker gives another label to a C name that beta.uasm has too.
    const isApart = libraryFileDefining(this.name) === 'beta.uasm'
    return occurrence(at, linkedBinding(this.unit, isApart ? 'C' : undefined), declares)
  }

  private get macroBinding(): string {
    const isFromManifest = Object.hasOwn(this.unit.defines, this.name)
    return isFromManifest ? linkedBinding(this.unit) : `macro ${this.unit.name} ${this.file}`
  }

  /** A macro, and those that its body uses, directly or not. */
  private expandedBy(macro: MacroDefinition | undefined): Set<MacroDefinition> {
    const reached = new Set(macro ? [macro] : [])
    for (const { body } of reached) {
      const words = new Set(body.match(/[\w$]+/g))
      for (const other of this.source.macros) if (words.has(other.name)) reached.add(other)
    }
    return reached
  }
}

function parameterIndex(
  tokens: readonly RawToken[],
  head: number,
  name: string,
): number | undefined {
  if (!isPunctuator(tokens[head + 1], '(') || tokens[head + 1].spaced) return undefined
  for (let index = head + 2; !tokens[index].first && tokens[index].text !== ')'; index++)
    if (tokens[index].text === name) return index
  return undefined
}

function nameSpaceAfter(previous: string | undefined): NameSpace {
  if (previous === '.' || previous === '->') return 'member'
  if (previous === 'struct' || previous === 'union' || previous === 'enum') return 'tag'
  return previous === 'goto' ? 'label' : 'ordinary'
}

function nameSpaceOf({ kind }: CSymbol): NameSpace {
  return kind === 'member' || kind === 'tag' || kind === 'label' ? kind : 'ordinary'
}
