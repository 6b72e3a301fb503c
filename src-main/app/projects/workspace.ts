import { existsSync } from 'node:fs'
import type { DesktopEvents } from '@sim/host/bridge'
import type { OpenedProject, RecentProject } from '@sim/host/values'
import type { Settings } from '../storage/settings'
import { findProjectEntry } from './project-entry'
import { ProjectFolder } from './project-folder'
import { ProjectWatcher } from './project-watcher'

const MAX_RECENT_PROJECTS = 12

/** The projects that the user has opened, which are all that the window can reach. */
export class Workspace {
  private readonly opened = new Map<string, ProjectFolder>()
  private watcher: ProjectWatcher | undefined

  constructor(
    private readonly settings: Settings,
    private readonly report: (change: DesktopEvents['file.changed']) => void,
  ) {}

  /** `path` must come from the user or from the app's own folders, never from the window. */
  open(path: string): OpenedProject {
    const folder = new ProjectFolder(findProjectEntry(path))
    const project = folder.load()
    const { id, name, root } = project
    this.opened.set(id, folder)
    this.close()
    this.watcher = new ProjectWatcher(folder, (change) => this.report({ project: id, ...change }))
    const others = this.settings.get('recentProjects').filter((other) => other.id !== id)
    const recent = [{ id, name, root }, ...others]
    this.settings.set('recentProjects', recent.slice(0, MAX_RECENT_PROJECTS))
    return project
  }

  recent(): RecentProject[] {
    return this.settings.get('recentProjects').filter(({ id }) => existsSync(id))
  }

  openRecent(id: string): OpenedProject {
    if (this.settings.get('recentProjects').some((recent) => recent.id === id)) return this.open(id)
    throw new Error(`${id} is not a recent project.`)
  }

  project(id: string): ProjectFolder {
    const folder = this.opened.get(id)
    if (!folder) throw new Error(`The project ${id} has not been opened.`)
    return folder
  }

  checkForChanges(): void {
    this.watcher?.checkSoon()
  }

  /** Stops watching, which on Windows would keep the folder from being moved. */
  close(): void {
    this.watcher?.close()
    this.watcher = undefined
  }
}
