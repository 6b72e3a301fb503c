/** Which of the library's headers declares a name, for advice in messages. */
import { baseName, folderOf } from '../source/files'
import { libraryTexts } from '../source/library'
import { LIBRARY_HEADERS } from '../source/includes'

/** At the start of a line: a macro, a typedef, or a function or variable. */
const DECLARED = /^#define (\w+)|^typedef [^;(]*?(\w+);|^\w[\w *]*?(\w+) ?[([;]/gm

let homes: Map<string, string> | undefined

function findHomes(): Map<string, string> {
  const found = new Map<string, string>()
  for (const [path, text] of Object.entries(libraryTexts)) {
    if (folderOf(path) !== LIBRARY_HEADERS) continue
    for (const [, macro, type, other] of text.matchAll(DECLARED)) {
      const name = macro ?? type ?? other
      if (!found.has(name)) found.set(name, baseName(path))
    }
  }
  return found
}

/** A sentence to append to a message, with its leading space, or nothing. */
export function headerAdvice(name: string): string {
  const header = (homes ??= findHomes()).get(name)
  return header && header !== 'kernel.h' ? ` Add #include <${header}> at the top of the file.` : ''
}
