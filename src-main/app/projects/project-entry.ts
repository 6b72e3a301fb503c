/** Decides which project a path means. */
import { existsSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { LAB_FILE } from '@sim/grader/format/lab-folder'
import { joinPath } from '@sim/source/files'
import { actualPath } from '@sim/source/find-file'
import { isAssemblyPath, isCPath, isHeaderPath, looseName } from '@sim/source/source-names'
import { parse } from 'jsonc-parser'
import { filesOnDisk } from '../../files/disk-files'
import { attempt } from '../../files/file-errors'
import { isLabFolder } from '../../files/lab-folder'

export const MANIFEST = 'timeslice.json'

export interface ProjectEntry {
  root: string
  entry: string
  focus?: string
}

/** The manifest's name and description, as far as they can be read. The build reports its faults. */
export function describeManifest(text: string): { name?: string; description?: string } {
  try {
    const { name, description } = parse(text)
    const words = (value: unknown): string | undefined =>
      typeof value === 'string' && value !== '' ? value : undefined
    return { name: words(name), description: words(description) }
  } catch {
    return {}
  }
}

function isBuildable(name: string): boolean {
  return isAssemblyPath(name) || isCPath(name)
}

function entryOfFolder(root: string): ProjectEntry {
  if (existsSync(join(root, MANIFEST))) return { root, entry: MANIFEST }
  if (isLabFolder(root)) return { root, entry: LAB_FILE }
  const disk = filesOnDisk(root)
  const misnamed = actualPath(MANIFEST, disk)
  if (misnamed !== MANIFEST) throw new Error(`its ${misnamed} must be renamed to ${MANIFEST}`)
  const sources = disk.list('').filter((name) => isBuildable(name) && looseName(name) !== 'beta')
  if (sources.length === 1) return { root, entry: sources[0] }
  throw new Error(
    sources.length === 0
      ? `it has no ${MANIFEST}, and no .uasm, .asm or .c file`
      : `it has no ${MANIFEST}. Open one of its source files instead, such as ${sources[0]}`,
  )
}

function namesFile(manifest: string, name: string): boolean {
  // Without its ending, an assembly file's loose name could be that of a program.
  const files = manifest.split('"').filter(isBuildable)
  return files.some((file) => looseName(joinPath('', file)) === looseName(name))
}

/** A source that the manifest beside it names opens with its project, for it may not build alone. */
function entryOfFile(root: string, name: string): ProjectEntry {
  if (looseName(name) === MANIFEST) return entryOfFolder(root)
  if (name === LAB_FILE) return { root, entry: LAB_FILE }
  const manifest = filesOnDisk(root).read(MANIFEST)
  const isPart = manifest !== undefined && (namesFile(manifest, name) || isHeaderPath(name))
  if (isPart) return { root, entry: MANIFEST, focus: name }
  if (isBuildable(name)) return { root, entry: name, focus: name }
  throw new Error('Timeslice opens .uasm, .asm and .c files, project folders and .tsnap snapshots')
}

export function findProjectEntry(path: string): ProjectEntry {
  return attempt(`open ${basename(path) || path}`, () => {
    const real = realpathSync(path)
    return statSync(real).isDirectory()
      ? entryOfFolder(real)
      : entryOfFile(dirname(real), basename(real))
  })
}
