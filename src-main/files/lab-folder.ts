import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { checkLabSize, isLabText, isTeachersOnly } from '@sim/classroom/labs/lab-files'
import { LAB_FILE } from '@sim/grader/format/lab-folder'
import type { FileTexts } from '@sim/source/files'
import { filesOnDisk } from './disk-files'
import { attempt } from './file-errors'
import { walkFolder } from './folder-walk'

export function isLabFolder(path: string): boolean {
  return existsSync(join(path, LAB_FILE))
}

/** A lab's text files. Its solution and its proof come only when asked for. */
export function readLabFolder(folder: string, { withSolution = false } = {}): FileTexts {
  if (!existsSync(folder)) throw new Error(`There is no folder ${folder}.`)
  if (!isLabFolder(folder)) throw new Error(`${folder} is not a lab: it has no ${LAB_FILE}.`)
  const paths = walkFolder(folder).files.filter(
    (path) => isLabText(path) && (withSolution || !isTeachersOnly(path)),
  )
  const disk = filesOnDisk(folder)
  const withFile = <Result>(path: string, use: (file: string) => Result): Result =>
    attempt(`read ${join(folder, path)}`, () => use(join(folder, path)))
  checkLabSize(
    folder,
    paths.map((path) =>
      withFile(path, (file) => statSync(file, { throwIfNoEntry: false })?.size ?? 0),
    ),
  )
  return Object.fromEntries(
    paths.map((path) => [path, withFile(path, () => disk.read(path) ?? '')]),
  )
}
