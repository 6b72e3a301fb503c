import { MAX_SOURCE_BYTES, SOURCE_TOO_LARGE } from './encoding'
import { baseName, folderOf, OutOfReach, pathIn, UnreadableFile, type FileSource } from './files'
import { looseName } from './source-names'

export type FoundFile =
  { path: string; text: string; warning?: string } | { problem: string; outOfReach?: boolean }

/** What came along when code was saved from a browser or copied from a chat, as a clause. */
export function wrappingOf(text: string): string | undefined {
  if (/^\s*<(?:!doctype html|html)/i.test(text)) {
    return 'it is a web page (HTML). Save the file itself, as plain text'
  }
  return /^\s*```/.test(text) ? 'it is within a Markdown fence. Delete the lines of ```' : undefined
}

/** Undefined when there is no such file. */
export function readSource(path: string, files: FileSource): FoundFile | undefined {
  try {
    const text = files.read(path)
    if (text === undefined) return undefined
    if (text.length > MAX_SOURCE_BYTES) throw new UnreadableFile(SOURCE_TOO_LARGE)
    const wrapping = wrappingOf(text)
    if (wrapping) throw new UnreadableFile(wrapping)
    return { path, text }
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error
    const problem = `Cannot read ${path}: ${error.message.replace(/\.$/, '')}.`
    return { problem, outOfReach: error instanceof OutOfReach }
  }
}

/**
 * `path` as its folders and file are really spelled. Listings decide, and not the file system's own
 * idea of equal names, so every system finds the same file and knows it by one path. A near miss is
 * never the file `except`.
 */
export function actualPath(path: string, files: FileSource, except?: string): string {
  let folder = ''
  for (const name of folderOf(path).split('/').filter(Boolean)) {
    const isFixed = name === '..' || name.startsWith('<')
    folder = pathIn(folder, isFixed ? name : spelled(name, files.folders(folder)))
  }
  const name = baseName(path)
  const names = files
    .list(folder)
    .filter((each) => each === name || pathIn(folder, each) !== except)
  return pathIn(folder, spelled(name, names))
}

function spelled(wanted: string, names: string[]): string {
  if (names.includes(wanted)) return wanted
  const loose = looseName(wanted)
  const similar = names.filter((name) => looseName(name) === loose).sort()
  return similar.find((name) => name.toLowerCase() === wanted.toLowerCase()) ?? similar[0] ?? wanted
}
