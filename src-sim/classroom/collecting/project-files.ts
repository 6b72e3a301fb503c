/** Reads a candidate's sources and what they include. Other files are left unread, however large. */
import { isUnder } from '../../grader/format/lab-folder'
import { decodeSource, MAX_SOURCE_BYTES } from '../../source/encoding'
import { baseName } from '../../source/files'
import { grouped, messageOf } from '../../source/format'
import { readEntry } from '../files/entry'
import { isProjectFile } from '../files/file-kinds'
import type { Candidate } from './candidates'
import type { HandedFile } from './unpack'

const MAX_BYTES = 16 << 20
const MAX_FILES = 1000
const INCLUDE = /^[ \t]*(?:#[ \t]*|\.)include[ \t]*["<]?([^">|\r\n]+)/gm

export interface ProjectFile {
  handed: HandedFile
  /** From the project's root. */
  path: string
  /** Undefined when it could not be read. `cause` then says why. */
  text?: string
  cause?: string
}

/** Counts the files of one hand-in before they are read. */
export class Allowance {
  private files = 0
  private bytes = 0

  take(bytes: number): void {
    if (++this.files > MAX_FILES)
      throw new Error(`It has more than ${grouped(MAX_FILES)} source files.`)
    if ((this.bytes += bytes) > MAX_BYTES)
      throw new Error(`Its source files add up to more than ${MAX_BYTES >> 20} MB.`)
  }
}

export async function readProjectFiles(
  { root, files }: Candidate,
  allowance: Allowance,
): Promise<ProjectFile[]> {
  const read: ProjectFile[] = []
  const readWhere = async (wanted: (name: string) => boolean): Promise<void> => {
    const chosen = files.filter(({ path }) => wanted(baseName(path)))
    for (const { entry } of chosen) allowance.take(entry.size)
    for (const handed of chosen) {
      const path = isUnder(root, handed.path) ? handed.path.slice(root.length + 1) : handed.path
      read.push({ handed, path, ...(await textOf(handed)) })
    }
  }
  await readWhere(isProjectFile)
  const included = includedNames(read)
  await readWhere((name) => !isProjectFile(name) && included.has(name.toLowerCase()))
  return read
}

async function textOf({ entry, refusal }: HandedFile): Promise<{ text?: string; cause?: string }> {
  if (refusal) return { cause: refusal }
  try {
    return { text: decodeSource(await readEntry(entry, MAX_SOURCE_BYTES)).text }
  } catch (error) {
    return { cause: messageOf(error) }
  }
}

/** In small letters, without their folders. */
export function includedNames(files: { text?: string }[]): Set<string> {
  return new Set(
    files.flatMap(({ text = '' }) =>
      Array.from(text.matchAll(INCLUDE), ([, path]) =>
        baseName(path.trim()).normalize().toLowerCase(),
      ),
    ),
  )
}
