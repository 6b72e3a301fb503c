import { baseName, isOutsidePath, type FileTexts } from '@sim/source/files'
import { isAssemblyPath, isCPath, looseName } from '@sim/source/source-names'

const INCLUDE = /^[ \t]*(?:\.|#[ \t]*)include[ \t]*["<]?([^">\s]+(?: [^">\n]*(?=[">]))?)/gm

function nameOf(path: string): string {
  return looseName(baseName(path.replaceAll('\\', '/')))
}

/**
 * Whether a file beside a lone program is another program, rather than a part of one. It goes by the
 * text, so that it also holds while nothing builds.
 */
export function isLoneProgram(path: string, files: FileTexts): boolean {
  if (!Object.hasOwn(files, path) || isOutsidePath(path) || nameOf(path) === 'beta') return false
  const canRun = isCPath(path)
    ? /\bmain\s*\(/.test(files[path])
    : isAssemblyPath(path) && files[path].trim() !== ''
  const includesIt = (text: string): boolean =>
    [...text.matchAll(INCLUDE)].some(([, name]) => nameOf(name) === nameOf(path))
  return canRun && !Object.values(files).some(includesIt)
}
