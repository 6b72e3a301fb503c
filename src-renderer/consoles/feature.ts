import { defineAsyncComponent } from 'vue'
import type { Feature } from '../platform/feature'
import { useUnread } from './unread'

export const consolesFeature: Feature = {
  panels: [
    {
      id: 'consoles',
      title: 'Consoles',
      area: 'right',
      order: 50,
      badge: () => useUnread().any,
      component: defineAsyncComponent(() => import('./ConsolesPanel.vue')),
    },
  ],
}
