import type { FileSource } from '../source/files'

interface Listing {
  kind: 'list' | 'folders'
  folder: string
  names: string[]
}

/** Passes reads through, and remembers each answer. */
export class RecordingFiles implements FileSource {
  /** Undefined for a file that was asked for and is not there. */
  readonly texts = new Map<string, string | undefined>()
  private readonly listings = new Map<string, Listing>()
  private failed = false

  constructor(private readonly files: FileSource) {}

  read(path: string): string | undefined {
    if (this.texts.has(path)) return this.texts.get(path)
    try {
      const text = this.files.read(path)
      this.texts.set(path, text)
      return text
    } catch (error) {
      this.failed = true
      throw error
    }
  }

  list(folder: string): string[] {
    return this.listing('list', folder)
  }

  folders(folder: string): string[] {
    return this.listing('folders', folder)
  }

  /** A test of whether other files would give the same answers. It keeps no hold on these ones. */
  fingerprint(): (files: FileSource) => boolean {
    return sameAnswers([...this.texts], [...this.listings.values()], this.failed)
  }

  private listing(kind: Listing['kind'], folder: string): string[] {
    const key = `${kind}:${folder}`
    const listing = this.listings.get(key) ?? { kind, folder, names: this.files[kind](folder) }
    this.listings.set(key, listing)
    return listing.names
  }
}

function sameAnswers(
  texts: [string, string | undefined][],
  listings: Listing[],
  failed: boolean,
): (files: FileSource) => boolean {
  return (files) => {
    try {
      return (
        !failed &&
        texts.every(([path, text]) => files.read(path) === text) &&
        listings.every(
          ({ kind, folder, names }) => files[kind](folder).join('/') === names.join('/'),
        )
      )
    } catch {
      return false
    }
  }
}
