import { desktop } from './desktop'
import { notify } from './notices'

/** Asks where to save it, suggesting `name`. */
export async function exportFile(name: string, data: string | Uint8Array): Promise<void> {
  const path = await desktop.invoke('file.export', { name, data })
  if (path) notify(`Saved ${path}`, 'good')
}
