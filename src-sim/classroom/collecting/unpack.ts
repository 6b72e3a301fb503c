/** Lists every file of a hand-in, opening its zips as if they were folders. */
import { grouped, messageOf } from '../../source/format'
import { entriesOf, ignore, pathIn, type Entry, type IgnoredFile } from '../files/entry'
import { CLUTTER_REASON, isArchive, isClutter, isZip } from '../files/file-kinds'
import { MAX_ENTRIES, openZip } from '../files/zip'
import type { Upload } from './hand-in'

const MAX_ZIP_BYTES = 32 << 20
const MAX_ZIPS = 16
const MAX_ZIP_NESTING = 4
const MAX_FOLDER_DEPTH = 16
const LINK = 'it is a symbolic link, which is not followed'

export interface HandedFile {
  entry: Entry
  /** Within the hand-in, as in `lab.zip/lab 4/kernel.c`. */
  path: string
  /** The path of the innermost zip that it lies in. */
  zip: string
  /** Of its upload. */
  order: number
  /** Why it must not be read, as a clause. */
  refusal?: string
}

export interface Unpacked {
  files: HandedFile[]
  ignored: IgnoredFile[]
  /** A sentence for each archive or folder that could not be opened. */
  problems: string[]
}

/** Where an entry lies. */
interface Place extends Omit<HandedFile, 'entry'> {
  /** How many of the student's own folders and zips are around it. */
  depth: number
  nesting: number
}

class TooManyFiles extends Error {}

/** Throws only when there are too many files. */
export async function unpack(uploads: Upload[]): Promise<Unpacked> {
  const unpacked: Unpacked = { files: [], ignored: [], problems: [] }
  let [entries, zips] = [0, 0]

  async function visit(entry: Entry, place: Place): Promise<void> {
    if (++entries > MAX_ENTRIES)
      throw new TooManyFiles(`It has more than ${grouped(MAX_ENTRIES)} files.`)
    const { path, depth } = place
    // A link could pass another student's work off as this one's.
    const refusal = (entry.linkHeight ?? -1) >= depth ? LINK : undefined
    if (depth > 0 && isClutter(entry)) unpacked.ignored.push(ignore(entry, CLUTTER_REASON))
    else if (entry.kind === 'file' && path !== '' && !isArchive(path))
      unpacked.files.push({ ...place, entry, refusal })
    else await visitInside(entry, { ...place, refusal })
  }

  async function visitInside(entry: Entry, place: Place): Promise<void> {
    try {
      if (place.refusal) throw new Error(place.refusal)
      if (place.depth >= MAX_FOLDER_DEPTH)
        throw new Error(`it lies more than ${MAX_FOLDER_DEPTH} folders deep`)
      const isFolder = entry.kind === 'folder'
      const inside = isFolder ? place : { ...place, zip: place.path, nesting: place.nesting + 1 }
      for (const child of await entriesOf(isFolder ? entry : await openArchive(entry, inside))) {
        const path = pathIn(place.path, child.name)
        await visit(child, { ...inside, path, depth: place.depth + 1 })
      }
    } catch (error) {
      if (error instanceof TooManyFiles) throw error
      const cause = messageOf(error)
      unpacked.ignored.push(ignore(entry, cause))
      unpacked.problems.push(
        place.path === '' && /^(it|the zip) /.test(cause)
          ? `${cause[0].toUpperCase()}${cause.slice(1)}.`
          : `Cannot read ${place.path || entry.name}: ${cause}.`,
      )
    }
  }

  async function openArchive(file: Entry, { nesting }: Place): Promise<Entry> {
    if (isArchive(file.name) && !isZip(file.name))
      throw new Error('it is not a zip file, but an archive of another kind')
    if (file.size > MAX_ZIP_BYTES)
      throw new Error(
        `it is larger than the limit of ${MAX_ZIP_BYTES >> 20} MB for one student's zip`,
      )
    if (nesting > MAX_ZIP_NESTING) throw new Error(`it lies inside ${MAX_ZIP_NESTING} other zips`)
    if (++zips > MAX_ZIPS) throw new Error(`only the first ${MAX_ZIPS} zips are opened`)
    const { root, outside } = await openZip(file)
    if (outside.length > 0)
      throw new Error(`the zip has an entry that lies outside it: ${outside[0]}`)
    return root
  }

  for (const { entry, name, order } of uploads)
    await visit(entry, { path: name, zip: '', order, depth: 0, nesting: 0 })
  return unpacked
}
