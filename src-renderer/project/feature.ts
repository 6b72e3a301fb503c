import { LAST_PROJECT } from '@sim/host/values'
import { watch, watchEffect } from 'vue'
import { useEditor } from '../editor/store'
import { desktop } from '../platform/desktop'
import { writeSetting } from '../platform/settings'
import { beforeQuit, launch, onOpened } from '../platform/start'
import type { Command, Feature } from '../platform/feature'
import { notify } from '../platform/notices'
import { newFileOpen } from './file-actions'
import FilesPanel from './FilesPanel.vue'
import { openRecent, recentProjects, refreshRecent } from '../state/recent-projects'
import SaveProblems from './SaveProblems.vue'
import SaveState from './SaveState.vue'
import { openSettings } from './open-settings'
import ProjectDialogs from './ProjectDialogs.vue'
import { useProject } from '../state/project'
import { TEMPLATES, type Template } from './templates'

async function createProject({ title, files, tabs }: Template): Promise<void> {
  const project = useProject()
  const before = project.current
  await project.open(() => desktop.invoke('project.create', { name: title, files, ask: true }))
  if (tabs && project.current !== before) useEditor().setTabs(tabs)
}

function openingCommands(): Command[] {
  const project = useProject()
  const dialog = (kind: 'folder' | 'file') => (): Promise<void> =>
    project.open(() => desktop.invoke('project.openDialog', { kind }))
  const commands: Command[] = [
    ...TEMPLATES.map((template) => ({
      id: `project.new.${template.id}`,
      title: `New ${template.title}…`,
      run: () => createProject(template),
    })),
    { id: 'project.openFile', title: 'Open File…', keys: 'CmdOrCtrl+O', run: dialog('file') },
    {
      id: 'project.openFolder',
      title: 'Open Project Folder…',
      keys: 'CmdOrCtrl+Shift+O',
      run: dialog('folder'),
    },
    ...recentProjects.value.map(({ id, name, root }) => ({
      id: `project.recent.${id}`,
      title: `${name} (${root})`,
      submenu: 'Open Recent',
      run: () => openRecent(id),
    })),
  ]
  return commands.map((command) => ({ ...command, menu: 'File', group: '1' }))
}

function projectCommands(): Command[] {
  const project = useProject()
  const id = project.current?.id
  const commands: Command[] = [
    {
      id: 'file.new',
      title: 'New File…',
      keys: 'CmdOrCtrl+N',
      run: () => (newFileOpen.value = true),
    },
    { id: 'file.save', title: 'Save', keys: 'CmdOrCtrl+S', run: project.save },
    {
      id: 'project.settings',
      title: 'Project Settings…',
      keys: 'CmdOrCtrl+,',
      run: openSettings,
    },
    {
      id: 'project.reveal',
      title: 'Show in Folder',
      run: () => id && desktop.invoke('project.reveal', { project: id }),
    },
    { id: 'project.close', title: 'Close Project', run: project.close },
  ]
  return commands.map((command) => ({ ...command, menu: 'File', group: '2', enabled: !!id }))
}

async function reopenLast(): Promise<void> {
  const { lastProject } = launch
  // The tab that was in front stays there.
  if (lastProject?.kind === 'project')
    await useProject().open(() => ({ ...lastProject.project, focus: undefined }))
  if (lastProject?.kind !== 'failure') return
  writeSetting(LAST_PROJECT, undefined)
  notify(`Your last project could not be opened again. ${lastProject.message}`, 'warning')
}

export const projectFeature: Feature = {
  panels: [{ id: 'files', title: 'Files', area: 'left', order: 20, component: FilesPanel }],
  slots: [
    { slot: 'banners', order: 0, component: SaveProblems },
    { slot: 'overlays', order: 20, component: ProjectDialogs },
    { slot: 'statusBarEnd', order: 90, component: SaveState },
  ],
  commands: () => [...openingCommands(), ...projectCommands()],
  async start() {
    const project = useProject()
    onOpened('project', (opened) => project.open(() => opened.project))
    beforeQuit(project.save)
    // The next thing may be the command line, on these very files.
    window.addEventListener('blur', () => void project.buffers?.save())
    desktop.on('file.changed', (change) => {
      if (change.project !== project.current?.id) return
      project.buffers?.changedOnDisk(change.path, change.text)
    })
    watchEffect(() => {
      document.title = project.current ? `${project.current.name} – Timeslice` : 'Timeslice'
    })
    watch(() => project.current, refreshRecent, { immediate: true })
    await reopenLast()
  },
}
