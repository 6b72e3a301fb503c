import { joinInside } from '@sim/source/files'
import { useEditor } from '../editor/store'
import { ask, confirm } from '../platform/questions'
import { useProject } from '../state/project'

function nameProblem(name: string): string | undefined {
  if (!/.\.(c|h|uasm|asm|md)$/i.test(name)) return 'End the name in .c, .h, .uasm, .asm or .md.'
  if (joinInside('', name) !== name) return "Give a plain name inside the project's folder."
  if (Object.hasOwn(useProject().files, name)) return `There is already a file named ${name}.`
  return undefined
}

export async function newFile(): Promise<void> {
  const path = await ask({
    title: 'New file',
    message: 'To have it built, include it from another file or list it in the project settings.',
    accept: 'Create',
    field: { label: 'Name', problem: nameProblem },
  })
  if (!path) return
  await useProject().createFile(path, /asm$/i.test(path) ? '.include "beta.uasm"\n\n' : '')
  useEditor().open(path)
}

export async function renameFile(path: string): Promise<void> {
  const to = await ask({
    title: `Rename ${path}`,
    accept: 'Rename',
    field: { label: 'New name', initial: path, problem: nameProblem },
  })
  if (!to) return
  await useProject().renameFile(path, to)
  useEditor().open(to)
}

export async function deleteFile(path: string): Promise<void> {
  const question = { title: `Move ${path} to the trash?`, accept: 'Move to trash' }
  if (await confirm(question)) await useProject().deleteFile(path)
}
