import { filesInMemory, LIBRARY_PREFIX, type FileSource, type FileTexts } from './files'

const FOLDER = '../../labs/library/'
const bundled = import.meta.glob<string>('../../labs/library/**/*.{uasm,c,h}', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** Everything in labs/library, embedded when Timeslice is built, by `<library>/…` path. */
export const libraryTexts: FileTexts = Object.fromEntries(
  Object.entries(bundled).map(([path, text]) => [LIBRARY_PREFIX + path.slice(FOLDER.length), text]),
)

const library = filesInMemory(libraryTexts)

/** The project's files, with the library visible under its prefix. */
export function withLibrary(files: FileSource): FileSource {
  const owner = (path: string): FileSource =>
    `${path}/`.startsWith(LIBRARY_PREFIX) ? library : files
  return {
    read: (path) => owner(path).read(path),
    list: (folder) => owner(folder).list(folder),
    folders: (folder) => owner(folder).folders(folder),
  }
}
