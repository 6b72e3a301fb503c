/** Everything that the window may ask of the main process. A cancelled dialog answers null. */
import * as z from 'zod/mini'
import type { Listing } from '../classroom/files/entry'
import {
  appearance,
  menuCommand,
  type Example,
  type LabFolder,
  type OpenedDownload,
  type OpenedProject,
  type RecentProject,
  type SnapshotFile,
  type Startup,
  type StoredSnapshot,
  type WriteResult,
} from './values'

export interface Request<Payload extends z.ZodMiniType, Answer> {
  payload: Payload
  /** Never set: it only carries the type. */
  answer?: Answer
}

function takes<Payload extends z.ZodMiniType>(
  payload: Payload,
): { gives<Answer = void>(): Request<Payload, Answer> } {
  return { gives: () => ({ payload }) }
}

const nothing = z.void()
const name = z.string().check(z.minLength(1), z.maxLength(200))
const key = z.string().check(z.minLength(1), z.maxLength(8192))
/** The `id` of a project opened since launch. No other can be reached. */
const project = key
/** Relative to the project's folder, with forward slashes. */
const path = z.string().check(z.minLength(1), z.maxLength(1024))
const text = z.string()
const size = z.int().check(z.gte(0))
const files = z.record(path, text)
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'expected bytes')

/** Where the app itself keeps a snapshot of a project. The last two hold one each. */
const slot = z.union([z.object({ named: name }), z.enum(['checkpoint', 'quit'])])
export type SnapshotSlot = z.infer<typeof slot>

export const desktopRequests = {
  /** Call once. Events come only after it. */
  'app.start': takes(nothing).gives<Startup>(),
  /**
   * The answer to `app.quitting`. To ask the user something first, answer `quit: false` at once,
   * and `quit: true` later if they still want to leave.
   */
  'app.flushed': takes(z.object({ quit: z.boolean() })).gives(),
  /** Applied at once and remembered. The theme arrives as `prefers-color-scheme`. */
  'app.setAppearance': takes(z.partial(appearance)).gives(),
  'app.setMenu': takes(
    z.object({ commands: z.array(menuCommand).check(z.maxLength(1000)) }),
  ).gives(),
  /** Pastes into whatever has the keyboard's focus. */
  'app.paste': takes(nothing).gives(),

  /** A new port to the emulator then arrives as a window message: see `EMULATOR_PORT_MESSAGE`. */
  'emulator.connect': takes(nothing).gives(),

  'project.openDialog': takes(
    z.object({ kind: z.enum(['folder', 'file']) }),
  ).gives<OpenedProject | null>(),
  /** Newest first, without those that are gone. */
  'project.recent': takes(nothing).gives<RecentProject[]>(),
  'project.openRecent': takes(z.object({ id: key })).gives<OpenedProject>(),
  /**
   * Writes `files` to a new folder and opens it: a folder that the user names in a dialog, or, with
   * `ask: false`, one in the Timeslice documents folder. `entry` defaults to timeslice.json.
   */
  'project.create': takes(
    z.object({ name, files, entry: z.optional(path), ask: z.boolean() }),
  ).gives<OpenedProject | null>(),
  /** Shows the project in the system's file manager. */
  'project.reveal': takes(z.object({ project })).gives(),

  /** Fails if the file exists. */
  'file.create': takes(z.object({ project, path, text })).gives(),
  /**
   * `baseText` is what the window last knew to be on disk, null for no file. Leave it out to
   * overwrite whatever is there.
   */
  'file.write': takes(
    z.object({ project, path, text, baseText: z.nullish(text) }),
  ).gives<WriteResult>(),
  /** For a file that the project did not bring, such as a new include. Null if there is none. */
  'file.read': takes(z.object({ project, path })).gives<string | null>(),
  'file.rename': takes(z.object({ project, path, to: path })).gives(),
  /** Moves it to the trash. */
  'file.delete': takes(z.object({ project, path })).gives(),
  /** Saves through a dialog, whose filter follows the extension of `name`. Gives the path. */
  'file.export': takes(z.object({ name, data: z.union([bytes, text]) })).gives<string | null>(),

  'examples.list': takes(nothing).gives<Example[]>(),
  /** Opens the user's copy, making it the first time. `fresh` makes another copy. */
  'examples.open': takes(
    z.object({ id: name, fresh: z.optional(z.boolean()) }),
  ).gives<OpenedProject>(),

  /** The teachers' labs that the user has opened. The built-in ones are part of the grader. */
  'labs.list': takes(nothing).gives<LabFolder[]>(),
  'labs.read': takes(z.object({ key })).gives<LabFolder>(),
  /** Remembers the lab that the window found in the download `key`. */
  'labs.keep': takes(z.object({ key, files })).gives<LabFolder>(),
  'labs.openDialog': takes(nothing).gives<LabFolder | null>(),
  /** Opens the user's project for the lab with this id, writing `starter` the first time. */
  'labs.start': takes(z.object({ id: name, starter: files })).gives<OpenedProject>(),
  /** Moves the user's work to the folder `keptAt`, and starts again. */
  'labs.reset': takes(z.object({ id: name, starter: files })).gives<{
    project: OpenedProject
    keptAt: string
  }>(),

  'download.openDialog': takes(
    z.object({ kind: z.enum(['folder', 'file']) }),
  ).gives<OpenedDownload | null>(),
  /** In these three, `key` is that of a download opened since launch, and '' is the path of its root. */
  'download.describe': takes(z.object({ key })).gives<Listing>(),
  'download.list': takes(z.object({ key, path: text })).gives<Listing[]>(),
  'download.read': takes(
    z.object({ key, path: text, offset: size, length: size }),
  ).gives<Uint8Array>(),
  'download.rosterDialog': takes(nothing).gives<{ name: string; bytes: Uint8Array } | null>(),

  /** Gives the path. `name` is the suggestion, without `.tsnap`. */
  'snapshot.saveAs': takes(z.object({ name, bytes })).gives<string | null>(),
  'snapshot.openDialog': takes(nothing).gives<SnapshotFile | null>(),
  /** In these four, `project` may be any key, so that a machine with no project can be kept too. */
  'snapshot.keep': takes(z.object({ project, slot, bytes })).gives(),
  'snapshot.read': takes(z.object({ project, slot })).gives<SnapshotFile | null>(),
  'snapshot.remove': takes(z.object({ project, slot })).gives(),
  /** The named ones, newest first. */
  'snapshot.list': takes(z.object({ project })).gives<StoredSnapshot[]>(),

  /** All that is stored. Check a value's shape before using it: users can edit the file. */
  'store.read': takes(nothing).gives<[key: string, value: unknown][]>(),
  /** `value` is JSON; null removes the key. It is on disk when the answer comes. */
  'store.set': takes(z.object({ key, value: z.json() })).gives(),
}

type Requests = typeof desktopRequests
export type RequestName = keyof Requests
export type PayloadOf<Name extends RequestName> = Name extends 'store.set'
  ? { key: string; value: unknown }
  : z.infer<Requests[Name]['payload']>
export type AnswerOf<Name extends RequestName> =
  Requests[Name] extends Request<z.ZodMiniType, infer Answer> ? Answer : never
