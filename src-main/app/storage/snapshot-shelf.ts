import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { basename, join } from 'node:path'
import type { SnapshotSlot } from '@sim/host/requests'
import type { SnapshotFile, StoredSnapshot } from '@sim/host/values'
import { MAX_SNAPSHOT_BYTES } from '@sim/snapshot/size-limit'
import { removeAbandonedDrafts, writeAtomically } from '../../files/atomic-write'
import { readBounded } from '../../files/bounded-read'
import { attempt } from '../../files/file-errors'
import { escapeFileName, unescapeFileName } from '../../files/file-names'

export const SNAPSHOT_EXTENSION = '.tsnap'
const NAMED = /^named-(.+)\.tsnap$/s

export function readSnapshotFile(path: string, name = basename(path)): SnapshotFile {
  return { name, bytes: attempt(`open ${name}`, () => readBounded(path, MAX_SNAPSHOT_BYTES)) }
}

/** The snapshots that the app keeps, in a folder for each project. */
export class SnapshotShelf {
  constructor(private readonly folder: string) {}

  keep(project: string, slot: SnapshotSlot, bytes: Uint8Array): void {
    const folder = this.folderOf(project)
    attempt('keep the snapshot', () => fs.mkdirSync(folder, { recursive: true }))
    removeAbandonedDrafts(folder)
    writeAtomically(this.pathOf(project, slot), bytes)
  }

  read(project: string, slot: SnapshotSlot): SnapshotFile | null {
    const path = this.pathOf(project, slot)
    const name = typeof slot === 'string' ? slot : slot.named
    return fs.existsSync(path) ? readSnapshotFile(path, name) : null
  }

  remove(project: string, slot: SnapshotSlot): void {
    attempt('delete the snapshot', () => fs.rmSync(this.pathOf(project, slot), { force: true }))
  }

  list(project: string): StoredSnapshot[] {
    const folder = this.folderOf(project)
    const snapshots = (fs.existsSync(folder) ? fs.readdirSync(folder) : []).flatMap((file) => {
      const name = NAMED.exec(file)?.[1]
      if (name === undefined) return []
      const { mtimeMs, size } = fs.statSync(join(folder, file))
      return [{ name: unescapeFileName(name), savedAt: mtimeMs, size }]
    })
    return snapshots.sort((a, b) => b.savedAt - a.savedAt)
  }

  private folderOf(project: string): string {
    return join(this.folder, createHash('sha256').update(project).digest('hex').slice(0, 24))
  }

  private pathOf(project: string, slot: SnapshotSlot): string {
    const name = typeof slot === 'string' ? slot : `named-${escapeFileName(slot.named)}`
    return join(this.folderOf(project), name + SNAPSHOT_EXTENSION)
  }
}
