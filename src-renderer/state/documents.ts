/**
 * The editor shows documents by path: the project's files, and read-only ones from the library, from
 * a build, or from a loaded machine whose sources are not the project's.
 */
import { isBuiltInPath, isOutsidePath } from '@sim/source/files'
import { libraryTexts } from '@sim/source/library'
import { isAssemblyPath, isCPath, isHeaderPath, isJsonPath } from '@sim/source/source-names'
import { useMachine } from './machine'
import { useProject } from './project'

const MACHINE_PREFIX = '<machine>/'

function own(texts: Record<string, string>, path: string): string | undefined {
  return Object.hasOwn(texts, path) ? texts[path] : undefined
}

/** Reactive. Undefined when there is no such document. */
export function textOf(path: string): string | undefined {
  const { sources, foreign } = useMachine()
  if (path.startsWith(MACHINE_PREFIX)) {
    return foreign.includes(fileOf(path)) ? sources[fileOf(path)] : undefined
  }
  if (isBuiltInPath(path)) return own(sources, path) ?? own(libraryTexts, path)
  return own(useProject().files, path)
}

export function isReadOnly(path: string): boolean {
  return path.startsWith(MACHINE_PREFIX) || isBuiltInPath(path) || isOutsidePath(path)
}

/** The document that shows a file named by the loaded machine's debug information. Reactive. */
export function documentOf(file: string): string {
  return useMachine().foreign.includes(file) ? MACHINE_PREFIX + file : file
}

/** The inverse of `documentOf`. */
export function fileOf(path: string): string {
  return path.startsWith(MACHINE_PREFIX) ? path.slice(MACHINE_PREFIX.length) : path
}

/** The loaded machine's own files that the project does not have as they are. */
export function machineDocuments(): string[] {
  return useMachine().foreign.map(documentOf).sort()
}

/** A path without its `<…>/` prefix. */
export function labelOf(path: string): string {
  return path.replace(/^<\w+>\//, '')
}

export function languageOf(
  path: string,
): 'uasm' | 'c' | 'json' | 'yaml' | 'markdown' | 'plaintext' {
  if (isAssemblyPath(path)) return 'uasm'
  if (isCPath(path) || isHeaderPath(path)) return 'c'
  if (/\.ya?ml$/i.test(path)) return 'yaml'
  if (/\.md$/i.test(path)) return 'markdown'
  return isJsonPath(path) ? 'json' : 'plaintext'
}
