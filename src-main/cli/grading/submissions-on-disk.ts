import { existsSync, lstatSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { MAX_ZIP_BYTES, unpackSubmission } from '@sim/grader/submission'
import { Allowance, gatherSubmission, ZIP, type Submission } from '@sim/grader/submitted-files'
import { MANIFEST_FILE } from '@sim/project/manifest'
import { readBounded } from '../../files/bounded-read'
import { filesOnDisk } from '../../files/disk-files'
import { attempt } from '../../files/file-errors'
import { folderEntries, type FolderEntry } from '../../files/folder-entries'
import { walkFolder } from '../../files/folder-walk'

const SOURCE = /\.(c|u?asm)$/i
/** All of them count as handed in, so that no student drops out of the marks unnoticed. */
const ARCHIVE = /\.(zip|rar|7z|tar|tgz|gz|bz2|xz)$/i

export interface SubmissionPlace {
  dir: string
  /** Why it must not be read. */
  refusal?: string
}

/** A project's folder or a zip is one submission. Any other folder holds one in each entry. */
export function submissionsAt(path: string): SubmissionPlace[] {
  const entries = entriesOf(path)
  if (entries.some(({ name }) => name === MANIFEST_FILE)) return [{ dir: path }]
  const handedIn = entries.filter((entry) => !entry.isFile() || ARCHIVE.test(entry.name))
  const holdsProjects = handedIn.some(
    ({ name }) => ZIP.test(name) || existsSync(join(path, name, MANIFEST_FILE)),
  )
  const holdsSources = entries.some(({ name }) => SOURCE.test(name))
  if (handedIn.length === 0 || (holdsSources && !holdsProjects)) return [{ dir: path }]
  return handedIn.map((entry) => ({
    dir: join(path, entry.name),
    // A link could pass another student's work off as this one's.
    refusal: entry.isSymbolicLink() ? 'It is a symbolic link, which is not followed.' : undefined,
  }))
}

/** None for what is no folder: reading it as a submission will say what is wrong. */
function entriesOf(folder: string): FolderEntry[] {
  return folderEntries(folder)
    .filter(({ name }) => !/^(\.|__MACOSX$)/.test(name))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
}

/** Throws an Error that says why the folder, zip or source file cannot be graded. */
export function readSubmission(path: string): Submission {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (stats?.isDirectory()) return readFolder(path)
  if (stats && basename(path) === MANIFEST_FILE) return readFolder(dirname(path))
  if (stats && SOURCE.test(path)) return readFiles(dirname(path), [basename(path)])
  return readZip(path)
}

function readFolder(folder: string): Submission {
  const { files } = walkFolder(folder)
  // Course sites put each student's upload in a folder of its own.
  const zips = entriesOf(folder).filter((entry) => entry.isFile() && ZIP.test(entry.name))
  if (zips.length === 0 || files.some((file) => SOURCE.test(file))) return readFiles(folder, files)
  if (zips.length === 1) return readZip(join(folder, zips[0].name))
  throw new Error(`It holds more than one zip: ${zips[0].name} and ${zips[1].name}.`)
}

function readFiles(folder: string, files: string[]): Submission {
  const disk = filesOnDisk(folder)
  const allowance = new Allowance()
  return gatherSubmission((wanted) =>
    files.filter(wanted).map((file) => {
      allowance.take(lstatSync(join(folder, file)).size)
      return { path: file, read: () => disk.read(file) ?? '' }
    }),
  )
}

function readZip(path: string): Submission {
  return unpackSubmission(attempt(`read ${path}`, () => readBounded(path, MAX_ZIP_BYTES)))
}
