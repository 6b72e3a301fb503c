import { defineAsyncComponent } from 'vue'
import type { Feature } from '../platform/feature'
import RegistersPanel from './RegistersPanel.vue'

export const inspectionFeature: Feature = {
  panels: [
    { id: 'registers', title: 'Registers', area: 'right', order: 10, component: RegistersPanel },
    {
      id: 'disassembly',
      title: 'Disassembly',
      area: 'right',
      order: 30,
      component: defineAsyncComponent(() => import('./DisassemblyPanel.vue')),
    },
    {
      id: 'memory',
      title: 'Memory',
      area: 'right',
      order: 35,
      component: defineAsyncComponent(() => import('./MemoryPanel.vue')),
    },
  ],
}
