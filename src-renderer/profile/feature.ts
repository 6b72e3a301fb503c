import { defineAsyncComponent } from 'vue'
import { extendEditor } from '../editor/extensions'
import type { Feature } from '../platform/feature'
import { attachProfileGutter } from './gutter'
import { useProfile } from './store'

export const profileFeature: Feature = {
  panels: [
    {
      id: 'profile',
      title: 'Profile',
      area: 'bottom',
      order: 25,
      component: defineAsyncComponent(() => import('./ProfilePanel.vue')),
    },
  ],
  commands() {
    const store = useProfile()
    return [
      {
        id: 'profile.keepGutter',
        title: 'Always Show Cycles in the Gutter',
        menu: 'Debug',
        group: '3 options',
        checked: store.keepsGutter,
        run: () => (store.keepsGutter = !store.keepsGutter),
      },
    ]
  },
  start: () => extendEditor(attachProfileGutter),
}
