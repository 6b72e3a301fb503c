import { baseName, folderOf, UnreadableFile, type FileSource } from '../source/files'

const MAX_PROJECT_CHARACTERS = 32 << 20

/** `files`, refusing the one that takes all that has been read past the limit, and every later one. */
export function withinProjectLimit(files: FileSource): FileSource {
  const counted = new Set<string>()
  let characters = 0
  const refuse = (): never => {
    throw new UnreadableFile('it takes the project past 32 MB, the limit for all its files')
  }
  return {
    list: (folder) => files.list(folder),
    folders: (folder) => files.folders(folder),
    read(path) {
      if (counted.has(path)) return files.read(path)
      if (characters > MAX_PROJECT_CHARACTERS) {
        return files.list(folderOf(path)).includes(baseName(path)) ? refuse() : undefined
      }
      const text = files.read(path)
      characters += text?.length ?? 0
      if (characters > MAX_PROJECT_CHARACTERS) refuse()
      if (text !== undefined) counted.add(path)
      return text
    },
  }
}
