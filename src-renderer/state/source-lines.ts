/** The machine numbers lines as they were when it was built. The editor's text may have changed since. */
import type { SourceLine } from '@sim/source/diagnostic'
import { baseName, splitLines } from '@sim/source/files'
import { documentOf, fileOf, textOf } from './documents'
import { followLine } from './follow-line'
import { useMachine } from './machine'

/** A line of the machine's, in the editor. Undefined if it has been removed. Reactive. */
export function asShown({ file, line }: SourceLine): SourceLine | undefined {
  const texts = editedTexts(file)
  const shown = texts ? follow(texts.built, texts.now, line) : line
  return shown === undefined ? undefined : { file: documentOf(file), line: shown }
}

/** A line of a document, in the machine. Undefined if the machine does not have it. Reactive. */
export function asBuilt(place: SourceLine): SourceLine | undefined {
  const file = fileOf(place.file)
  if (documentOf(file) !== place.file) return undefined
  const texts = editedTexts(file)
  const line = texts ? follow(texts.now, texts.built, place.line) : place.line
  return line === undefined ? undefined : { file, line }
}

/** `kernel.c:12`, as the editor numbers it now. Reactive. */
export function shownPlace(built: SourceLine): string {
  return `${baseName(built.file)}:${asShown(built)?.line ?? `${built.line} (removed)`}`
}

/** A message of the emulator's, with each `kernel.c:12` in it as the editor numbers it now. */
export function withShownPlaces(message: string): string {
  const files = Object.keys(useMachine().sources)
  return message.replace(/([^\s:(]+):(\d+)/g, (place, name: string, line: string) => {
    const named = files.filter((file) => baseName(file) === name)
    return named.length === 1 ? shownPlace({ file: named[0], line: Number(line) }) : place
  })
}

function editedTexts(file: string): { built: string[]; now: string[] } | undefined {
  const { foreign, differing, sources } = useMachine()
  if (foreign.includes(file) || !differing.includes(file)) return undefined
  return { built: splitLines(sources[file]), now: splitLines(textOf(file) ?? '') }
}

/** A line that was changed in place is still the same line. */
function follow(from: string[], to: string[], line: number): number | undefined {
  if (line > from.length) return undefined
  const found = followLine(from, to, line)
  return found.exact || from.length === to.length ? found.line : undefined
}
