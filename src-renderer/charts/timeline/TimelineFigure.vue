<script setup lang="ts">
import type { Timeline } from '@sim/emulator/charts/timeline'
import { Context } from 'svgcanvas'
import { useTemplateRef, watchPostEffect } from 'vue'
import { canvasTheme } from '../canvas-theme'
import { drawTimeline } from './draw-timeline'
import { layOut, TimeScale } from './lanes'
import MarkerLegend from './MarkerLegend.vue'

/** The timeline for export: the same drawing, recorded as SVG. */
const { timeline } = defineProps<{ timeline: Timeline }>()
const WIDTH = 912
const HEIGHT = { fixed: 60, lane: 30 }

const host = useTemplateRef('host')

watchPostEffect(() => {
  const lanes = timeline.processes.length + timeline.causes.length
  const layout = layOut(timeline, WIDTH, HEIGHT.fixed + HEIGHT.lane * lanes)
  const context = new Context({ width: layout.width, height: layout.height })
  const scale = new TimeScale(timeline.from, timeline.to, WIDTH)
  drawTimeline({ context, theme: canvasTheme.value, timeline, layout, scale })
  host.value?.replaceChildren(context.getSvg())
})
</script>

<template>
  <div class="timeline-figure">
    <div ref="host" />
    <MarkerLegend class="legend" :timeline />
  </div>
</template>

<style scoped>
.timeline-figure {
  padding: 8px;
  border-radius: var(--radius);
  background: var(--surface-panel);
}

.timeline-figure .legend {
  justify-content: end;
}
</style>
