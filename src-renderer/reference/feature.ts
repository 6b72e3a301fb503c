import { defineAsyncComponent } from 'vue'
import type { Command, Feature } from '../platform/feature'
import { useLayout } from '../state/layout'
import { goTo, searchWanted, TOPICS } from './topics'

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
  commands: () => [
    {
      id: 'help.search',
      title: 'Search the Manual…',
      menu: 'Help',
      keys: 'F1',
      run() {
        useLayout().showPanel('reference')
        searchWanted.value = true
      },
    },
    ...TOPICS.map(({ id, title }): Command => ({
      id: `help.reference.${id}`,
      title,
      menu: 'Help',
      submenu: 'Reference',
      run() {
        goTo({ topic: id })
        useLayout().showPanel('reference')
      },
    })),
  ],
}
