import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { LabFolder } from '@sim/host/values'
import type { FileTexts } from '@sim/source/files'
import { writeFolderAtomically } from '../../files/atomic-write'
import { attempt } from '../../files/file-errors'
import { portableName, unusedPath } from '../../files/file-names'
import { readLabFolder } from '../../files/lab-folder'
import { renameWithRetries } from '../../files/rename'
import type { HandlersOf } from '../gateway'
import { documentsFolder } from '../locations'
import { MANIFEST } from '../projects/project-entry'
import type { Workspace } from '../projects/workspace'
import type { Settings } from '../storage/settings'
import type { Dialogs } from '../window/dialogs'

const labsFolder = (): string => join(documentsFolder(), 'Labs')
const labIn = (folder: string): LabFolder => ({ key: folder, files: readLabFolder(folder) })
const projectOf = (id: string): string => join(labsFolder(), portableName(id))

/** Reads a folder that the user chose, and remembers it. */
export function openLabFolder(settings: Settings, folder: string): LabFolder {
  const lab = labIn(folder)
  settings.set('labFolders', [...new Set([...settings.get('labFolders'), folder])])
  return lab
}

/** Gives the folder to which any earlier work went. A failure at any point loses none of it. */
function writeStarter(id: string, starter: FileTexts): string {
  const project = projectOf(id)
  const keptAt = unusedPath(labsFolder(), `${portableName(id)} (before reset)`)
  const hasWork = existsSync(project)
  if (hasWork) attempt(`move ${project} aside`, () => renameWithRetries(project, keptAt))
  try {
    writeFolderAtomically(project, starter)
  } catch (error) {
    if (hasWork) renameWithRetries(keptAt, project)
    throw error
  }
  return keptAt
}

export function labHandlers(
  workspace: Workspace,
  dialogs: Dialogs,
  settings: Settings,
): HandlersOf<'labs'> {
  return {
    'labs.list': () =>
      settings.get('labFolders').flatMap((folder) => {
        try {
          return labIn(folder)
        } catch {
          // It may be on a drive that is unplugged, so it stays remembered.
          return []
        }
      }),
    'labs.read': ({ key }) => {
      if (settings.get('labFolders').includes(key)) return labIn(key)
      throw new Error(`The lab ${key} has not been opened.`)
    },
    'labs.openDialog': async () => {
      const folder = await dialogs.pickFolder('Open Lab Folder')
      return folder === null ? null : openLabFolder(settings, folder)
    },
    'labs.start': ({ id, starter }) => {
      if (!existsSync(join(projectOf(id), MANIFEST))) writeStarter(id, starter)
      return workspace.open(projectOf(id))
    },
    'labs.reset': ({ id, starter }) => {
      workspace.close()
      const keptAt = writeStarter(id, starter)
      return { project: workspace.open(projectOf(id)), keptAt }
    },
  }
}
