import { BETA } from '../../project/testing/builds'
import { splitLines, type FileTexts } from '../../source/files'
import type { Position } from '../contract'
import { Workspace } from '../workspace'

export const CURSOR = '‸'
export const open = (files: FileTexts): Workspace =>
  new Workspace({ entry: Object.keys(files)[0], files })

/** A string is a lone main.uasm that includes beta.uasm. One of the files holds the cursor. */
export function at(sources: string | FileTexts): [Workspace, Position] {
  const files = typeof sources === 'string' ? { 'main.uasm': BETA + sources } : sources
  const file = Object.keys(files).find((name) => files[name].includes(CURSOR))!
  const before = splitLines(files[file].split(CURSOR)[0])
  const position = { file, line: before.length, column: before.at(-1)!.length + 1 }
  return [open({ ...files, [file]: files[file].replace(CURSOR, '') }), position]
}
