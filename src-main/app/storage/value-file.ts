import { mkdirSync, readFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import * as z from 'zod/mini'
import { writeAtomically } from '../../files/atomic-write'
import { attempt, causeOf, isMissing } from '../../files/file-errors'
import { unusedPath } from '../../files/file-names'
import { renameWithRetries } from '../../files/rename'

const VERSION = 1
const newerFormat = z.object({ version: z.number().check(z.gt(VERSION)) })
const format = z.object({
  version: z.literal(VERSION),
  values: z.array(z.tuple([z.string(), z.unknown()])),
})

type Entry = [key: string, value: unknown]

function parse(text: string): Entry[] {
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    throw new Error('it is damaged')
  }
  if (newerFormat.safeParse(json).success) throw new Error('a newer Timeslice wrote it')
  const { data } = format.safeParse(json)
  if (!data) throw new Error('it is damaged')
  return data.values
}

/** JSON values by key, in one versioned file. A file that cannot be read is never overwritten. */
export class ValueFile {
  /** For the user, if the file was there but could not be read. */
  warning: string | undefined
  private readonly values: Map<string, unknown>
  private unsaved = false
  private unreadableFileRemains = false

  constructor(private readonly path: string) {
    this.values = new Map(this.load())
  }

  entries(): Entry[] {
    return [...this.values]
  }

  get(key: string): unknown {
    return this.values.get(key)
  }

  /** Null removes the key. If the write fails this throws, and the next one includes the value. */
  set(key: string, value: unknown): void {
    if (!this.unsaved && JSON.stringify(this.get(key) ?? null) === JSON.stringify(value)) return
    if (value === null) this.values.delete(key)
    else this.values.set(key, value)
    this.unsaved = true
    if (this.unreadableFileRemains) this.setAside()
    const folder = dirname(this.path)
    attempt(`create ${folder}`, () => mkdirSync(folder, { recursive: true }))
    writeAtomically(this.path, `${JSON.stringify({ version: VERSION, values: this.entries() })}\n`)
    this.unsaved = false
  }

  private load(): Entry[] {
    try {
      return parse(readFileSync(this.path, 'utf8'))
    } catch (error) {
      if (isMissing(error)) return []
      this.warning = `Timeslice started without ${basename(this.path)}: ${causeOf(error)}.`
      try {
        this.warning += ` The file is kept as ${this.setAside()}`
      } catch {
        this.unreadableFileRemains = true
      }
      return []
    }
  }

  private setAside(): string {
    const keptAt = unusedPath(dirname(this.path), `${basename(this.path)}.unreadable`)
    attempt(`move ${this.path} aside`, () => renameWithRetries(this.path, keptAt))
    this.unreadableFileRemains = false
    return keptAt
  }
}
