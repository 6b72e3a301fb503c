import { defineAsyncComponent } from 'vue'
import type { Feature } from '../platform/feature'

export const consolesFeature: Feature = {
  panels: [
    {
      id: 'consoles',
      title: 'Consoles',
      area: 'right',
      order: 50,
      component: defineAsyncComponent(() => import('./ConsolesPanel.vue')),
    },
  ],
}
