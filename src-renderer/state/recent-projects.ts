import type { RecentProject } from '@sim/host/values'
import { shallowRef } from 'vue'
import { desktop } from '../platform/desktop'
import { useProject } from './project'

export const recentProjects = shallowRef<RecentProject[]>([])

export async function refreshRecent(): Promise<void> {
  recentProjects.value = await desktop.invoke('project.recent')
}

export function openRecent(id: string): Promise<void> {
  return useProject().open(() => desktop.invoke('project.openRecent', { id }))
}
