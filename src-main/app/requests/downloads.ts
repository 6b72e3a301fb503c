import { basename, resolve } from 'node:path'
import type { Entry } from '@sim/classroom/files/entry'
import type { OpenedDownload } from '@sim/host/values'
import { MAX_SOURCE_BYTES } from '@sim/source/encoding'
import { readBounded } from '../../files/bounded-read'
import { entryOnDisk } from '../../files/disk-storage'
import { attempt } from '../../files/file-errors'
import type { HandlersOf } from '../gateway'
import type { Dialogs } from '../window/dialogs'

const ZIPS = { name: 'Zip files', extensions: ['zip'] }
const ROSTERS = { name: 'Gradebooks and worksheets', extensions: ['csv', 'tsv', 'txt', 'xls'] }

/** The zips and folders that the user has opened since launch. The window can read no others. */
export class Downloads {
  private readonly opened = new Set<string>()

  /** `path` must come from the user, never from the window. */
  open(path: string): OpenedDownload {
    const key = resolve(path)
    this.opened.add(key)
    return { key }
  }

  entryOf(key: string): Entry {
    if (!this.opened.has(key)) throw new Error(`The download ${key} has not been opened.`)
    return entryOnDisk(key)
  }
}

export function downloadHandlers(downloads: Downloads, dialogs: Dialogs): HandlersOf<'download'> {
  return {
    'download.openDialog': async ({ kind }) => {
      const path = await (kind === 'folder'
        ? dialogs.pickFolder('Open a Class’s Folder')
        : dialogs.pickFile('Open a Zip', ZIPS))
      return path === null ? null : downloads.open(path)
    },
    'download.describe': ({ key }) => {
      const { name, kind, size, modified } = downloads.entryOf(key)
      return { name, kind, size, modified }
    },
    'download.list': ({ key, path }) => downloads.entryOf(key).storage.list(path),
    'download.read': ({ key, path, offset, length }) =>
      downloads.entryOf(key).storage.read(path, offset, length),
    'download.rosterDialog': async () => {
      const path = await dialogs.pickFile('Open a Roster', ROSTERS)
      if (path === null) return null
      const name = basename(path)
      return { name, bytes: attempt(`open ${name}`, () => readBounded(path, MAX_SOURCE_BYTES)) }
    },
  }
}
