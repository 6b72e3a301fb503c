import { UnreadableFile, type FileSource } from '../source/files'

const MAX_PROJECT_CHARACTERS = 32 << 20

/** `files`, refusing whichever would take all that has been read past the limit. */
export function withinProjectLimit(files: FileSource): FileSource {
  const counted = new Set<string>()
  let characters = 0
  return {
    list: (folder) => files.list(folder),
    folders: (folder) => files.folders(folder),
    read(path) {
      const text = files.read(path)
      if (text === undefined || counted.has(path)) return text
      if (characters + text.length > MAX_PROJECT_CHARACTERS) {
        throw new UnreadableFile('it takes the project past 32 MB, the limit for all its files')
      }
      counted.add(path)
      characters += text.length
      return text
    },
  }
}
