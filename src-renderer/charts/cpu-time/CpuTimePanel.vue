<script setup lang="ts">
import { counted } from '@sim/source/format'
import { useDocumentVisibility, useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { useView } from '../../platform/emulator'
import EmptyState from '../../ui/EmptyState.vue'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import ChartActions from '../ChartActions.vue'
import DataTable from '../DataTable.vue'
import { exportCsv } from '../export/csv'
import ExportMenu from '../export/ExportMenu.vue'
import { useCharts } from '../store'
import { stackTable, summaryOf, totalsTable } from './accounts'
import AccountTable from './AccountTable.vue'
import { chartsOf } from './comparison'
import StackChart from './StackChart.vue'
import { CHART_KINDS, CHART_TITLES, stackOf } from './stacks'

/** A panel this tall has room for all three charts at once. */
const TALL = 520
const OPTIONS = CHART_KINDS.map((value) => ({ value, title: CHART_TITLES[value] }))

const store = useCharts()
const visibility = useDocumentVisibility()
const run = useView('cpuTime', () => (visibility.value === 'visible' ? undefined : null))
const pinned = useView('pinnedCpuTime')
const panel = useTemplateRef('panel')
const { height } = useElementSize(panel)

const allAtOnce = computed(() => height.value >= TALL && !store.chartAsTable)
const kinds = computed(() => (allAtOnce.value ? CHART_KINDS : [store.chart]))

const exports = [
  {
    title: 'Totals as CSV…',
    run: () => exportCsv('cpu-time', totalsTable(run.value!, pinned.value)),
  },
  {
    title: 'Chart as CSV…',
    run: () => exportCsv(`cpu-time-${store.chart}`, stackTable(stackOf(run.value!, store.chart))),
  },
]
</script>

<template>
  <div ref="panel" class="panel cpu-time">
    <EmptyState v-if="!run?.cycles" title="No CPU time yet">
      Press Run to see who gets the CPU.
      <template v-if="pinned">The pinned run will be shown beside this one.</template>
    </EmptyState>
    <template v-else>
      <div class="panel-bar">
        <SegmentedControl
          v-if="!allAtOnce"
          v-model="store.chart"
          label="Chart"
          :options="OPTIONS"
        />
        <span class="summary spacer muted number truncate">
          {{ counted(run.cycles, 'cycle') }} · {{ summaryOf(run) }}
        </span>
        <ChartActions v-model:as-table="store.chartAsTable" :pinned="!!pinned" />
        <ExportMenu
          name="cpu-time"
          subject="Chart"
          :heading="`${run.name}: CPU time over ${counted(run.cycles, 'cycle')}`"
          :more="exports"
        >
          <div v-for="kind in kinds" :key="kind" class="pair exported">
            <StackChart
              v-for="chart in chartsOf(kind, run, pinned, true)"
              :key="chart.label"
              v-bind="chart"
            />
          </div>
          <AccountTable :run :pinned />
        </ExportMenu>
      </div>
      <div class="body">
        <DataTable
          v-if="store.chartAsTable"
          class="charts"
          :table="stackTable(stackOf(run, store.chart))"
          :label="CHART_TITLES[store.chart]"
        />
        <div v-else class="charts stacked">
          <div v-for="kind in kinds" :key="kind" class="pair">
            <StackChart
              v-for="chart in chartsOf(kind, run, pinned, allAtOnce)"
              :key="chart.label"
              v-bind="chart"
            />
          </div>
        </div>
        <AccountTable :run :pinned />
      </div>
    </template>
  </div>
</template>

<style scoped>
.cpu-time {
  container-type: inline-size;
}

.summary {
  padding-left: 4px;
}

.body {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
  gap: 4px;
  min-height: 0;
  padding: 0 8px 4px 4px;
}

.stacked {
  display: flex;
  flex-direction: column;
  gap: 8px;
}

.pair {
  display: flex;
  flex: 1;
}

.exported {
  height: 320px;
  margin-bottom: 10px;
}

@container (max-width: 739px) {
  .body {
    grid-template: minmax(130px, 1fr) max-content / minmax(0, 1fr);
    overflow: auto;
  }
}
</style>
