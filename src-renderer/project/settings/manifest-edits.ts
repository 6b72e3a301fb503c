/** Changes to timeslice.json that keep its comments and the rest of its layout. */
import type { Manifest } from '@sim/project/manifest'
import { baseName } from '@sim/source/files'
import { isAssemblyPath, isCPath } from '@sim/source/source-names'
import { applyEdits, modify, type JSONPath } from 'jsonc-parser'
import type { Field, FieldValue } from './fields'

const FORMATTING = { formattingOptions: { insertSpaces: true, tabSize: 2 } }

function withValue(text: string, path: JSONPath, value: unknown): string {
  return applyEdits(text, modify(text, path, value, FORMATTING))
}

export function valueOf(manifest: Manifest, { path }: Field): FieldValue {
  const value = path[0] === 'machine' ? manifest.machine[path[1]] : manifest.dialect[path[1]]
  return value === 'auto' || value === 'branches' ? undefined : value
}

export function withField(text: string, field: Field, value: FieldValue): string {
  return withValue(text, field.path, value)
}

/** Sources that no part of the project lists, and that no other file mentions, as an include does. */
export function unlistedSources(manifest: Manifest, files: Record<string, string>): string[] {
  const listed = [...manifest.kernel, ...manifest.programs.flatMap(({ sources }) => sources)]
  const included = (path: string): boolean =>
    Object.values(files).some((text) =>
      (text.match(/^\s*[.#]\s*include.*$/gm) ?? []).some((line) => line.includes(baseName(path))),
    )
  return Object.keys(files)
    .filter(
      (path) =>
        (isCPath(path) || isAssemblyPath(path)) && !listed.includes(path) && !included(path),
    )
    .sort()
}

export function withSource(
  text: string,
  manifest: Manifest,
  path: string,
  role: 'kernel' | 'program',
): string {
  const APPEND = -1
  if (role === 'kernel') return withValue(text, ['kernel', APPEND], path)
  const names = manifest.programs.map(({ name }) => name)
  let number = names.length
  while (names.includes(`P${number}`)) number++
  const hasOwnConsoles = manifest.programs.some(({ console }) => console > 0)
  const program = {
    name: `P${number}`,
    sources: [path],
    console: hasOwnConsoles ? names.length : 0,
  }
  return withValue(text, ['programs', APPEND], program)
}
