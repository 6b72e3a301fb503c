import { UnreadableFile, type FileSource } from '@sim/source/files'
import { pathInside } from './containment'
import { causeOf } from './file-errors'
import { folderEntries } from './folder-entries'
import { readTextFile } from './text-file'

/** The files under `root`. Neither `..` nor a symbolic link leads out of it. */
export function filesOnDisk(root: string): FileSource {
  return {
    read(path) {
      try {
        return readTextFile(pathInside(root, path))?.text
      } catch (error) {
        throw new UnreadableFile(causeOf(error), { cause: error })
      }
    },
    list(folder) {
      try {
        return folderEntries(pathInside(root, folder))
          .filter((entry) => !entry.isDirectory())
          .map((entry) => entry.name)
          .sort()
      } catch {
        return []
      }
    },
  }
}
