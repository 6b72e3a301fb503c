/** What a build is to do, from timeslice.json or from a lone source file. */
import type { Diagnostic, SourceLocation } from '../source/diagnostic'
import { baseName, folderOf, joinInside, LIBRARY_PREFIX, type FileSource } from '../source/files'
import { actualPath, readSource } from '../source/find-file'
import { isAssemblyPath, isCPath, isJsonPath } from '../source/source-names'
import { didYouMean } from '../source/suggestion'
import { MANIFEST_VERSION, type Manifest } from './manifest'
import { readManifest, type FieldPath } from './read-manifest'

export interface Plan {
  /** Its paths are resolved, and each names a readable source file. */
  manifest: Manifest
  /** Whether the project is one source file, without a timeslice.json. */
  lone: boolean
  locate(path: FieldPath): SourceLocation
}

export function startOf(file: string): SourceLocation {
  return { file, line: 1, column: 1, length: 1 }
}

export function errorAt(at: SourceLocation, message: string): Diagnostic {
  return { ...at, severity: 'error', message }
}

/** A plan, or why there is none. */
export function readPlan(entry: string, files: FileSource): Plan | Diagnostic[] {
  const found = readSource(entry, files) ?? { problem: `Cannot find ${entry}.` }
  if ('problem' in found) return [errorAt(startOf(entry), found.problem)]
  if (found.text.trim() === '') return [errorAt(startOf(entry), `${entry} is empty.`)]
  if (!isJsonPath(entry)) return lonePlan(entry)

  const { manifest, diagnostics, locate } = readManifest(entry, found.text)
  if (!manifest) return diagnostics
  const resolve = (written: string[], field: FieldPath): string[] => {
    const paths: string[] = []
    for (const [index, name] of written.entries()) {
      const inside = joinInside(name.startsWith(LIBRARY_PREFIX) ? '' : folderOf(entry), name)
      const path = inside && actualPath(inside, files)
      const problem = path
        ? problemWith(path, paths, files)
        : `${name} is outside the project's folder.`
      if (problem) diagnostics.push(errorAt(locate([...field, index]), problem))
      else if (path) paths.push(path)
    }
    return paths
  }
  manifest.kernel = resolve(manifest.kernel, ['kernel'])
  const names = new Set(['kernel'])
  for (const [index, program] of manifest.programs.entries()) {
    program.sources = resolve(program.sources, ['programs', index, 'sources'])
    if (names.has(program.name)) {
      const message = `The name '${program.name}' is taken. Give each program its own.`
      diagnostics.push(errorAt(locate(['programs', index, 'name']), message))
    }
    names.add(program.name)
  }
  return diagnostics.length > 0 ? diagnostics : { manifest, lone: false, locate }
}

function problemWith(path: string, earlier: string[], files: FileSource): string | undefined {
  if (/\p{Cc}/u.test(path)) return 'In JSON a \\ starts an escape. In a path, write / for it.'
  if (!isCPath(path) && !isAssemblyPath(path)) return `${path} must end in .c, .uasm or .asm.`
  if (earlier.includes(path)) return `${path} is listed twice.`
  const found = readSource(path, files)
  if (found) return 'problem' in found ? found.problem : undefined
  return `Cannot find ${path}.${didYouMean(baseName(path), files.list(folderOf(path)))}`
}

export function lonePlan(entry: string): Plan {
  const manifest: Manifest = {
    version: MANIFEST_VERSION,
    name: baseName(entry),
    kernel: [entry],
    defines: {},
    programs: [],
    machine: {},
    dialect: {},
  }
  return { manifest, lone: true, locate: () => startOf(entry) }
}
