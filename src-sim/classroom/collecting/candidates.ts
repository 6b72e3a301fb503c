/** The sets of files in a hand-in that could be the student's project. */
import { isUnder } from '../../grader/format/lab-folder'
import { baseName, folderOf } from '../../source/files'
import { compareNames } from '../files/entry'
import { isManifest, sourceKind } from '../files/file-kinds'
import type { HandedFile } from './unpack'

export interface Candidate {
  /** The folder, within the hand-in, that the project's paths start from. */
  root: string
  /** Source files without a timeslice.json, to be laid over the starter. */
  loose: boolean
  files: HandedFile[]
}

/**
 * In the order of preference: whole projects before loose files, one that lies within another
 * after it, and then the one uploaded last, changed last, or last by name.
 */
export function candidatesAmong(files: HandedFile[]): Candidate[] {
  const roots = new Set(
    files.filter(({ path }) => isManifest(baseName(path))).map(({ path }) => folderOf(path)),
  )
  const groups = new Map<string, Candidate>()
  for (const file of files) {
    const root = nearestRoot(file.path, roots, file.zip)
    const key = root === undefined ? `loose ${file.zip}` : `project ${root}`
    const group = groups.get(key) ?? { root: root ?? '', loose: root === undefined, files: [] }
    groups.set(key, group)
    group.files.push(file)
  }
  const isSource = ({ path }: HandedFile): boolean => sourceKind(baseName(path)) !== undefined
  const ranked = [...groups.values()]
    .filter(({ loose, files }) => !loose || files.some(isSource))
    .map((group) => {
      const sources = group.files.filter(isSource)
      const root = group.loose ? commonFolder(sources) : group.root
      return {
        candidate: { ...group, root },
        inner: root !== '' && nearestRoot(root, roots, '') !== undefined,
        order: Math.max(...group.files.map(({ order }) => order)),
        modified: Math.max(0, ...sources.map(({ entry }) => entry.modified)),
      }
    })
  return ranked
    .sort(
      (a, b) =>
        Number(a.candidate.loose) - Number(b.candidate.loose) ||
        Number(a.inner) - Number(b.inner) ||
        b.order - a.order ||
        b.modified - a.modified ||
        compareCopies(b.candidate.root, a.candidate.root),
    )
    .map(({ candidate }) => candidate)
}

/** `lab.zip` comes before `lab (1).zip` and `lab-1.zip`. */
export function compareCopies(a: string, b: string): number {
  const stem = (path: string): string => path.replace(/\.\w+(\/.*)?$/, '')
  return compareNames(stem(a), stem(b))
}

/** The closest of `roots` around the path, without leaving the zip. */
function nearestRoot(path: string, roots: Set<string>, zip: string): string | undefined {
  for (let folder = folderOf(path); ; folder = folderOf(folder)) {
    if (roots.has(folder)) return folder
    if (folder === zip || folder === '') return undefined
  }
}

function commonFolder(files: HandedFile[]): string {
  let folder = folderOf(files[0].path)
  while (folder !== '' && !files.every(({ path }) => isUnder(folder, path)))
    folder = folderOf(folder)
  return folder
}
