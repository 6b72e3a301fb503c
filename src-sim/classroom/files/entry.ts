/** Files and folders that are read only when needed, whether on a disk or inside a zip. */

/** What a folder's listing says of one of its entries. */
export interface Listing {
  name: string
  kind: 'file' | 'folder'
  /** In bytes. */
  size: number
  /** Milliseconds since 1970. */
  modified: number
  /** For a symbolic link: how many folders up from its own the way to its target goes. */
  linkHeight?: number
}

/** Paths are relative, with forward slashes, and '' is the root. Errors give a cause, as a clause. */
export interface Storage {
  list(path: string): Promise<Listing[]>
  read(path: string, offset: number, length: number): Promise<Uint8Array>
  /** What to call the path in a report. */
  locate(path: string): string
  /** Reading part of a file costs as much as reading all of it. */
  compressed?: boolean
}

export interface Entry extends Listing {
  storage: Storage
  path: string
}

/** A file or folder that had no part in any mark. */
export interface IgnoredFile {
  file: string
  reason: string
}

export const compareNames = new Intl.Collator('en', { numeric: true }).compare

/** In the order of their names. */
export async function entriesOf({ storage, path }: Entry): Promise<Entry[]> {
  return (await storage.list(path))
    .map((listing) => ({
      ...listing,
      name: listing.name.normalize(),
      storage,
      path: pathIn(path, listing.name),
    }))
    .sort((a, b) => compareNames(a.name, b.name))
}

export function pathIn(folder: string, name: string): string {
  return folder === '' || name === '' ? folder + name : `${folder}/${name}`
}

export function locationOf({ storage, path }: Entry): string {
  return storage.locate(path)
}

export function ignore(entry: Entry, reason: string): IgnoredFile {
  return { file: locationOf(entry), reason }
}

export async function readEntry(entry: Entry, maxBytes: number): Promise<Uint8Array> {
  if (entry.size > maxBytes) throw new Error(`it is larger than the limit of ${maxBytes >> 20} MB`)
  return entry.storage.read(entry.path, 0, entry.size)
}
