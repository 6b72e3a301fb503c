import type { Example } from '@sim/host/values'
import { shallowRef } from 'vue'
import { desktop } from '../platform/desktop'
import { useProject } from '../state/project'
import { useLayout } from '../state/layout'

export const examples = shallowRef<Example[]>([])

/** Opens the user's own copy of an example. */
export async function openExample(id: string, fresh = false): Promise<void> {
  await useProject().open(() => desktop.invoke('examples.open', { id, fresh }))
  useLayout().choosePanel('about')
}
