/** What a file is, by its name, allowing for what browsers, editors and course sites add to names. */
import { ANSWERS_FILE } from '../../grader/format/answers'
import { STUDENT_FILE } from '../../grader/student'
import { MANIFEST_FILE } from '../../project/manifest'
import {
  isAssemblyPath,
  isCPath,
  isHeaderPath,
  looseName,
  withoutTextEnding,
} from '../../source/source-names'
import type { Listing } from './entry'

/** As in `kernel (1).c`, `kernel-1.c`, `kernel 2.c` and `kernel - Copy.c`. */
const COPY_MARK = /(?: ?\(\d+\)|[- ]\d+|(?: -)? copy){1,3}(?=\.[^.]+$)/i
const ARCHIVE = /\.(zip|rar|7z|tar|tgz|gz|bz2|xz)$/i
const CLUTTER = /^(\.|(__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$)/

export const CLUTTER_REASON = 'it is hidden, or made by a tool'

/** The names that a file of this name may have had before it was handed in. */
function earlierNames(name: string): string[] {
  const steps = [withoutCopyMark, withoutTextEnding, withoutCopyMark, withoutSecondEnding]
  const names = [name]
  for (const step of steps) names.push(...names.map(step))
  return [...new Set(names)]
}

const withoutCopyMark = (name: string): string => name.replace(COPY_MARK, '')
const withoutSecondEnding = (name: string): string => name.replace(/(\.\w+)\1$/, '$1')

export function isCopyOf(name: string, original: string): boolean {
  const wanted = looseName(original)
  return (
    sourceKind(name) === sourceKind(original) &&
    earlierNames(name).some((each) => looseName(each) === wanted)
  )
}

/** Undefined for what is no source file. */
export function sourceKind(name: string): 'c' | 'h' | 'uasm' | undefined {
  const plain = withoutCopyMark(name)
  if (isAssemblyPath(plain)) return 'uasm'
  return isCPath(plain) ? 'c' : isHeaderPath(plain) ? 'h' : undefined
}

export function isManifest(name: string): boolean {
  return isCopyOf(name, MANIFEST_FILE)
}

export const DATA_FILES = [MANIFEST_FILE, ANSWERS_FILE, STUDENT_FILE]

export function isProjectFile(name: string): boolean {
  return sourceKind(name) !== undefined || DATA_FILES.some((file) => isCopyOf(name, file))
}

export function isZip(name: string): boolean {
  return /\.zip$/i.test(name)
}

export function isArchive(name: string): boolean {
  return ARCHIVE.test(name)
}

export function isClutter({ name }: Listing): boolean {
  return CLUTTER.test(name)
}

export function withoutEnding(name: string): string {
  return name.replace(/(?<=.)(\.(zip|rar|7z|tar|tgz|gz|bz2|xz|c|h|u?asm|txt))+$/i, '')
}
