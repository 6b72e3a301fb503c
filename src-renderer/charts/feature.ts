import { defineAsyncComponent } from 'vue'
import { emulator } from '../platform/emulator'
import type { Feature } from '../platform/feature'
import { useMachine } from '../state/machine'
import './charts.css'
import CpuTimePanel from './cpu-time/CpuTimePanel.vue'
import { exportTrace } from './export/trace'
import { useCharts } from './store'

const TimelinePanel = defineAsyncComponent(() => import('./timeline/TimelinePanel.vue'))

export const chartsFeature: Feature = {
  panels: [
    { id: 'cpu-time', title: 'CPU time', area: 'bottom', order: 10, component: CpuTimePanel },
    { id: 'timeline', title: 'Timeline', area: 'bottom', order: 20, component: TimelinePanel },
  ],
  commands: () => [
    { id: 'charts.pin', title: 'Pin This Run for Comparison', run: () => emulator.call('pinRun') },
    { id: 'charts.unpin', title: 'Unpin the Pinned Run', run: () => emulator.call('unpinRun') },
    {
      id: 'charts.exportTrace',
      title: 'Export the Run for Perfetto…',
      enabled: useMachine().state !== undefined,
      run: () => exportTrace(),
    },
  ],
  start: () => useCharts(),
}
