/** A download on disk, for src-sim/classroom. */
import fs from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type { Entry, Listing, Storage } from '@sim/classroom/files/entry'
import { pathInside } from './containment'
import { causeOf } from './file-errors'

/** The file or folder at `root`. Neither `..` nor a symbolic link leads out of it. */
export function entryOnDisk(root: string): Entry {
  const stats = fs.statSync(root, { throwIfNoEntry: false })
  const name = basename(resolve(root)).normalize()
  return { ...listingOf(name, stats), storage: storageAt(root), path: '' }
}

function storageAt(root: string): Storage {
  const withFile = async <Result>(path: string, use: (file: string) => Result): Promise<Result> => {
    try {
      return use(path === '' ? root : pathInside(root, path))
    } catch (error) {
      throw new Error(causeOf(error), { cause: error })
    }
  }
  return {
    list: (path) => withFile(path, listFolder),
    read: (path, offset, length) => withFile(path, (file) => readPart(file, offset, length)),
    locate: (path) => (path === '' ? root : join(root, path)),
  }
}

function listingOf(name: string, stats: fs.Stats | undefined): Listing {
  const kind = stats?.isDirectory() ? 'folder' : 'file'
  return { name, kind, size: stats?.size ?? 0, modified: stats?.mtimeMs ?? 0 }
}

function listFolder(folder: string): Listing[] {
  return fs.readdirSync(folder).map((name) => {
    const path = join(folder, name)
    const stats = fs.lstatSync(path, { throwIfNoEntry: false })
    return stats?.isSymbolicLink() ? linkListing(path) : listingOf(name, stats)
  })
}

/** A link to a folder, or to nothing, is never followed. */
function linkListing(link: string): Listing {
  const name = basename(link)
  const stats = fs.existsSync(link) ? fs.statSync(link) : undefined
  const way = stats?.isFile() && relative(fs.realpathSync(dirname(link)), fs.realpathSync(link))
  if (!way || isAbsolute(way)) return { ...listingOf(name, undefined), linkHeight: Infinity }
  const linkHeight = way.split(sep).filter((part) => part === '..').length
  return { ...listingOf(name, stats), linkHeight }
}

function readPart(file: string, offset: number, length: number): Uint8Array {
  const stats = fs.statSync(file)
  // A pipe or a device may never end.
  if (!stats.isFile()) throw new Error('it is not an ordinary file')
  const bytes = new Uint8Array(Math.max(0, Math.min(length, stats.size - offset)))
  const descriptor = fs.openSync(file, 'r')
  try {
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, offset))
  } finally {
    fs.closeSync(descriptor)
  }
}
