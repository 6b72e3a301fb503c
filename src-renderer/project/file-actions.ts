/** Making, renaming and deleting files, with timeslice.json and the includes kept in step. */
import { MANIFEST_FILE } from '@sim/project/manifest'
import { joinInside } from '@sim/source/files'
import { isAssemblyPath } from '@sim/source/source-names'
import { ref } from 'vue'
import { useEditor } from '../editor/store'
import { ask, confirm } from '../platform/questions'
import { useProject } from '../state/project'
import { withIncludesRenamed } from './includes'
import { APPEND, isBuildable, withFileReplaced, withProgram, withValue } from './manifest-edits'

/** What a new source file is part of. A number is a program's index. */
export type Role = 'kernel' | 'newProgram' | 'none' | number

const C_PROGRAM = `#include <stdio.h>

int main(void) {
  printf("Hello!\\n");
  return 0;
}
`
const ASSEMBLY_PROGRAM = `.include "beta.uasm"
.include "services.uasm"

        CMOVE(0, R0)
        SVC(SVC_EXIT)
`

export const newFileOpen = ref(false)

/** Undefined for a lone file. */
export function manifestText(): string | undefined {
  const { current, files } = useProject()
  return current?.entry === MANIFEST_FILE ? files[MANIFEST_FILE] : undefined
}

function editManifest(change: (text: string) => string): void {
  const text = manifestText()
  if (text !== undefined && change(text) !== text) useProject().edit(MANIFEST_FILE, change(text))
}

export function nameProblem(name: string): string | undefined {
  if (!/.\.(c|h|uasm|asm|md)$/i.test(name)) return 'End the name in .c, .h, .uasm, .asm or .md.'
  if (joinInside('', name) !== name) return "Give a plain name inside the project's folder."
  if (Object.hasOwn(useProject().files, name)) return `There is already a file named ${name}.`
  return undefined
}

function startingText(path: string, role: Role): string {
  if (!isBuildable(path)) return ''
  if (role === 'newProgram') return isAssemblyPath(path) ? ASSEMBLY_PROGRAM : C_PROGRAM
  return isAssemblyPath(path) ? '.include "beta.uasm"\n\n' : `// ${path}\n`
}

export async function createFile(path: string, role: Role): Promise<void> {
  const project = useProject()
  await project.createFile(path, startingText(path, role))
  if (isBuildable(path) && role !== 'none') {
    const list = role === 'kernel' ? ['kernel'] : ['programs', role, 'sources']
    editManifest((text) =>
      role === 'newProgram' ? withProgram(text, path) : withValue(text, [...list, APPEND], path),
    )
  }
  useEditor().open(path)
  await project.save()
}

export async function renameFile(path: string): Promise<void> {
  const to = await ask({
    title: `Rename ${path}`,
    accept: 'Rename',
    field: { label: 'New name', initial: path, problem: nameProblem },
  })
  if (!to) return
  const project = useProject()
  const includers = withIncludesRenamed(project.files, path, to)
  await project.renameFile(path, to)
  for (const [file, text] of Object.entries(includers))
    project.edit(file === path ? to : file, text)
  editManifest((text) => withFileReplaced(text, path, to))
  useEditor().open(to)
  await project.save()
}

export async function deleteFile(path: string): Promise<void> {
  const without = (text: string): string => withFileReplaced(text, path, undefined)
  const manifest = manifestText()
  const isListed = manifest !== undefined && without(manifest) !== manifest
  const message = isListed ? `It is also taken out of ${MANIFEST_FILE}.` : undefined
  if (!(await confirm({ title: `Move ${path} to the trash?`, message, accept: 'Move to trash' })))
    return
  await useProject().deleteFile(path)
  editManifest(without)
  await useProject().save()
}
