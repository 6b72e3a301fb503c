import { join } from 'node:path'
import { folderEntries } from './folder-entries'

const MAX_DEPTH = 8
const MAX_FOLDERS = 500

/**
 * Relative paths of what lies under `root`, shallowest first. It leaves out hidden names,
 * node_modules and folders that `enter` refuses, follows no link to a folder, and is bounded.
 */
export function walkFolder(
  root: string,
  enter: (folder: string) => boolean = () => true,
): { files: string[]; folders: string[] } {
  const files: string[] = []
  const folders = ['']
  for (const folder of folders) {
    for (const entry of folderEntries(join(root, folder))) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
      const path = folder === '' ? entry.name : `${folder}/${entry.name}`
      const hasRoom = folders.length < MAX_FOLDERS && path.split('/').length <= MAX_DEPTH
      if (!entry.isDirectory()) files.push(path)
      else if (hasRoom && enter(path)) folders.push(path)
    }
  }
  return { files, folders }
}
