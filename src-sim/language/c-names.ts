/** The names in a unit's C files, and in the C library. */
import { indexC, type CIndex, type CSymbol } from '../compiler/c-index'
import { modeMacro } from '../compiler/linker/library'
import { preprocess, type Preprocessed } from '../compiler/preprocessor/preprocess'
import type { MacroDefinition } from '../compiler/preprocessor/token'
import { FileCache } from '../project/file-cache'
import { isCPath } from '../source/source-names'
import { macrosOf, type UnitPlan } from '../project/unit-plans'
import type { SourceLine } from '../source/diagnostic'
import { LIBRARY_PREFIX } from '../source/files'
import { commentOn } from './comments'
import type { Named, NameKind } from './contract'
import type { Workspace } from './workspace'

export type CFile = CIndex & Pick<Preprocessed, 'macros' | 'uses' | 'includes'>

const CACHED_CHARACTERS = 2 << 20
export const LIBC = `${LIBRARY_PREFIX}libc`
const KINDS: Record<CSymbol['kind'], NameKind> = {
  function: 'function',
  variable: 'variable',
  parameter: 'variable',
  typedef: 'type',
  tag: 'type',
  member: 'member',
  enumerator: 'constant',
  label: 'label',
}

const indexed = new FileCache<CFile>(CACHED_CHARACTERS, ({ references }) => 10 * references.length)

/** One file with its headers, as the unit would compile it. */
export function readC(workspace: Workspace, unit: UnitPlan, file: string): CFile {
  const defines = { ...macrosOf(unit), ...modeMacro(unit.mode) }
  return indexed.get(JSON.stringify([file, defines]), workspace.files, (files) => {
    const { tokens, macros, uses, includes } = preprocess({ file, files, defines })
    return { ...indexC(tokens), macros, uses, includes }
  })
}

/** What can be named on a line, the innermost first. Members are not among them. */
export function symbolsInScope(source: CFile, { file, line }: SourceLine): CSymbol[] {
  const symbols = source.symbols.filter(({ name, kind }) => name && kind !== 'member')
  const locals = symbols.filter(
    ({ scope, at, kind }) =>
      scope &&
      at.file === file &&
      scope.startLine <= line &&
      line <= scope.endLine &&
      (at.line <= line || kind === 'label'),
  )
  return [
    ...locals.reverse(),
    ...symbols.filter(({ scope, kind }) => !scope && kind !== 'parameter').reverse(),
  ]
}

/** The unit that compiles a C file, or that includes a header. */
export function unitOfC(workspace: Workspace, file: string): UnitPlan {
  return workspace.unitOf(file, (unit) =>
    unit.sources
      .filter(isCPath)
      .some((source) => readC(workspace, unit, source).includes.some(({ path }) => path === file)),
  )
}

export function isCOrHeader(path: string): boolean {
  return /\.[ch]$/i.test(path)
}

/** The sources of the C library in which a name is written. */
export function libraryFilesMentioning(workspace: Workspace, name: string): string[] {
  const library = workspace.files.list(LIBC).map((file) => `${LIBC}/${file}`)
  return library.filter((file) => isCPath(file) && workspace.text(file).includes(name))
}

export function namedSymbol(workspace: Workspace, { name, kind, declaration, at }: CSymbol): Named {
  return {
    name,
    kind: KINDS[kind],
    language: 'c',
    signature: declaration,
    about: kind === 'parameter' ? undefined : commentOn(workspace.lines(at.file), at.line),
    at: { file: at.file, line: at.line, column: at.column, length: at.length },
    parameters: kind === 'function' ? parametersIn(declaration, name) : undefined,
  }
}

export function namedMacro(workspace: Workspace, unit: UnitPlan, macro: MacroDefinition): Named {
  const { name, parameters, body, location } = macro
  const head = parameters ? `${name}(${parameters.join(', ')})` : name
  const fromManifest = Object.hasOwn(unit.defines, name) ? 'From timeslice.json.' : undefined
  return {
    name,
    kind: parameters ? 'macro' : 'constant',
    language: 'c',
    signature: `#define ${head} ${body.slice(0, 400)}`.trim(),
    about: location ? commentOn(workspace.lines(location.file), location.line) : fromManifest,
    at: location ?? workspace.placeOfDefine(unit, name),
    parameters,
  }
}

/** The functions and variables that the unit's C defines for all of its files. */
export function externalsOf(workspace: Workspace, unit: UnitPlan): Named[] {
  return unit.sources.filter(isCPath).flatMap((file) => externalsIn(workspace, unit, file))
}

/** The definition that the linker would choose: the unit's own, or else the library's. */
export function definitionInC(
  workspace: Workspace,
  unit: UnitPlan,
  name: string,
): Named | undefined {
  for (const file of [
    ...unit.sources.filter(isCPath),
    ...libraryFilesMentioning(workspace, name),
  ]) {
    const found = externalsIn(workspace, unit, file).find((each) => each.name === name)
    if (found) return found
  }
  return undefined
}

function externalsIn(workspace: Workspace, unit: UnitPlan, file: string): Named[] {
  return readC(workspace, unit, file)
    .symbols.filter(({ external, defined }) => external && defined)
    .map((symbol) => namedSymbol(workspace, symbol))
}

/** `int f(int a, char *b)` has `int a` and `char *b`. */
function parametersIn(declaration: string, name: string): string[] {
  const parameters = ['']
  let depth = 0
  for (const character of declaration.slice(declaration.indexOf(`${name}(`) + name.length + 1)) {
    if (character === '(') depth++
    if (character === ')' && depth-- === 0) break
    if (character === ',' && depth === 0) parameters.push('')
    else parameters[parameters.length - 1] += character
  }
  return parameters.map((text) => text.trim()).filter((text) => text !== '' && text !== 'void')
}
