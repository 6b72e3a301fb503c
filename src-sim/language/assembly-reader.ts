import { LIBRARY_FOLDER } from '../source/includes'
import { isAssemblyPath } from '../source/source-names'
import { instructionOf } from '../isa/decode'
import { instructionNamed } from '../isa/instructions'
import type { UnitPlan } from '../project/unit-plans'
import { baseName, folderOf } from '../source/files'
import { AssemblyNames, parsed, REGISTER, unitOfAssembly } from './assembly-names'
import { definitionInC, externalsOf } from './c-names'
import type { Completions, Hover, Named, Position } from './contract'
import { covers, Cursor } from './cursor'
import { assemblyDirectives, assemblyOptions, linkerNames } from './directives'
import { fieldTable, wordsOfLine, wordTable } from './encoding'
import { fileNamed, type Reader } from './reader'
import { addressOfDefinition, valueOfSymbol } from './values'
import type { Workspace } from './workspace'

export class AssemblyReader implements Reader {
  readonly cursor: Cursor
  private readonly unit: UnitPlan
  private readonly names: AssemblyNames

  constructor(
    private readonly workspace: Workspace,
    private readonly position: Position,
  ) {
    const { file } = position
    this.cursor = new Cursor(position, workspace.lines(file), parsed(workspace, file).style)
    this.unit = unitOfAssembly(workspace, file)
    this.names = new AssemblyNames(workspace, this.unit)
  }

  target(): ReturnType<Reader['target']> {
    const { cursor, workspace, unit } = this
    const include = this.names.includes.find(({ location }) => covers(location, this.position))
    if (include) return { named: fileNamed(include.path, 'uasm'), at: include.location }
    if (!cursor.inCode || !cursor.word) return undefined
    const pool = this.inOptions() ? assemblyOptions : [...this.visible(), ...assemblyDirectives]
    const candidates = pool.filter(({ name }) => name === cursor.word)
    const operands = cursor.operandsOfWord()
    const named =
      candidates.find(({ parameters }) => parameters?.length === operands) ??
      candidates.at(-1) ??
      definitionInC(workspace, unit, cursor.word)
    return named && { named, at: cursor.at }
  }

  facts(named: Named): Hover['parts'] {
    const { workspace, unit } = this
    const { name, kind, language, at } = named
    if (language === 'uasm' && named.parameters) return this.encoding(name)
    const segment = this.names.all.find((each) => each === named)?.segment
    const text =
      language === 'c' && at
        ? addressOfDefinition(workspace, unit, name, at)
        : kind === 'label' || kind === 'constant'
          ? valueOfSymbol(workspace, unit, name, segment)
          : undefined
    return text ? [{ text }] : []
  }

  completions(): Completions {
    const { cursor, workspace, position } = this
    const path = /\.include\s+"?([^"\s]*)$/.exec(cursor.typed)?.[1]
    if (path !== undefined) {
      const paths = [folderOf(position.file), LIBRARY_FOLDER].flatMap((folder) =>
        workspace.files.list(folder),
      )
      const others = [...new Set(paths)].filter(
        (name) => isAssemblyPath(name) && name !== baseName(position.file),
      )
      return {
        from: position.column - path.length,
        items: others.map((name) => fileNamed(name, 'uasm')),
      }
    }
    return {
      from: cursor.at.column,
      items: cursor.inCode && !/^\d/.test(cursor.word) ? this.offered() : [],
    }
  }

  forms(name: string): Named[] {
    return this.visible()
      .filter((each) => each.name === name && each.parameters)
      .reverse()
  }

  definitions(): Named[] {
    return this.names.all.filter(
      ({ at, within, kind }) => at.file === this.position.file && !within && kind !== 'register',
    )
  }

  private offered(): Named[] {
    const { cursor } = this
    if (this.inOptions()) return assemblyOptions
    if (/\.(?:macro|segment)[ \t]+$/.test(cursor.before)) return []
    const names = this.visible().filter(({ name }) => !name.startsWith('@'))
    const inExpression =
      cursor.enclosingCall() !== undefined || /[-+*/%&|=<>~(][ \t]*$/.test(cursor.before)
    if (!inExpression)
      return [...names.filter(({ parameters }) => parameters).reverse(), ...assemblyDirectives]
    // Each register has two names, and one case is enough to offer.
    const lower = /^[a-z]/.test(cursor.word)
    const values = names.filter(
      ({ name, parameters }) =>
        !parameters && (!REGISTER.test(name) || lower === /^[a-z]/.test(name)),
    )
    const registers = values.filter(({ kind }) => kind === 'register').reverse()
    return [
      ...registers,
      ...values.filter(({ kind }) => kind !== 'register'),
      ...externalsOf(this.workspace, this.unit),
    ]
  }

  private inOptions(): boolean {
    return /\.options[ \t][\w \t]*$/.test(this.cursor.before)
  }

  private visible(): Named[] {
    const { workspace, unit } = this
    const own = this.names.visibleAt(this.position)
    if (workspace.plan?.lone) return own
    const defines = Object.entries(unit.defines).map(([name, value]): Named => ({
      name,
      kind: 'constant',
      language: 'uasm',
      signature: `${name} = ${value}`,
      about: 'From timeslice.json.',
      at: workspace.placeOfDefine(unit, name),
    }))
    return [...own, ...defines, ...linkerNames]
  }

  private encoding(name: string): Hover['parts'] {
    const { assembled, origin = 0 } = this.workspace.linked(this.unit) ?? {}
    const set = { branchOpcodes: assembled?.assembly.branches }
    const words = assembled ? wordsOfLine(assembled.assembly, origin, this.position) : []
    const only = words.length === 1 && instructionOf(words[0].word, set)
    const instruction = instructionNamed(name) ?? only
    const parts: Hover['parts'] = []
    if (instruction) {
      const word = instruction === only ? words[0].word : undefined
      parts.push({ text: fieldTable(instruction, set, word), language: 'plaintext' })
    }
    if (words.length > 0) parts.push({ text: wordTable(words, set), language: 'uasm' })
    return parts
  }
}
