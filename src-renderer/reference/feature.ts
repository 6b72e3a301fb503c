import { defineAsyncComponent } from 'vue'
import type { Feature } from '../platform/feature'
import { useLayout } from '../state/layout'
import { topic, TOPICS, type Topic } from './topics'

export const referenceFeature: Feature = {
  panels: [
    {
      id: 'reference',
      title: 'Reference',
      area: 'left',
      order: 40,
      component: defineAsyncComponent(() => import('./ReferencePanel.vue')),
    },
  ],
  commands: () =>
    (Object.keys(TOPICS) as Topic[]).map((id, index) => ({
      id: `help.reference.${id}`,
      title: TOPICS[id],
      menu: 'Help',
      submenu: 'Reference',
      keys: index === 0 ? 'F1' : undefined,
      run() {
        topic.value = id
        useLayout().showPanel('reference')
      },
    })),
}
