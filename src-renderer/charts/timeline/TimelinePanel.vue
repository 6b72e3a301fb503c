<script setup lang="ts">
import { MIN_SPAN } from '@sim/emulator/charts/timeline-request'
import { useDocumentVisibility, useElementSize } from '@vueuse/core'
import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from 'lucide-vue-next'
import { computed, useTemplateRef, watch } from 'vue'
import { useView } from '../../platform/emulator'
import EmptyState from '../../ui/EmptyState.vue'
import IconButton from '../../ui/IconButton.vue'
import ChartActions from '../ChartActions.vue'
import DataTable from '../DataTable.vue'
import { exportCsv } from '../export/csv'
import ExportMenu from '../export/ExportMenu.vue'
import { exportTrace } from '../export/trace'
import { cycleRange, duration } from '../figures'
import { useCharts } from '../store'
import { GUTTER, plotWidth, RIGHT_MARGIN } from './lanes'
import MarkerLegend from './MarkerLegend.vue'
import { timelineTable } from './readings'
import TimelineCanvas from './TimelineCanvas.vue'
import TimelineFigure from './TimelineFigure.vue'
import { PAN_STEP, Viewport, ZOOM_STEP } from './viewport'

const store = useCharts()
const panel = useTemplateRef('panel')
const panelSize = useElementSize(panel)
const bodySize = useElementSize(useTemplateRef('body'))
const visibility = useDocumentVisibility()
const timeline = useView('timeline', () =>
  visibility.value === 'visible' && panelSize.width.value > 0
    ? { ...store.window, pixels: plotWidth(panelSize.width.value) }
    : null,
)
const view = computed(() => timeline.value && new Viewport(store.window, timeline.value))
const range = computed(() => timeline.value && cycleRange(timeline.value.from, timeline.value.to))

watch(timeline, (shown) => shown && (store.stretch = { from: shown.from, to: shown.to }))

const exports = [
  { title: 'Timeline as CSV…', run: () => exportCsv('timeline', timelineTable(timeline.value!)) },
  { title: 'Whole run for Perfetto…', run: () => exportTrace() },
  { title: 'This window for Perfetto…', run: () => exportTrace(store.stretch) },
]

function scrollTo({ target }: Event): void {
  if (view.value) store.window = view.value.movedTo((target as HTMLInputElement).valueAsNumber)
}
</script>

<template>
  <div ref="panel" class="panel timeline">
    <EmptyState v-if="!timeline?.end || !view" title="No timeline yet">
      Press Run to see the processes take turns above the line, and the kernel work below it.
    </EmptyState>
    <template v-else>
      <div class="panel-bar">
        <span class="navigation">
          <IconButton
            :icon="ZoomOut"
            label="Zoom out (−)"
            @click="store.window = view.zoomed(ZOOM_STEP)"
          />
          <IconButton
            :icon="ZoomIn"
            label="Zoom in (+)"
            :disabled="view.span <= MIN_SPAN"
            @click="store.window = view.zoomed(1 / ZOOM_STEP)"
          />
          <IconButton
            :icon="ChevronLeft"
            label="Earlier (←)"
            @click="store.window = view.panned(-PAN_STEP)"
          />
          <IconButton
            :icon="ChevronRight"
            label="Later (→)"
            @click="store.window = view.panned(PAN_STEP)"
          />
          <button
            type="button"
            class="button quiet"
            title="From reset to the end of the run (0)"
            :aria-pressed="store.window.span === 'wholeRun'"
            @click="store.window = { span: 'wholeRun' }"
          >
            Whole run
          </button>
          <button
            type="button"
            class="button quiet"
            title="Follow the present at the usual zoom (F)"
            :aria-pressed="view.following && store.window.span !== 'wholeRun'"
            @click="store.window = { span: 'usual' }"
          >
            Follow
          </button>
        </span>
        <span class="range spacer muted number truncate" :title="range">
          <template v-if="timeline.recovering">Replaying for detail…</template>
          <template v-else>
            {{ duration(timeline.to - timeline.from, timeline.timerPeriod) }} · {{ range }}
          </template>
        </span>
        <MarkerLegend v-if="!store.timelineAsTable" class="legend" :timeline />
        <ChartActions v-model:as-table="store.timelineAsTable" :pinned="!!timeline.pinned" />
        <ExportMenu
          name="timeline"
          subject="Timeline"
          :heading="`Timeline: ${range?.toLowerCase()}`"
          :more="exports"
        >
          <TimelineFigure :timeline />
        </ExportMenu>
      </div>
      <DataTable v-if="store.timelineAsTable" :table="timelineTable(timeline)" label="Timeline" />
      <div v-else ref="body" class="panel-body lanes">
        <TimelineCanvas
          v-if="bodySize.width.value > 0"
          :timeline
          :width="Math.floor(bodySize.width.value)"
          :height="Math.floor(bodySize.height.value)"
        />
      </div>
      <input
        class="position"
        type="range"
        aria-label="Place in the run"
        :style="{
          marginInline: `${GUTTER}px ${RIGHT_MARGIN}px`,
          '--thumb': `${Math.min(100, (100 * view.span) / timeline.end).toFixed(1)}%`,
        }"
        :max="view.limit"
        :value="view.from"
        :disabled="view.limit === 0"
        @input="scrollTo"
      />
    </template>
  </div>
</template>

<style scoped>
.timeline {
  container-type: inline-size;
}

.navigation {
  display: flex;
  gap: 1px;
}

.lanes {
  overflow-x: hidden;
}

.position {
  flex: none;
  height: 10px;
  margin-block: 0 3px;
  background: linear-gradient(var(--hover), var(--hover)) center / 100% 4px no-repeat;
  appearance: none;
  cursor: pointer;
}

.position::-webkit-slider-thumb {
  width: max(28px, var(--thumb));
  height: 6px;
  border-radius: 3px;
  background: var(--border-strong);
  appearance: none;
}

.position:disabled {
  visibility: hidden;
}

@container (max-width: 899px) {
  .panel-bar .legend {
    display: none;
  }
}
</style>
