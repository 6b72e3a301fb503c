import { basename } from 'node:path'
import { shell } from 'electron'
import { writeAtomically, writeFolderAtomically } from '../../files/atomic-write'
import { pathInside } from '../../files/containment'
import { portableName, unusedPath } from '../../files/file-names'
import type { HandlersOf } from '../gateway'
import { documentsFolder } from '../locations'
import { MANIFEST } from '../projects/project-entry'
import { moveToTrash } from '../projects/trash'
import type { Workspace } from '../projects/workspace'
import type { Dialogs } from '../window/dialogs'

const SOURCES = {
  name: 'Sources and projects',
  extensions: ['uasm', 'asm', 'c', 'json', 'yaml', 'txt'],
}

export function projectHandlers(
  workspace: Workspace,
  dialogs: Dialogs,
): HandlersOf<'project' | 'file'> {
  return {
    'project.openDialog': async ({ kind }) => {
      const path = await (kind === 'folder'
        ? dialogs.pickFolder('Open Project')
        : dialogs.pickFile('Open File', SOURCES))
      return path === null ? null : workspace.open(path)
    },
    'project.recent': () => workspace.recent(),
    'project.openRecent': ({ id }) => workspace.openRecent(id),
    'project.create': async ({ name, files, entry = MANIFEST, ask }) => {
      if (!Object.hasOwn(files, entry)) throw new Error(`The new project has no ${entry}.`)
      const suggested = unusedPath(documentsFolder(), portableName(name))
      const folder = ask
        ? await dialogs.pickNewFolder('New Project', basename(suggested))
        : suggested
      if (folder === null) return null
      writeFolderAtomically(folder, files)
      return workspace.open(pathInside(folder, entry))
    },
    'project.reveal': ({ project }) => shell.showItemInFolder(workspace.project(project).id),

    'file.create': ({ project, path, text }) => workspace.project(project).create(path, text),
    'file.write': ({ project, path, text, baseText }) =>
      workspace.project(project).write(path, text, baseText),
    'file.read': ({ project, path }) => workspace.project(project).read(path),
    'file.rename': ({ project, path, to }) => workspace.project(project).rename(path, to),
    'file.delete': ({ project, path }) => workspace.project(project).delete(path, moveToTrash),
    'file.export': async ({ name, data }) => {
      const path = await dialogs.pickDestination('Export', portableName(name))
      if (path !== null) writeAtomically(path, data)
      return path
    },
  }
}
