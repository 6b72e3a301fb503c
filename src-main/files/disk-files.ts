import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import {
  isAbsolutePath,
  isOutsidePath,
  OutOfReach,
  UnreadableFile,
  type FileSource,
} from '@sim/source/files'
import { isSourcePath } from '@sim/source/source-names'
import { pathInside } from './containment'
import { causeOf } from './file-errors'
import { folderEntries } from './folder-entries'
import { readTextFile } from './text-file'

/** The files under `root`. Neither `..` nor a symbolic link leads out of it. */
export function filesOnDisk(root: string): FileSource {
  return filesAt((path) => pathInside(root, path))
}

/**
 * For a file that the user has named: the files under `root`, and the source files that `../` leads
 * to. Never for a submission or a lab.
 */
export function filesAndSourcesAbove(root: string): FileSource {
  // From the real folder, so that `..` means what it does to the system.
  const above = (path: string): string => join(realpathSync(root), path)
  const files = filesAt((path) => (isOutsidePath(path) ? above(path) : pathInside(root, path)))
  return {
    ...files,
    read(path) {
      if (isAbsolutePath(path)) {
        // Even asking about a network path would make Windows contact that server.
        if (!/^[/\\]{2}/.test(path) && existsSync(path)) throw new OutOfReach()
        return undefined
      }
      if (!isOutsidePath(path)) return files.read(path)
      if (!isSourcePath(path)) throw new OutOfReach()
      if (existsSync(above(path)) && !isSourcePath(realpathSync(above(path)))) {
        throw new UnreadableFile('it is a link to something that is not a source file')
      }
      return files.read(path)
    },
  }
}

/** `locate` gives a path's place on disk, or throws to refuse it. */
function filesAt(locate: (path: string) => string): FileSource {
  function names(folder: string, ofFolders: boolean): string[] {
    try {
      return folderEntries(locate(folder))
        .filter((entry) => entry.isDirectory() === ofFolders)
        .map((entry) => entry.name)
        .sort()
    } catch {
      return []
    }
  }
  return {
    read(path) {
      try {
        return readTextFile(locate(path))?.text
      } catch (error) {
        if (error instanceof UnreadableFile) throw error
        throw new UnreadableFile(causeOf(error), { cause: error })
      }
    },
    list: (folder) => names(folder, false),
    folders: (folder) => names(folder, true),
  }
}
