import { basename, dirname, extname } from 'node:path'
import { LAB_FILE } from '@sim/grader/format/lab-folder'
import type { Opened } from '@sim/host/values'
import { messageOf } from '@sim/source/format'
import { folderEntries } from '../files/folder-entries'
import { isLabFolder } from '../files/lab-folder'
import { MANIFEST } from './projects/project-entry'
import type { Workspace } from './projects/workspace'
import type { Downloads } from './requests/downloads'
import { readSnapshotFile, SNAPSHOT_EXTENSION } from './storage/snapshot-shelf'
import type { TeachersLabs } from './storage/teachers-labs'

const isZip = (path: string): boolean => extname(path).toLowerCase() === '.zip'

/** Opens whatever the user passed as an argument or dropped on the window. */
export function openPath(
  path: string,
  workspace: Workspace,
  labs: TeachersLabs,
  downloads: Downloads,
): Opened {
  const names = folderEntries(path).map(({ name }) => name)
  const mayBeClass = names.length > 0 && !names.includes(MANIFEST) && !isLabFolder(path)
  const asDownload = (notProject?: string): Opened => ({
    kind: 'download',
    download: { ...downloads.open(path), notProject },
  })
  try {
    if (extname(path).toLowerCase() === SNAPSHOT_EXTENSION) {
      return { kind: 'snapshot', snapshot: readSnapshotFile(path) }
    }
    // One loose source among a class's zips would otherwise open as the folder's project.
    if (isZip(path) || (mayBeClass && names.filter(isZip).length > 1)) return asDownload()
    const folder = basename(path) === LAB_FILE ? dirname(path) : path
    if (isLabFolder(folder)) return { kind: 'lab', lab: labs.open(folder) }
    return { kind: 'project', project: workspace.open(path) }
  } catch (error) {
    const message = messageOf(error)
    return mayBeClass ? asDownload(message) : { kind: 'failure', message }
  }
}
