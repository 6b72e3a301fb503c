import { defineAsyncComponent } from 'vue'
import type { Feature } from '../platform/feature'
import CheckoffBanner from './CheckoffBanner.vue'
import CheckoffStatus from './CheckoffStatus.vue'
import CoreDumpBanner from './core-dump/CoreDumpBanner.vue'
import CoreDumpHost from './core-dump/CoreDumpHost.vue'
import FrozenKernelBanner from './FrozenKernelBanner.vue'

export const systemFeature: Feature = {
  panels: [
    {
      id: 'processes',
      title: 'Processes',
      area: 'bottom',
      order: 40,
      component: defineAsyncComponent(() => import('./processes/ProcessesPanel.vue')),
    },
    {
      id: 'context-switch',
      title: 'Context switch',
      area: 'bottom',
      order: 50,
      tall: true,
      component: defineAsyncComponent(() => import('./context-switch/ContextSwitchPanel.vue')),
    },
    {
      id: 'page-maps',
      title: 'Page maps',
      area: 'bottom',
      order: 60,
      tall: true,
      component: defineAsyncComponent(() => import('./page-maps/PageMapsPanel.vue')),
    },
  ],
  slots: [
    { slot: 'banners', order: 20, component: FrozenKernelBanner },
    { slot: 'banners', order: 30, component: CoreDumpBanner },
    { slot: 'banners', order: 40, component: CheckoffBanner },
    { slot: 'statusBarEnd', order: 5, component: CheckoffStatus },
    { slot: 'overlays', order: 60, component: CoreDumpHost },
  ],
}
