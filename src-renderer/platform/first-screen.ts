/** It runs before the rest of the window (see main.ts), so it must import no library. */
import type { OpenedProject, Startup } from '@sim/service/desktop/values'
import { desktop } from './desktop'

/** The setting that holds the id of the project that was open when the app last quit. */
export const LAST_PROJECT = 'project.last'

/** Monaco measures its font once. */
const FONTS = ["13px 'Inter Variable'", "13px 'JetBrains Mono Variable'"]

export interface FirstScreen extends Startup {
  settings: Map<string, unknown>
  /** Already settled. Absent when the launch named something else to open. */
  lastProject?: Promise<OpenedProject>
}

async function loadStyles(): Promise<void> {
  if (document.readyState !== 'complete') {
    await new Promise((loaded) => window.addEventListener('load', loaded))
  }
  await Promise.all(FONTS.map((font) => document.fonts.load(font)))
}

export async function gatherFirstScreen(): Promise<FirstScreen> {
  const styles = loadStyles()
  const [startup, stored] = await Promise.all([
    desktop.invoke('app.start'),
    desktop.invoke('store.read'),
  ])
  const settings = new Map(stored)
  const id = startup.opened.length === 0 && settings.get(LAST_PROJECT)
  const lastProject =
    typeof id === 'string' ? desktop.invoke('project.openRecent', { id }) : undefined
  await Promise.allSettled([lastProject, styles])
  return { ...startup, settings, lastProject }
}
