import type { CSymbol } from '../compiler/c-index'
import { LIBRARY_HEADERS } from '../source/includes'
import type { UnitPlan } from '../project/unit-plans'
import { folderOf } from '../source/files'
import { counted } from '../source/format'
import { AssemblyNames } from './assembly-names'
import {
  definitionInC,
  LIBC,
  namedMacro,
  namedSymbol,
  readC,
  symbolsInScope,
  unitOfC,
  type CFile,
} from './c-names'
import type { Completions, Hover, Named, Position } from './contract'
import { covers, Cursor } from './cursor'
import { cDirectives, cKeywords } from './directives'
import { memberChain } from './member-chain'
import { fileNamed, type Reader } from './reader'
import { addressOfDefinition, valueOfSymbol } from './values'
import type { Workspace } from './workspace'

export class CReader implements Reader {
  readonly cursor: Cursor
  private readonly unit: UnitPlan
  private readonly source: CFile
  private targetSymbol: CSymbol | undefined

  constructor(
    private readonly workspace: Workspace,
    private readonly position: Position,
  ) {
    const { file } = position
    this.cursor = new Cursor(position, workspace.lines(file), 'c')
    this.unit = unitOfC(workspace, file)
    this.source = readC(workspace, this.unit, file)
  }

  target(): ReturnType<Reader['target']> {
    const include = this.source.includes.find(({ location }) => covers(location, this.position))
    if (include) return { named: fileNamed(include.path, 'c'), at: include.location }
    const named = /^\D/.test(this.cursor.word) ? this.namedWord() : undefined
    return named && { named, at: this.cursor.at }
  }

  facts({ name, kind, language, at }: Named): Hover['parts'] {
    const { workspace, unit } = this
    const { size, offset } = this.targetSymbol ?? {}
    const facts = [
      size && kind !== 'function' && kind !== 'constant' ? `${counted(size, 'byte')}.` : undefined,
      offset === undefined ? undefined : `Offset ${offset}.`,
      language === 'uasm' ? valueOfSymbol(workspace, unit, name) : undefined,
      language === 'c' && at && (kind === 'function' || kind === 'variable')
        ? addressOfDefinition(workspace, unit, name, at)
        : undefined,
    ]
    const text = facts.filter(Boolean).join(' ')
    return text ? [{ text }] : []
  }

  completions(): Completions {
    const { cursor, position } = this
    const [, opening, path] = /^\s*#\s*include\s*([<"])([^>"]*)$/.exec(cursor.typed) ?? []
    if (opening) {
      const folders = opening === '<' ? [LIBRARY_HEADERS] : [folderOf(position.file), '']
      const names = new Set(folders.flatMap((folder) => this.workspace.files.list(folder)))
      const items = [...names]
        .filter((name) => /\.h$/i.test(name))
        .map((name) => fileNamed(name, 'c'))
      return { from: position.column - path.length, items }
    }
    return {
      from: cursor.at.column,
      items: cursor.inCode && !/^\d/.test(cursor.word) ? this.offered() : [],
    }
  }

  forms(name: string): Named[] {
    const named = this.macroNamed(name) ?? this.describe(this.symbolNamed(name))
    return named?.parameters ? [named] : []
  }

  definitions(): Named[] {
    const { workspace, unit, source, position } = this
    const symbols = source.symbols.filter(
      ({ scope, kind, name }) => !scope && name && kind !== 'member' && kind !== 'parameter',
    )
    return [
      ...symbols.map((symbol) => namedSymbol(workspace, symbol)),
      ...source.macros
        .filter(({ body }) => body)
        .map((macro) => namedMacro(workspace, unit, macro)),
    ].filter(({ at }) => at?.file === position.file)
  }

  private namedWord(): Named | undefined {
    const { workspace, unit, cursor, position, source } = this
    const { word } = cursor
    if (!cursor.inCode)
      return /\b(?:__)?asm\w*\b/.test(cursor.typed) ? this.definitionElsewhere(word) : undefined
    const use = source.uses.find(
      ({ location, definition }) => definition.name === word && covers(location, position),
    )
    if (use) return namedMacro(workspace, unit, use.definition)
    const reference = source.references.find(
      ({ at, symbol }) => symbol.name === word && covers(at, position),
    )
    // The compiler has not seen a macro's body, a branch of #if that is off, or code past an error.
    const macro = reference ? undefined : this.macroNamed(word)
    if (macro) return macro
    const members = this.members()
    const symbol =
      reference?.symbol ??
      (members ? members.find(({ name }) => name === word) : this.symbolNamed(word))
    this.targetSymbol = symbol
    const declared = this.describe(symbol)
    if (members || (symbol && (symbol.defined || !symbol.external))) return declared
    const defined = this.definitionElsewhere(word)
    if (!defined || !declared) return defined ?? declared
    // In the C library a header says what a function is for, and its source only how it works.
    const about = defined.at?.file.startsWith(LIBC)
      ? (declared.about ?? defined.about)
      : (defined.about ?? declared.about)
    return {
      ...defined,
      about,
      signature:
        defined.language === 'c'
          ? defined.signature
          : `${defined.signature} // ${declared.signature}`,
    }
  }

  private definitionElsewhere(name: string): Named | undefined {
    const { workspace, unit } = this
    const inAssembly = new AssemblyNames(workspace, unit).all.findLast(
      (each) => each.name === name && !each.within,
    )
    const isOwn = inAssembly && !inAssembly.parameters && inAssembly.kind !== 'register'
    return (
      (isOwn ? inAssembly : undefined) ??
      definitionInC(workspace, unit, name) ??
      (this.cursor.inCode ? undefined : inAssembly)
    )
  }

  private offered(): Named[] {
    const { workspace, unit, cursor } = this
    const named = (symbols: CSymbol[]): Named[] =>
      symbols.map((symbol) => namedSymbol(workspace, symbol))
    if (/(?:^|\n)[ \t]*#[ \t]*$/.test(cursor.before)) return cDirectives
    const members = this.members()
    if (members) return named(members)
    const inScope = symbolsInScope(this.source, this.position)
    if (/\bgoto\s+$/.test(cursor.before))
      return named(inScope.filter(({ kind }) => kind === 'label'))
    const tag = /\b(struct|union|enum)\s+$/.exec(cursor.before)?.[1]
    if (tag)
      return named(
        inScope.filter(({ kind, declaration }) => kind === 'tag' && declaration.startsWith(tag)),
      )
    const all = [
      ...named(inScope.filter(isOrdinary)),
      ...this.source.macros.map((macro) => namedMacro(workspace, unit, macro)).reverse(),
      ...cKeywords,
    ]
    const seen = new Set<string>()
    // Names with two underscores are the system's, and only get in the way until they are asked for.
    return all.filter(
      ({ name }) =>
        (cursor.word.startsWith('_') || !name.startsWith('__')) &&
        !seen.has(name) &&
        seen.add(name),
    )
  }

  /** After `.` or `->`, the members that can follow. */
  private members(): CSymbol[] | undefined {
    const chain = memberChain(this.cursor.before)
    if (!chain) return undefined
    const [first = '', ...rest] = chain
    const last = rest.reduce(
      (owner, name) => owner?.members?.find((member) => member.name === name),
      this.symbolNamed(first),
    )
    // After a cast or in an initialiser the owner is not known, and any member may be meant.
    return last?.members ?? this.source.symbols.filter(({ kind }) => kind === 'member' && !last)
  }

  private symbolNamed(name: string): CSymbol | undefined {
    const candidates = symbolsInScope(this.source, this.position).filter(
      (symbol) => symbol.name === name,
    )
    return candidates.find(isOrdinary) ?? candidates[0]
  }

  private macroNamed(name: string): Named | undefined {
    const macro = this.source.macros.findLast((each) => each.name === name)
    return macro && namedMacro(this.workspace, this.unit, macro)
  }

  private describe(symbol: CSymbol | undefined): Named | undefined {
    return symbol && namedSymbol(this.workspace, symbol)
  }
}

function isOrdinary({ kind }: CSymbol): boolean {
  return kind !== 'tag' && kind !== 'label'
}
