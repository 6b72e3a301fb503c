/** Opens a zip as a folder. Nothing is ever unpacked to a disk. */
import {
  ERR_INVALID_CRC32,
  ERR_UNSUPPORTED_COMPRESSION,
  Reader,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-native.js'
import { baseName, folderOf, joinInside } from '../../source/files'
import { grouped, messageOf } from '../../source/format'
import { pathIn, locationOf, readEntry, type Entry, type Listing, type Storage } from './entry'

/** A zip up to this size is read at once. A larger one is read in pieces, if its storage can. */
const WHOLE_ZIP_BYTES = 1 << 20
const MAX_NESTED_ZIP_BYTES = 256 << 20
/** In one student's zip, and in a whole class's. */
export const MAX_ENTRIES = 20_000
export const MAX_DOWNLOAD_ENTRIES = 100_000
const MAX_PATH_LENGTH = 1024

const COMPRESSION_NAMES = new Map([
  [1, 'Shrink'],
  [6, 'Implode'],
  [12, 'bzip2'],
  [14, 'LZMA'],
  [93, 'Zstandard'],
  [95, 'XZ'],
  [98, 'PPMd'],
])
const SIGNATURES: [start: string, kind: string][] = [
  ['Rar!', 'a RAR archive'],
  ['7z\xBC\xAF', 'a 7-Zip archive'],
  ['\x1F\x8B', 'a gzip archive'],
  ['BZh', 'a bzip2 archive'],
  ['\xFD7zXZ', 'an XZ archive'],
  ['%PDF', 'a PDF'],
]

export interface OpenedZip {
  root: Entry
  /** The names of entries, such as `../x`, that lie outside the zip. They are not in `root`. */
  outside: string[]
}

class EntryReader extends Reader<Entry> {
  constructor(private readonly file: Entry) {
    super(file)
    this.size = file.size
  }

  override readUint8Array(offset: number, length: number): Promise<Uint8Array> {
    return this.file.storage.read(this.file.path, offset, Math.min(length, this.size - offset))
  }
}

/** Throws an Error whose message is a clause, such as "it is not a zip file". */
export async function openZip(file: Entry, maxEntries = MAX_ENTRIES): Promise<OpenedZip> {
  const reader =
    file.size <= WHOLE_ZIP_BYTES || file.storage.compressed
      ? new Uint8ArrayReader(await readEntry(file, MAX_NESTED_ZIP_BYTES))
      : new EntryReader(file)
  const zip = new ZipReader(reader, {
    useWebWorkers: false,
    checkCrc32: true,
    strictness: 'tolerant',
  })
  const storage = new ZipStorage(locationOf(file))
  const outside: string[] = []
  let count = 0
  try {
    for await (const entry of zip.getEntriesGenerator()) {
      if (++count > maxEntries) break
      const name = entry.filename
      const path = joinInside('', name.slice(0, MAX_PATH_LENGTH))
      if (entry.directory || name.endsWith('\\')) storage.addFolder(path ?? '')
      else if (!path || /^([/\\]|[a-z]:)/i.test(name)) outside.push(name)
      else storage.addFile(path, entry)
    }
  } catch (error) {
    throw new Error(whyNoZip(await reader.readUint8Array(0, 8)), { cause: error })
  }
  if (count > maxEntries) throw new Error(`it has more than ${grouped(maxEntries)} entries`)
  return { root: { ...file, kind: 'folder', storage, path: '' }, outside }
}

function whyNoZip(start: Uint8Array): string {
  const text = String.fromCharCode(...start)
  const kind = SIGNATURES.find(([signature]) => text.startsWith(signature))?.[1]
  return `it is not a zip file, ${kind ? `but ${kind}` : 'or it is damaged'}`
}

class ZipStorage implements Storage {
  readonly compressed = true
  private readonly folders = new Map([['', new Map<string, Listing>()]])
  private readonly files = new Map<string, FileEntry>()

  constructor(private readonly location: string) {}

  /** A zip need not have entries for its folders. */
  addFolder(path: string): Map<string, Listing> {
    let listings = this.folders.get(path)
    if (!listings) {
      this.folders.set(path, (listings = new Map()))
      const name = baseName(path)
      this.addFolder(folderOf(path)).set(`${name}/`, { name, kind: 'folder', size: 0, modified: 0 })
    }
    return listings
  }

  addFile(path: string, entry: FileEntry): void {
    const name = baseName(path)
    const modified = entry.lastModDate.getTime() || 0
    const listing: Listing = { name, kind: 'file', size: entry.uncompressedSize, modified }
    this.addFolder(folderOf(path)).set(name, listing)
    this.files.set(path, entry)
  }

  async list(path: string): Promise<Listing[]> {
    return [...(this.folders.get(path)?.values() ?? [])]
  }

  /** The library stops at an entry's declared size, so one that lies gains no memory. */
  async read(path: string, offset: number, length: number): Promise<Uint8Array> {
    const entry = this.files.get(path)
    if (!entry) throw new Error('there is no such file')
    if (entry.symlink) throw new Error('it is a symbolic link, which is not followed')
    if (entry.encrypted) throw new Error('the zip is encrypted with a password')
    try {
      return (await entry.getData(new Uint8ArrayWriter())).subarray(offset, offset + length)
    } catch (error) {
      throw new Error(whyUnreadable(entry, messageOf(error)), { cause: error })
    }
  }

  locate(path: string): string {
    return pathIn(this.location, path)
  }
}

function whyUnreadable({ compressionMethod }: FileEntry, message: string): string {
  if (message === ERR_INVALID_CRC32) return 'the zip is damaged (the CRC checksum is wrong)'
  if (message !== ERR_UNSUPPORTED_COMPRESSION) return `the zip is damaged (${message})`
  const name = COMPRESSION_NAMES.get(compressionMethod) ?? `method ${compressionMethod}`
  return `the zip uses ${name} compression, and only the ordinary kind, Deflate, is read`
}
