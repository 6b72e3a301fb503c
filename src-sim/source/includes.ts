/** Finds the file that an `.include` or an `#include` means. */
import { findLookalike } from './characters'
import {
  baseName,
  folderOf,
  isAbsolutePath,
  isBuiltInPath,
  isOutsidePath,
  joinInside,
  joinPath,
  LIBRARY_PREFIX,
  type FileSource,
} from './files'
import { actualPath, readSource, type FoundFile } from './find-file'
import { isAssemblyPath, isHeaderPath } from './source-names'
import { didYouMean } from './suggestion'

export const LIBRARY_FOLDER = LIBRARY_PREFIX.slice(0, -1)
export const LIBRARY_HEADERS = `${LIBRARY_PREFIX}include`
/** Projects from before the library had these may have their own, and those still come first. */
const NEWER_HEADERS = ['float.h', 'math.h', 'setjmp.h', 'stdalign.h', 'stdnoreturn.h']

export interface Include {
  /** As written. */
  name: string
  /** `.include`, `#include "name"` or `#include <name>`. */
  form: 'assembly' | 'quoted' | 'angled'
}

/** `folders` are those of `-I`. As in gcc, they come after the includer's and before the library. */
export function findInclude(
  include: Include,
  includer: string,
  files: FileSource,
  folders: readonly string[] = [],
): FoundFile {
  const name = include.name.replaceAll('\\', '/')
  const { form } = include
  const usual = form === 'assembly' ? assemblyPaths(name, includer) : headerPaths(name, includer)
  const isSought = !isBuiltInPath(includer) && !isAbsolutePath(name)
  const given = isSought ? folders.map((folder) => joinPath(folder, name)) : []
  const paths =
    form === 'angled' ? [...given, ...usual] : [...usual.slice(0, 1), ...given, ...usual.slice(1)]
  // The library's own header comes first, but only under its exact name.
  const standard =
    form === 'angled' && !NEWER_HEADERS.includes(name) && paths.findLast(isBuiltInPath)
  const builtIn = standard && readSource(standard, files)
  if (builtIn && !given.some((path) => readSource(path, files))) return builtIn

  let outOfReach = false
  for (const path of new Set(paths)) {
    const found = readSource(isAbsolutePath(path) ? path : actualPath(path, files, includer), files)
    if (!found) continue
    if ('problem' in found && found.outOfReach) outOfReach = true
    else if (outOfReach && 'path' in found && isBuiltInPath(found.path)) {
      const warning =
        `${include.name} is outside the project's folder, so the built-in ${baseName(found.path)} ` +
        'is used in its place. To use your own, copy it into the folder.'
      return { ...found, warning }
    } else return found
  }
  const lookalike = findLookalike(name)
  if (lookalike) return { problem: `Cannot find ${include.name}. ${lookalike.message}` }
  const hint =
    outOfReach || paths.length === 0
      ? " An include cannot leave the project's folder."
      : didYouMean(baseName(name), namesNear(paths, form, files))
  return { problem: `Cannot find ${include.name} in the project or the library.${hint}` }
}

/** As written, then by its base name beside the includer, in the project's folder and the library. */
function assemblyPaths(name: string, includer: string): string[] {
  const inLibrary = joinPath(LIBRARY_FOLDER, baseName(name))
  if (isBuiltInPath(includer)) return [inLibrary]
  return [
    ...ownPaths(name, includer),
    ...ownPaths(baseName(name), includer),
    ...(isAbsolutePath(name) ? [name] : []),
    inLibrary,
  ]
}

/** Beside the includer, in the project's folder, then among the library's headers. */
function headerPaths(name: string, includer: string): string[] {
  if (isAbsolutePath(name)) return []
  const own = ownPaths(name, includer).filter(
    (path) => !isBuiltInPath(path) || isBuiltInPath(includer),
  )
  return [...own, ...[joinPath(LIBRARY_HEADERS, name)].filter(isBuiltInPath)]
}

/** Only the path from one of the user's own files can lead above the project's folder. */
function ownPaths(name: string, includer: string): string[] {
  const beside = joinPath(folderOf(includer), name)
  const stays = !isBuiltInPath(includer) || !isOutsidePath(beside)
  return [stays && beside, joinInside('', name)].flatMap((path) => path || [])
}

function namesNear(paths: string[], form: Include['form'], files: FileSource): string[] {
  return [...new Set(paths.filter((path) => !isAbsolutePath(path)).map(folderOf))]
    .flatMap((folder) => files.list(folder))
    .filter(form === 'assembly' ? isAssemblyPath : isHeaderPath)
}
