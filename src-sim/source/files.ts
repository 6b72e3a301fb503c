/** Paths under this prefix name the built-in library, as in `<library>/beta.uasm`. */
export const LIBRARY_PREFIX = '<library>/'
/** Paths under this prefix name what a build wrote, as in `<generated>/P0/p0.c.uasm`. */
export const GENERATED_PREFIX = '<generated>/'

export function isBuiltInPath(path: string): boolean {
  return path.startsWith(LIBRARY_PREFIX) || path.startsWith(GENERATED_PREFIX)
}

/** A file exists but cannot be used: too large, binary, or outside the project. */
export class UnreadableFile extends Error {}

/** The path leads to where this build may not read. */
export class OutOfReach extends UnreadableFile {
  constructor() {
    super("it is outside the project's folder")
  }
}

/**
 * The only way the simulator reaches files. Paths are relative to the project's folder and use
 * forward slashes. An include may also ask for one that starts with `../` or is absolute, and it is
 * for the source to refuse that. Text is already decoded, but its line ends may be LF, CRLF or CR.
 */
export interface FileSource {
  /** Undefined when there is no such file. May throw UnreadableFile. */
  read(path: string): string | undefined
  /** The names of the files directly in a folder; '' is the project's own. */
  list(folder: string): string[]
  /** The names of the folders directly in a folder. */
  folders(folder: string): string[]
}

/** Text by path. */
export type FileTexts = Record<string, string>

export function filesInMemory(texts: FileTexts): FileSource {
  return {
    read: (path) => (Object.hasOwn(texts, path) ? texts[path] : undefined),
    list: (folder) =>
      Object.keys(texts)
        .filter((path) => folderOf(path) === folder)
        .map(baseName),
    folders(folder) {
      const prefix = pathIn(folder, '')
      const within = Object.keys(texts).filter((path) => path.startsWith(prefix))
      return [
        ...new Set(
          within.flatMap((path) => path.slice(prefix.length).split('/').slice(0, -1)[0] ?? []),
        ),
      ]
    },
  }
}

/** `files` without anything above the project's folder, other than in the `allowed` folders. */
export function confined(files: FileSource, allowed: readonly string[] = []): FileSource {
  const isWithin = (path: string, folder: string): boolean =>
    `${path}/`.startsWith(`${folder}/`) && !isOutsidePath(path.slice(folder.length + 1))
  const isBarred = (path: string): boolean =>
    isOutsidePath(path) && !allowed.some((folder) => isWithin(path, folder))
  return {
    read(path) {
      if (isBarred(path)) throw new OutOfReach()
      return files.read(path)
    },
    list: (folder) => (isBarred(folder) ? [] : files.list(folder)),
    folders: (folder) => (isBarred(folder) ? [] : files.folders(folder)),
  }
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

export function pathIn(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`
}

export function isAbsolutePath(path: string): boolean {
  return /^([/\\]|[a-z]:)/i.test(path)
}

/** Whether a path that `joinPath` gave leads above the project's folder. */
export function isOutsidePath(path: string): boolean {
  return `${path}/`.startsWith('../')
}

/** Joins and resolves `.` and `..`. A result that leaves the root starts with `..`. */
export function joinPath(folder: string, path: string): string {
  const parts: string[] = []
  for (const part of `${folder}/${path}`.split(/[/\\]/)) {
    if (part === '..' && (parts.at(-1) ?? '..') !== '..') parts.pop()
    else if (part !== '' && part !== '.') parts.push(part)
  }
  return parts.join('/')
}

/** Undefined when the result would leave the root. */
export function joinInside(folder: string, path: string): string | undefined {
  const joined = joinPath(folder, path)
  return isOutsidePath(joined) ? undefined : joined
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/)
}
