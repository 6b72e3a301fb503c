import fs from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { OpenedProject, WriteResult } from '@sim/host/values'
import { decodeSource, encodeSource } from '@sim/source/encoding'
import { isOutsidePath, splitLines } from '@sim/source/files'
import { removeAbandonedDrafts, writeAtomically } from '../../files/atomic-write'
import { pathInside } from '../../files/containment'
import { attempt } from '../../files/file-errors'
import { requirePortableName } from '../../files/file-names'
import { renameWithRetries } from '../../files/rename'
import { isSameFile } from '../../files/same-file'
import { readTextFile } from '../../files/text-file'
import { describeManifest, MANIFEST, type ProjectEntry } from './project-entry'
import { scanProject, type ProjectScan } from './project-scan'

export interface FileChange {
  path: string
  text: string | null
}

/**
 * A project that the user has opened. Every path given to it is confined to its folder, so what a
 * lone file includes from above is read-only.
 */
export class ProjectFolder {
  readonly id: string
  /** The folders to watch, as of the last scan. */
  folders: string[] = []
  /** What the window has been told is on disk. */
  private known = new Map<string, string>()

  constructor(private readonly place: ProjectEntry) {
    this.id = join(place.root, place.entry)
  }

  load(): OpenedProject {
    const { root, entry } = this.place
    const { texts, skipped, folders } = this.scan()
    const entryText = texts.get(entry)
    if (entryText === undefined) throw new Error(skipped.get(entry) ?? `${this.id} is gone.`)
    this.known = texts
    for (const folder of folders) {
      if (!isOutsidePath(folder)) removeAbandonedDrafts(join(root, folder))
    }
    return {
      ...this.place,
      id: this.id,
      name: entry === MANIFEST ? (describeManifest(entryText).name ?? basename(root)) : entry,
      files: Object.fromEntries(texts),
      skipped: [...skipped].map(([path, reason]) => ({ path, reason })),
    }
  }

  /** What differs on disk from what the window knows. Each change is given once. */
  takeChanges(): FileChange[] {
    const { texts, skipped } = this.scan()
    const changes = [...new Set([...this.known.keys(), ...texts.keys()])]
      .filter((path) => !skipped.has(path) && texts.get(path) !== this.known.get(path))
      .map((path) => ({ path, text: texts.get(path) ?? null }))
    for (const { path, text } of changes) this.remember(path, text)
    return changes
  }

  read(path: string): string | null {
    const file = attempt(`read ${path}`, () => readTextFile(this.locate(path)))
    return this.remember(path, file?.text ?? null)
  }

  write(path: string, text: string, baseText?: string | null): WriteResult {
    const location = attempt(`save ${path}`, () => this.locate(path))
    const old = attempt(`save ${path}`, () => readTextFile(location))
    const diskText = old?.text ?? null
    const newText = splitLines(text).join('\n')
    if (diskText !== newText) {
      if (baseText !== undefined && diskText !== baseText) {
        return { status: 'conflict', diskText: this.remember(path, diskText) }
      }
      const bytes = encodeSource(newText, old?.format)
      // Never write a file that could not be opened again.
      attempt(`save ${path}`, () => decodeSource(bytes))
      if (!old) attempt(`save ${path}`, () => fs.mkdirSync(dirname(location), { recursive: true }))
      writeAtomically(location, bytes)
    }
    this.remember(path, newText)
    return { status: 'saved' }
  }

  create(path: string, text: string): void {
    attempt(`create ${path}`, () => this.requireFreeName(path))
    this.write(path, text)
  }

  rename(path: string, to: string): void {
    attempt(`rename ${path} to ${to}`, () => {
      const [source, target] = [this.locateFile(path), this.locate(to)]
      // On macOS and Windows a change of letter case finds the file itself under its new name.
      if (!isSameFile(source, target)) this.requireFreeName(to)
      fs.mkdirSync(dirname(target), { recursive: true })
      renameWithRetries(source, target)
    })
    this.remember(to, this.known.get(path) ?? null)
    this.remember(path, null)
  }

  async delete(path: string, moveToTrash: (location: string) => Promise<void>): Promise<void> {
    await moveToTrash(attempt(`delete ${path}`, () => this.locateFile(path)))
    this.remember(path, null)
  }

  private scan(): ProjectScan {
    const scan = scanProject(this.place, this.known.keys())
    this.folders = [...scan.folders].map((folder) => join(this.place.root, folder))
    return scan
  }

  private remember(path: string, text: string | null): string | null {
    if (text === null) this.known.delete(path)
    else this.known.set(path, text)
    return text
  }

  /** Hidden files, such as .git/hooks or a home folder's .ssh, are none of the window's business. */
  private locate(path: string): string {
    const location = pathInside(this.place.root, path)
    const hidden = path.split(/[/\\]/).some((part) => part.startsWith('.'))
    if (hidden && !this.known.has(path)) throw new Error('a name may not start with a dot')
    return location
  }

  private locateFile(path: string): string {
    const location = this.locate(path)
    if (fs.statSync(location).isDirectory()) throw new Error('it is a folder')
    return location
  }

  private requireFreeName(path: string): void {
    const location = this.locate(path)
    path.split('/').forEach(requirePortableName)
    if (fs.existsSync(location)) throw new Error('a file of that name is already there')
  }
}
