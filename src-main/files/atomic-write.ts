import fs from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { pathInside } from './containment'
import { attempt, errorCode } from './file-errors'
import { refuseReservedName } from './file-names'
import { renameWithRetries } from './rename'

const DRAFT_NAME = /^\.timeslice-(\d+)\.tmp$/

/** Writes are synchronous, so a process has at most one draft in a folder. */
function draftBeside(path: string): string {
  return join(dirname(path), `.timeslice-${process.pid}.tmp`)
}

/**
 * Replaces the file whole or not at all: the data goes to a draft beside it, reaches the disk, and
 * only then takes the file's name. (write-file-atomic ignores a short write, so on a nearly full
 * disk it would put a truncated draft in place.)
 */
export function writeAtomically(path: string, data: Uint8Array | string): void {
  attempt(`save ${basename(path)}`, () => {
    if (process.platform === 'win32') refuseReservedName(basename(path))
    const old = fs.statSync(path, { throwIfNoEntry: false })
    // A pipe or a device, such as /dev/stdout, must be written to and never replaced.
    if (old && !old.isFile()) return fs.writeFileSync(path, data)
    if (old) fs.accessSync(path, fs.constants.W_OK)
    else if (!fs.existsSync(dirname(path))) throw new Error(`there is no folder ${dirname(path)}`)
    const target = old ? fs.realpathSync(path) : path
    const draft = draftBeside(target)
    try {
      writeDraft(draft, data, old?.mode)
      renameWithRetries(draft, target)
    } finally {
      removeDraft(draft)
    }
  })
}

/** The retries outlast a virus scanner's look at a new file. */
function removeDraft(draft: string): void {
  fs.rmSync(draft, { recursive: true, force: true, maxRetries: 3 })
}

function writeDraft(draft: string, data: Uint8Array | string, mode: number | undefined): void {
  removeDraft(draft)
  const descriptor = fs.openSync(draft, 'wx', mode)
  try {
    // The umask may have taken bits away. A disk without modes gives all files the same one.
    if (mode !== undefined && fs.fstatSync(descriptor).mode !== mode)
      fs.fchmodSync(descriptor, mode)
    fs.writeFileSync(descriptor, data)
    fs.fsyncSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** Makes a folder with all of `files` or not at all. It must be absent or empty. */
export function writeFolderAtomically(
  folder: string,
  files: Record<string, Uint8Array | string>,
): void {
  attempt(`create ${folder}`, () => {
    if (process.platform === 'win32') refuseReservedName(basename(folder))
    const existed = fs.existsSync(folder)
    removeAbandonedDrafts(existed ? folder : dirname(folder))
    if (existed && fs.readdirSync(folder).length > 0) throw new Error('the folder is not empty')
    fs.mkdirSync(dirname(folder), { recursive: true })
    // An existing folder may be a shell's working folder, so it is filled rather than replaced.
    const draft = draftBeside(existed ? join(folder, 'any') : folder)
    try {
      removeDraft(draft)
      fs.mkdirSync(draft)
      for (const [path, data] of Object.entries(files)) {
        const file = pathInside(draft, path)
        fs.mkdirSync(dirname(file), { recursive: true })
        writeDraft(file, data, undefined)
      }
      if (!existed) return renameWithRetries(draft, folder)
      for (const name of fs.readdirSync(draft))
        renameWithRetries(join(draft, name), join(folder, name))
    } finally {
      removeDraft(draft)
    }
  })
}

/** Removes the drafts that a killed Timeslice left in `folder`. */
export function removeAbandonedDrafts(folder: string): void {
  try {
    for (const name of fs.readdirSync(folder)) {
      const writer = DRAFT_NAME.exec(name)?.[1]
      if (writer && !isRunning(Number(writer))) fs.rmSync(join(folder, name), { recursive: true })
    }
  } catch {
    // A draft that stays is hidden and harmless.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}
