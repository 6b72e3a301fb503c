/** Chooses and reads the files that the window gets with a project. */
import { LAB_FILE } from '@sim/grader/format/lab-folder'
import { ANSWERS_FILE } from '@sim/grader/format/answers'
import { RecordingFiles } from '@sim/project/recording-files'
import { withinProjectLimit } from '@sim/project/size-limit'
import {
  confined,
  folderOf,
  isAbsolutePath,
  isOutsidePath,
  OutOfReach,
  pathIn,
  type FileSource,
} from '@sim/source/files'
import { findInclude, type Include } from '@sim/source/includes'
import { withLibrary } from '@sim/source/library'
import { isSourcePath } from '@sim/source/source-names'
import { filesAndSourcesAbove } from '../../files/disk-files'
import { causeOf } from '../../files/file-errors'
import { walkFolder } from '../../files/folder-walk'
import { MANIFEST, type ProjectEntry } from './project-entry'

const LAB_DATA = /\.(json|ya?ml|svg)$/i
const NOTES = /\.(md|txt)$/i
const INCLUDE = /^[^\S\n]*(#[^\S\n]*|\.)include[^\S\n]*(?:"([^"\n]+)"|<([^>\n]+)>|([^\s|]+))/gm
const MAX_FILES = 500

export interface ProjectScan {
  texts: Map<string, string>
  /** Why, by path. */
  skipped: Map<string, string>
  /** Where a change could matter. */
  folders: Set<string>
}

function includesIn(text: string): Include[] {
  return Array.from(text.matchAll(INCLUDE), ([, mark, quoted, angled, bare]) => ({
    name: quoted ?? angled ?? bare,
    form: mark === '.' ? 'assembly' : angled ? 'angled' : 'quoted',
  }))
}

/**
 * A project folder brings its sources and notes. A lone file may lie in Downloads, so it brings only
 * what it includes, and the sources beside those files unless they are above its own folder.
 */
export function scanProject({ root, entry }: ProjectEntry, known: Iterable<string>): ProjectScan {
  const lone = entry !== MANIFEST && entry !== LAB_FILE
  const reachable = lone ? filesAndSourcesAbove(root) : confined(filesAndSourcesAbove(root))
  const disk = new RecordingFiles(withinProjectLimit(reachable))
  const tree = lone ? { files: [], folders: [''] } : walkFolder(root)
  const scan: ProjectScan = { texts: new Map(), skipped: new Map(), folders: new Set(tree.folders) }
  const unsearched = new Set<string>()

  function read(path: string): string | undefined {
    if (scan.texts.has(path) || scan.skipped.has(path)) return scan.texts.get(path)
    if (!isAbsolutePath(path) && (lone || !isOutsidePath(path))) scan.folders.add(folderOf(path))
    try {
      const text = disk.read(path)
      if (text === undefined) return undefined
      if (scan.texts.size >= MAX_FILES) {
        throw new Error(`a project opens with at most ${MAX_FILES} files`)
      }
      scan.texts.set(path, text)
      unsearched.add(path)
    } catch (error) {
      // The build reports an include that leaves a project, at its line.
      const isReported = error instanceof OutOfReach && !lone && isOutsidePath(path)
      if (!isReported) scan.skipped.set(path, `Cannot open ${path}: ${causeOf(error)}.`)
    }
    return scan.texts.get(path)
  }

  // The build's own search runs over the disk, so the window gets just what it will ask for.
  const searched: FileSource = withLibrary({
    read,
    list: (folder) => disk.list(folder),
    folders: (folder) => disk.folders(folder),
  })

  function bring(paths: Iterable<string>): void {
    for (const path of paths) read(path)
    for (const path of unsearched) {
      unsearched.delete(path)
      for (const include of includesIn(scan.texts.get(path) ?? '')) {
        findInclude(include, path, searched)
      }
    }
  }

  bring([entry])
  bring(known)
  bring(tree.files.filter((path) => isSourcePath(path) || path === ANSWERS_FILE))
  bring(tree.files.filter((path) => NOTES.test(path)))
  if (entry === LAB_FILE) bring(tree.files.filter((path) => LAB_DATA.test(path)))
  for (const folder of scan.folders) {
    if (isOutsidePath(folder)) continue
    const names = disk.list(folder).filter((name) => isSourcePath(name) && !name.startsWith('.'))
    bring(names.map((name) => pathIn(folder, name)))
  }
  return scan
}
