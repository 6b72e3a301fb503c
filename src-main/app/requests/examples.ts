import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Example } from '@sim/host/values'
import { writeFolderAtomically } from '../../files/atomic-write'
import { filesOnDisk } from '../../files/disk-files'
import { unusedPath } from '../../files/file-names'
import { walkFolder } from '../../files/folder-walk'
import type { HandlersOf } from '../gateway'
import { documentsFolder, EXAMPLES_FOLDER } from '../locations'
import { describeManifest, MANIFEST } from '../projects/project-entry'
import type { Workspace } from '../projects/workspace'

/** The one that the others vary, so it is listed first. */
const FIRST_EXAMPLE = 'round-robin'

function exampleIds(): string[] {
  return readdirSync(EXAMPLES_FOLDER)
    .filter((id) => existsSync(join(EXAMPLES_FOLDER, id, MANIFEST)))
    .sort((a, b) => Number(b === FIRST_EXAMPLE) - Number(a === FIRST_EXAMPLE))
}

function describeExample(id: string): Example {
  const files = filesOnDisk(join(EXAMPLES_FOLDER, id))
  const { name = id, description = '' } = describeManifest(files.read(MANIFEST) ?? '')
  return { id, name, description, readme: files.read('README.md') ?? '' }
}

function copyExample(id: string, destination: string): void {
  const source = join(EXAMPLES_FOLDER, id)
  const files = walkFolder(source).files.map((path) => [path, readFileSync(join(source, path))])
  writeFolderAtomically(destination, Object.fromEntries(files))
}

export function exampleHandlers(workspace: Workspace): HandlersOf<'examples'> {
  return {
    'examples.list': () => exampleIds().map(describeExample),
    'examples.open': ({ id, fresh }) => {
      if (!exampleIds().includes(id)) throw new Error(`There is no example '${id}'.`)
      const copies = join(documentsFolder(), 'Examples')
      const hasCopy = !fresh && existsSync(join(copies, id, MANIFEST))
      const copy = hasCopy ? join(copies, id) : unusedPath(copies, id)
      if (!hasCopy) copyExample(id, copy)
      return workspace.open(copy)
    },
  }
}
