import type { OpenedProject } from '@sim/host/values'
import type { FileTexts } from '@sim/source/files'
import { messageOf } from '@sim/source/format'
import { shallowReactive, shallowRef } from 'vue'
import { z } from 'zod'
import { desktop } from '../platform/desktop'
import { flushSettings, readSetting, writeSetting } from '../platform/settings'

/** From the first unsaved key, not the last: steady typing must not put saving off. */
const AUTOSAVE_MS = 500

/** Text that could not go to its file, with what that file held. It is kept among the settings. */
const draftsSchema = z.array(
  z.object({ path: z.string(), text: z.string(), base: z.string().nullable() }),
)

/** Keeps the text being edited and a project's files on disk in step, and loses neither. */
export class Buffers {
  /** Files changed both here and by another program: the disk's text, or null if it is deleted. */
  readonly conflicts = shallowReactive(new Map<string, string | null>())
  /** Why a file could not be written. */
  readonly failures = shallowReactive(new Map<string, string>())
  private readonly typed = shallowRef<FileTexts>({})
  /** What each file last held on disk, as far as we know. */
  private readonly disk = shallowReactive(new Map<string, string>())
  /** The files typed in since the project was opened. */
  private readonly edited = new Set<string>()
  private readonly project: string
  private timer: ReturnType<typeof setTimeout> | undefined
  private writing: Promise<void> = Promise.resolve()

  constructor(project: OpenedProject) {
    this.project = project.id
    for (const { path, text, base } of readSetting(this.draftsKey, draftsSchema) ?? []) {
      if (base !== null) this.disk.set(path, base)
      this.edit(path, text)
    }
    this.compareWithDisk(project.files)
  }

  get texts(): FileTexts {
    return this.typed.value
  }

  get unsaved(): string[] {
    return Object.keys(this.texts).filter((path) => this.isUnsaved(path))
  }

  edit(path: string, text: string): void {
    this.edited.add(path)
    this.show(path, text)
    this.timer ??= setTimeout(() => void this.save(), AUTOSAVE_MS)
  }

  /** The user has asked for the project again, as when a lab is started afresh. */
  reload(files: FileTexts): void {
    this.edited.clear()
    this.compareWithDisk(files)
  }

  private compareWithDisk(files: FileTexts): void {
    for (const path of this.disk.keys()) {
      if (!Object.hasOwn(files, path)) this.changedOnDisk(path, null)
    }
    for (const [path, text] of Object.entries(files)) this.changedOnDisk(path, text)
  }

  changedOnDisk(path: string, text: string | null): void {
    if (text === (this.disk.get(path) ?? null)) return void this.conflicts.delete(path)
    // A file that is being worked on must not vanish just because its last key was saved in time.
    const isAtRisk = this.isUnsaved(path) || (text === null && this.edited.has(path))
    if (isAtRisk && text !== this.texts[path]) this.conflicts.set(path, text)
    else this.takeFromDisk(path, text)
  }

  resolve(path: string, keep: 'mine' | 'theirs'): Promise<void> {
    const theirs = this.conflicts.get(path)
    if (theirs === undefined) return this.writing
    this.conflicts.delete(path)
    if (keep === 'theirs') this.takeFromDisk(path, theirs)
    else if (theirs === null) this.disk.delete(path)
    else this.disk.set(path, theirs)
    return this.save()
  }

  forget(path: string): void {
    this.disk.delete(path)
    this.edited.delete(path)
    this.conflicts.delete(path)
    this.failures.delete(path)
    this.typed.value = Object.fromEntries(
      Object.entries(this.texts).filter(([other]) => other !== path),
    )
  }

  /** Never rejects: what goes wrong shows in `failures` and `conflicts`. */
  save(): Promise<void> {
    clearTimeout(this.timer)
    this.timer = undefined
    this.writing = this.writing.then(async () => {
      for (const path of this.unsaved) await this.write(path)
      for (const path of this.failures.keys()) if (!this.isUnsaved(path)) this.failures.delete(path)
      this.keepDrafts()
    })
    return this.writing
  }

  /** Saves, and throws if some text is then neither in its file nor safe as a draft. */
  async secure(): Promise<void> {
    await this.save()
    const stranded = this.stranded()
    if (stranded.length === 0) return
    await flushSettings().catch((error: unknown) => {
      const names = stranded.join(', ')
      throw new Error(`Your changes to ${names} could not be saved. ${messageOf(error)}`)
    })
  }

  private async write(path: string): Promise<void> {
    if (!this.isUnsaved(path) || this.conflicts.has(path)) return
    const text = this.texts[path]
    const request = { project: this.project, path, text, baseText: this.disk.get(path) ?? null }
    try {
      const result = await desktop.invoke('file.write', request)
      if (result.status === 'saved') this.disk.set(path, text)
      else this.changedOnDisk(path, result.diskText)
      this.failures.delete(path)
    } catch (error) {
      this.failures.set(path, messageOf(error))
    }
  }

  private stranded(): string[] {
    const failed = this.unsaved.filter((path) => this.failures.has(path))
    return [...new Set([...failed, ...this.conflicts.keys()])]
  }

  private keepDrafts(): void {
    const drafts = this.stranded().map((path) => ({
      path,
      text: this.texts[path],
      base: this.disk.get(path) ?? null,
    }))
    writeSetting(this.draftsKey, drafts.length > 0 ? drafts : undefined)
  }

  private get draftsKey(): string {
    return `project.drafts:${this.project}`
  }

  private isUnsaved(path: string): boolean {
    return Object.hasOwn(this.texts, path) && this.texts[path] !== this.disk.get(path)
  }

  private takeFromDisk(path: string, text: string | null): void {
    if (text === null) return this.forget(path)
    this.conflicts.delete(path)
    this.disk.set(path, text)
    this.show(path, text)
  }

  private show(path: string, text: string): void {
    if (this.texts[path] !== text) this.typed.value = { ...this.texts, [path]: text }
  }
}
