/** From the C files of one unit to assembly: read and check each, link them, and generate. */
import { hasErrors, type Diagnostic } from '../source/diagnostic'
import type { CompiledUnit, CompileRequest } from './contract'
import { generateUnit } from './generator/unit'
import { Labels } from './linker/labels'
import { modeMacro } from './linker/library'
import { link } from './linker/link'
import { readFile } from './parser/translation-unit'
import { ProgramSize } from './preprocessor/program-size'
import { Abandoned, Problems } from './problems'

export function compileUnit(request: CompileRequest): CompiledUnit {
  const { sources, files, mode, includeFolders } = request
  const defines = { ...request.defines, ...modeMacro(mode) }
  const size = new ProgramSize()
  const units = sources.map((file) => readFile({ file, files, defines, includeFolders }, size))
  const ofFiles = units.flatMap(({ diagnostics }) => diagnostics)
  const problems = new Problems()
  const diagnostics = (): Diagnostic[] => inOrder([...ofFiles, ...problems.diagnostics])
  try {
    const linked = link(request, units, problems)
    if (problems.errors === 0 && !hasErrors(ofFiles)) {
      const generated = generateUnit(request, linked.files, new Labels(linked, request), problems)
      const defined = new Set(linked.externals.keys())
      return { ...generated, defined, diagnostics: diagnostics() }
    }
  } catch (error) {
    if (!(error instanceof Abandoned)) throw error
  }
  const debug = { types: [], globals: [], functions: [] }
  return { diagnostics: diagnostics(), code: [], data: [], defined: new Set(), debug }
}

/** By file and line, without repeats from shared headers or warnings where there is an error. */
function inOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  const byPlace = new Map<string, Diagnostic>()
  for (const diagnostic of diagnostics) {
    const place = `${diagnostic.line} ${diagnostic.column} ${diagnostic.file}`
    if (byPlace.get(place)?.severity !== 'error') byPlace.set(place, diagnostic)
  }
  const files = [...new Set(diagnostics.map(({ file }) => file))]
  return [...byPlace.values()].sort(
    (a, b) =>
      files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  )
}
