import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { readPackedLab } from '@sim/classroom/labs/packed-lab'
import { builtInLab, builtInLabs } from '@sim/grader/built-in-labs'
import type { Lab } from '@sim/grader/contract'
import { LAB_FILE } from '@sim/grader/format/lab-folder'
import { readLab } from '@sim/grader/read-lab'
import type { Diagnostic } from '@sim/source/diagnostic'
import { filesInMemory, type FileTexts } from '@sim/source/files'
import { renderDiagnostics } from '@sim/source/render-diagnostic'
import { didYouMean } from '@sim/source/suggestion'
import { entryOnDisk } from '../../files/disk-storage'
import { isLabFolder, readLabFolder } from '../../files/lab-folder'

export function printLabErrors(folder: string, files: FileTexts, diagnostics: Diagnostic[]): void {
  const disk = filesInMemory(files)
  const inLab = new Map(diagnostics.map(({ file }) => [join(folder, file), file]))
  const located = diagnostics.map((each) => ({ ...each, file: join(folder, each.file) }))
  console.error(
    renderDiagnostics(located, { ...disk, read: (path) => disk.read(inLab.get(path) ?? path) }),
  )
}

/** A lab of the course by its id, or else a teacher's own by its folder or its zip. */
export async function findLab(name: string): Promise<Lab> {
  const builtIn = builtInLab(name)
  // Never the folder: it could be a student's, with checks of their own making.
  if (builtIn && isLabFolder(name))
    console.error(
      `timeslice: warning: Using the course's lab '${name}'. For the folder, give ./${name}.`,
    )
  if (builtIn) return builtIn
  if (!existsSync(name)) throw new Error(noSuchLab(name))
  const entry = entryOnDisk(name)
  const files = entry.kind === 'folder' ? readLabFolder(name) : await readPackedLab(entry)
  if (!files) throw new Error(`${name} is not a lab: it has no ${LAB_FILE}.`)
  const { lab, diagnostics } = readLab(files)
  if (lab) return lab
  printLabErrors(name, files, diagnostics)
  throw new Error(`The lab in ${name} has errors.`)
}

function noSuchLab(name: string): string {
  const help = didYouMean(
    name,
    builtInLabs().map(({ id }) => id),
  )
  return `There is no lab '${name}'.${help || " 'timeslice lab list' names the course's; for another, give its folder."}`
}
