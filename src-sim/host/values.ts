/** What travels between the window and the main process. */
import * as z from 'zod/mini'
import type { FileTexts } from '../source/files'

export interface OpenedProject {
  /** The absolute path of its entry: the same at every launch, so it can key stored state. */
  id: string
  name: string
  /** Its folder, as the operating system spells it. */
  root: string
  /** `timeslice.json`, or the name of a lone source file. */
  entry: string
  /** The file to show first, when the project was opened through one of its sources. */
  focus?: string
  /** Sources and Markdown, decoded, with LF line ends. Saving restores each file's own form. */
  files: FileTexts
  /** Files left out, such as binary or oversized ones, each with a sentence that says why. */
  skipped: { path: string; reason: string }[]
}

export interface RecentProject {
  id: string
  name: string
  root: string
}

export interface Example {
  id: string
  name: string
  description: string
  /** Markdown: what to watch. */
  readme: string
}

/** A teacher's lab folder without its `solution/` and `proof/`. */
export interface LabFolder {
  /** Its absolute path. */
  key: string
  files: FileTexts
}

/** A zip or a folder that the window may read: a class's download, a submission or a packed lab. */
export interface OpenedDownload {
  key: string
  /** Why it did not open as a project, when that was tried. */
  notProject?: string
}

export interface SnapshotFile {
  name: string
  bytes: Uint8Array
}

export interface StoredSnapshot {
  name: string
  /** Milliseconds since 1970. */
  savedAt: number
  size: number
}

/** What a launch argument, a second launch or a dropped file turned out to be. */
export type Opened =
  | { kind: 'project'; project: OpenedProject }
  | { kind: 'snapshot'; snapshot: SnapshotFile }
  | { kind: 'lab'; lab: LabFolder }
  | { kind: 'download'; download: OpenedDownload }
  | { kind: 'failure'; message: string }

export type WriteResult =
  | { status: 'saved' }
  /** Nothing was written: the file is no longer `baseText`. Null means that it is gone. */
  | { status: 'conflict'; diskText: string | null }

export const appearance = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  /** 1 is 100%. */
  zoom: z.number().check(z.gte(0.5), z.lte(3)),
})
export type Appearance = z.infer<typeof appearance>

/** The stored value that holds the id of the project that was open when the app last quit. */
export const LAST_PROJECT = 'project.last'

export interface Startup extends Appearance {
  version: string
  /** What the window has stored. */
  stored: [key: string, value: unknown][]
  /** Absent when the launch named something else to open. */
  lastProject?: Extract<Opened, { kind: 'project' | 'failure' }>
  /** What the app was launched with. Later ones come as `app.opened` events. */
  opened: Opened[]
  /** About stored files that could not be read. */
  warnings: string[]
}

export const MENUS = ['File', 'Edit', 'View', 'Run', 'Debug', 'Snapshots', 'Lab', 'Help'] as const

export type EditAction = 'undo' | 'redo' | 'selectAll'

export const menuCommand = z.object({
  id: z.string().check(z.maxLength(4096)),
  title: z.string().check(z.maxLength(4096)),
  menu: z.enum(MENUS),
  /** Groups are sorted by name, with a separator between them. */
  group: z.optional(z.string().check(z.maxLength(100))),
  /** The title of a submenu to put it in, such as `Open Recent`. */
  submenu: z.optional(z.string().check(z.maxLength(100))),
  /** In Electron's notation, as `CmdOrCtrl+Shift+P`. Only shown: the window handles the keys. */
  accelerator: z.optional(z.string().check(z.maxLength(100))),
  enabled: z.boolean(),
  checked: z.optional(z.boolean()),
})
export type MenuCommand = z.infer<typeof menuCommand>
