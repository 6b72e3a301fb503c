import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { FileTexts } from '@sim/source/files'
import { writeFolderAtomically } from '../../files/atomic-write'
import { attempt } from '../../files/file-errors'
import { portableName, unusedPath } from '../../files/file-names'
import { renameWithRetries } from '../../files/rename'
import type { HandlersOf } from '../gateway'
import { documentsFolder } from '../locations'
import { MANIFEST } from '../projects/project-entry'
import type { Workspace } from '../projects/workspace'
import type { TeachersLabs } from '../storage/teachers-labs'
import type { Dialogs } from '../window/dialogs'
import type { Downloads } from './downloads'

const labsFolder = (): string => join(documentsFolder(), 'Labs')
const projectOf = (id: string): string => join(labsFolder(), portableName(id))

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
  labs: TeachersLabs,
  downloads: Downloads,
): HandlersOf<'labs'> {
  return {
    'labs.list': () => labs.list(),
    'labs.read': ({ key }) => labs.read(key),
    'labs.keep': ({ key, files }) => {
      if (downloads.entryOf(key).kind !== 'file') throw new Error(`${key} is not a zip.`)
      return labs.open(key, files)
    },
    'labs.openDialog': async () => {
      const folder = await dialogs.pickFolder('Open Lab Folder')
      return folder === null ? null : labs.open(folder)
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
