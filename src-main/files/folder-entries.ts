import fs from 'node:fs'
import { join } from 'node:path'

export type FolderEntry = Pick<fs.Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>

/**
 * What is in a folder, or nothing if it cannot be read. On Windows a listing calls every reparse
 * point a link, OneDrive's files and folders among them. Only `lstat` tells the real links apart.
 */
export function folderEntries(folder: string): FolderEntry[] {
  const confirmed = (entry: fs.Dirent): FolderEntry => {
    try {
      return Object.assign(fs.lstatSync(join(folder, entry.name)), { name: entry.name })
    } catch {
      return entry
    }
  }
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .map((entry) => (entry.isSymbolicLink() ? confirmed(entry) : entry))
  } catch {
    return []
  }
}
