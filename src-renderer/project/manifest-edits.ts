/** Changes to timeslice.json that keep its comments and the rest of its layout. */
import { MAX_CONSOLES } from '@sim/isa/architecture'
import type { ProgramSettings } from '@sim/project/manifest'
import { joinInside } from '@sim/source/files'
import { isAssemblyPath, isCPath } from '@sim/source/source-names'
import {
  applyEdits,
  findNodeAtLocation,
  modify,
  parse,
  parseTree,
  type JSONPath,
} from 'jsonc-parser'

const FORMATTING = { formattingOptions: { insertSpaces: true, tabSize: 2 } }
export const APPEND = -1

export type WrittenProgram = Partial<ProgramSettings> & Pick<ProgramSettings, 'sources'>

export function isBuildable(path: string): boolean {
  return isCPath(path) || isAssemblyPath(path)
}

/** As it is written, without defaults. */
export function valueAt(text: string, path: JSONPath): unknown {
  return path.reduce((owner, key) => owner?.[key], parse(text))
}

export function listAt(text: string, path: JSONPath): unknown[] {
  const list = valueAt(text, path)
  return Array.isArray(list) ? list : []
}

export function programsIn(text: string): WrittenProgram[] {
  return listAt(text, ['programs']).map((program, index) => ({
    ...(program as object),
    sources: listAt(text, ['programs', index, 'sources']).map(String),
  }))
}

/** Undefined takes a field out. */
export function withValue(text: string, path: JSONPath, value: unknown): string {
  // A value that takes another's place needs no new layout.
  const replaces = value !== undefined && valueAt(text, path) !== undefined
  return applyEdits(text, modify(text, path, value, replaces ? {} : FORMATTING))
}

/** `modify` would leave a stray character after the last item of a list on one line. */
export function withoutItem(text: string, list: JSONPath, index: number): string {
  const root = parseTree(text)
  const node = root && findNodeAtLocation(root, list)
  const [before, item, after] = [index - 1, index, index + 1].map((at) => node?.children?.[at])
  if (!node || !item) return text
  const cut = (start: number, end: number): string => text.slice(0, start) + text.slice(end)
  if (after) return cut(item.offset, after.offset)
  if (before) return cut(before.offset + before.length, item.offset + item.length)
  return cut(node.offset + '['.length, node.offset + node.length - ']'.length)
}

export function withProgram(text: string, source: string): string {
  const programs = programsIn(text)
  let number = programs.length
  while (programs.some(({ name }) => name === `P${number}`)) number++
  const consoles = programs.map(({ console = 0 }) => console)
  const haveTheirOwn = consoles.some((console) => console > 0)
  const console = haveTheirOwn ? Math.min(Math.max(...consoles) + 1, MAX_CONSOLES - 1) : 0
  return withValue(text, ['programs', APPEND], { name: `P${number}`, sources: [source], console })
}

/** With a file under a new name, or without it. A program that loses its last file goes too. */
export function withFileReplaced(text: string, from: string, to: string | undefined): string {
  const programs = programsIn(text).map((_, index) => ['programs', index, 'sources'])
  let edited = text
  for (const list of [['kernel'], ...programs.reverse()]) {
    const paths = listAt(edited, list)
    const index = paths.findIndex((path) => joinInside('', String(path)) === from)
    if (index < 0) continue
    if (to !== undefined && isBuildable(to)) edited = withValue(edited, [...list, index], to)
    else if (paths.length > 1 || list[0] === 'kernel') edited = withoutItem(edited, list, index)
    else edited = withoutItem(edited, ['programs'], Number(list[1]))
  }
  return edited
}
