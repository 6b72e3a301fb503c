import { basename, dirname, extname } from 'node:path'
import { LAB_FILE } from '@sim/grader/format/lab-folder'
import type { Opened } from '@sim/host/values'
import { messageOf } from '@sim/source/format'
import { isLabFolder } from '../files/lab-folder'
import type { Workspace } from './projects/workspace'
import { openLabFolder } from './requests/labs'
import type { Settings } from './storage/settings'
import { readSnapshotFile, SNAPSHOT_EXTENSION } from './storage/snapshot-shelf'

/** Opens whatever the user passed as an argument or dropped on the window. */
export function openPath(path: string, workspace: Workspace, settings: Settings): Opened {
  try {
    if (extname(path).toLowerCase() === SNAPSHOT_EXTENSION) {
      return { kind: 'snapshot', snapshot: readSnapshotFile(path) }
    }
    const folder = basename(path) === LAB_FILE ? dirname(path) : path
    if (isLabFolder(folder)) return { kind: 'lab', lab: openLabFolder(settings, folder) }
    return { kind: 'project', project: workspace.open(path) }
  } catch (error) {
    return { kind: 'failure', message: messageOf(error) }
  }
}
