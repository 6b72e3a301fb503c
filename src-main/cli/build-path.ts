import { existsSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative } from 'node:path'
import { buildProject } from '@sim/project/build'
import { MANIFEST_FILE } from '@sim/project/manifest'
import type { BuildOptions, Program } from '@sim/project/program'
import type { Diagnostic } from '@sim/source/diagnostic'
import { isBuiltInPath, type FileSource } from '@sim/source/files'
import { actualPath } from '@sim/source/find-file'
import { renderDiagnostics } from '@sim/source/render-diagnostic'
import { attempt } from '../files/file-errors'
import { filesAndSourcesAbove, filesOnDisk } from '../files/disk-files'

/** Where a path given on the command line has its files. */
export interface ProjectPlace {
  /** As the user would write it, so that an editor can follow a message to its file. */
  root: string
  entry: string
}

export function placeOf(path: string): ProjectPlace {
  const isFolder = attempt(`read ${path}`, () => statSync(path).isDirectory())
  if (isFolder) {
    const entry = actualPath(MANIFEST_FILE, filesOnDisk(path))
    if (existsSync(join(path, entry))) return { root: path, entry }
    throw new Error(`${path} is a folder with no ${MANIFEST_FILE}. Name a source file in it.`)
  }
  // A link that the user names is theirs to follow; the project is where it leads.
  const real = realpathSync(path)
  const linked = dirname(real) !== realpathSync(dirname(path))
  const file = !linked ? path : isAbsolute(path) ? real : relative('.', real)
  return { root: dirname(file), entry: basename(file) }
}

/** Prints errors and warnings on standard error. Gives no program when there is an error. */
export function buildPlace(place: ProjectPlace, options?: BuildOptions): Program | undefined {
  const files = filesAndSourcesAbove(place.root)
  const { program, diagnostics } = buildProject(place.entry, files, options)
  printDiagnostics(diagnostics, files, place.root)
  return program
}

export function printDiagnostics(diagnostics: Diagnostic[], files: FileSource, root: string): void {
  const shownPath = (file: string): string => (isBuiltInPath(file) ? file : join(root, file))
  if (diagnostics.length > 0) console.error(renderDiagnostics(diagnostics, files, shownPath))
}
