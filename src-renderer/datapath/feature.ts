import { defineAsyncComponent } from 'vue'
import type { Feature } from '../platform/feature'

const component = defineAsyncComponent(() => import('./DatapathPanel.vue'))

export const datapathFeature: Feature = {
  panels: [{ id: 'datapath', title: 'Datapath', area: 'bottom', order: 70, tall: true, component }],
}
