/** What the built-in assembly files define, for hints and for the editor. */
import { LIBRARY_PREFIX } from '../source/files'
import { libraryTexts } from '../source/library'
import { isAssemblyPath } from '../source/source-names'
import { parseFile } from './parser'

export const BETA_PATH = `${LIBRARY_PREFIX}beta.uasm`

let homes: Map<string, string> | undefined

/** The library file, such as `beta.uasm`, that defines a macro or symbol. */
export function libraryFileDefining(name: string): string | undefined {
  homes ??= new Map(
    Object.entries(libraryTexts)
      .filter(([path]) => isAssemblyPath(path))
      .flatMap(([path, text]) => [...parseFile(path, text).statements])
      .filter((statement) => statement.kind === 'macro' || statement.kind === 'assign')
      .map((statement) => [statement.name, statement.at.file.slice(LIBRARY_PREFIX.length)]),
  )
  return homes.get(name)
}
