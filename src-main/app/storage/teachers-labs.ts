import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as z from 'zod/mini'
import { checkLabSize } from '@sim/classroom/labs/lab-files'
import type { LabFolder } from '@sim/host/values'
import type { FileTexts } from '@sim/source/files'
import { messageOf } from '@sim/source/format'
import { writeAtomically } from '../../files/atomic-write'
import { isLabFolder, readLabFolder } from '../../files/lab-folder'
import type { Settings } from './settings'

const copySchema = z.object({ version: z.literal(1), files: z.record(z.string(), z.string()) })

/**
 * The labs that the user has opened. Each is read from its folder while that is there, so that edits
 * show, and otherwise from the copy that is kept of it.
 */
export class TeachersLabs {
  constructor(
    private readonly settings: Settings,
    private readonly folder: string,
  ) {}

  /** `key` is the path of a folder or a zip that the user chose. The latest opened is listed last. */
  open(key: string, files = readLabFolder(key)): LabFolder {
    checkLabSize(
      key,
      Object.values(files).map((text) => Buffer.byteLength(text)),
    )
    this.keep(key, files)
    const others = this.settings.get('labFolders').filter((other) => other !== key)
    this.settings.set('labFolders', [...others, key])
    return { key, files }
  }

  list(): LabFolder[] {
    return this.settings.get('labFolders').flatMap((key) => {
      try {
        return this.read(key)
      } catch {
        // It may be on a drive that is unplugged, so it stays remembered.
        return []
      }
    })
  }

  read(key: string): LabFolder {
    if (!this.settings.get('labFolders').includes(key))
      throw new Error(`The lab ${key} has not been opened.`)
    if (!isLabFolder(key))
      return {
        key,
        files: copySchema.parse(JSON.parse(readFileSync(this.copyOf(key), 'utf8'))).files,
      }
    const files = readLabFolder(key)
    this.keep(key, files)
    return { key, files }
  }

  private copyOf(key: string): string {
    return join(this.folder, `${createHash('sha256').update(key).digest('hex').slice(0, 16)}.json`)
  }

  /** Never throws: a full disk must not stop a lab from opening. */
  private keep(key: string, files: FileTexts): void {
    const [copy, text] = [this.copyOf(key), JSON.stringify({ version: 1, files })]
    try {
      if (existsSync(copy) && readFileSync(copy, 'utf8') === text) return
      mkdirSync(this.folder, { recursive: true })
      writeAtomically(copy, text)
    } catch (error) {
      console.error(messageOf(error))
    }
  }
}
