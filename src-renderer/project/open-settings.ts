import { LAB_FILE } from '@sim/grader/format/lab-folder'
import { MANIFEST_FILE } from '@sim/project/manifest'
import { ref } from 'vue'
import { useEditor } from '../editor/store'
import { desktop } from '../platform/desktop'
import { confirm } from '../platform/questions'
import { useProject } from '../state/project'
import { manifest } from './templates'

export const settingsOpen = ref(false)

/** A lone file has nowhere to keep settings, so it is offered a project. */
export async function openSettings(): Promise<void> {
  const project = useProject()
  const entry = project.current?.entry
  if (project.isLabFolder) return useEditor().open(LAB_FILE)
  if (entry !== undefined && entry !== MANIFEST_FILE) {
    const accepted = await confirm({
      title: `Make a project of ${entry}?`,
      message: `Settings are kept in a project's ${MANIFEST_FILE}. The new project gets a copy of your files.`,
      accept: 'Make a project…',
    })
    if (!accepted) return
    const name = entry.replace(/\.\w+$/, '')
    const files = { ...project.files, [MANIFEST_FILE]: manifest(name, entry) }
    await project.open(() => desktop.invoke('project.create', { name, files, ask: true }))
  }
  settingsOpen.value = project.current?.entry === MANIFEST_FILE
}
