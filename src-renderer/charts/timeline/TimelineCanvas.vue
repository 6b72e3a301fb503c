<script setup lang="ts">
import type { Timeline } from '@sim/emulator/charts/timeline'
import { grouped } from '@sim/source/format'
import { useDevicePixelRatio } from '@vueuse/core'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { canvasTheme } from '../canvas-theme'
import ChartTooltip from '../ChartTooltip.vue'
import { cycleRange } from '../figures'
import { drawTimeline } from './draw-timeline'
import { useGestures } from './gestures'
import { layOut, TimeScale } from './lanes'
import { tipAt } from './readings'

const props = defineProps<{ timeline: Timeline; width: number; height: number }>()
const KEYS_HELP =
  'Plus and minus zoom, left and right pan, Shift with left or right picks an event, ' +
  'and Enter goes to it.'

const canvas = useTemplateRef('canvas')
const { pixelRatio } = useDevicePixelRatio()
const layout = computed(() => layOut(props.timeline, props.width, props.height))
const scale = computed(() => new TimeScale(props.timeline.from, props.timeline.to, props.width))
const { handlers, picked, dragging } = useGestures(() => ({
  timeline: props.timeline,
  layout: layout.value,
  scale: scale.value,
}))

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d')
  if (!context) return
  const width = Math.round(layout.value.width * pixelRatio.value)
  const height = Math.round(layout.value.height * pixelRatio.value)
  if (context.canvas.width !== width) context.canvas.width = width
  if (context.canvas.height !== height) context.canvas.height = height
  context.setTransform(pixelRatio.value, 0, 0, pixelRatio.value, 0, 0)
  context.clearRect(0, 0, layout.value.width, layout.value.height)
  const { timeline } = props
  drawTimeline({
    context,
    theme: canvasTheme.value,
    timeline,
    layout: layout.value,
    scale: scale.value,
  })
})

const reading = computed(() => {
  if (!picked.value || !canvas.value) return undefined
  const { cycle, y } = picked.value
  const box = canvas.value.getBoundingClientRect()
  const left = scale.value.x(cycle - 0.5)
  const hint = `${y === undefined ? 'Press Enter' : 'Click'} to go to cycle ${grouped(cycle)}`
  return {
    tip: { ...tipAt(props.timeline, cycle), hint },
    left,
    x: box.left + left,
    y: box.top + (y ?? layout.value.top),
  }
})
</script>

<template>
  <div
    class="timeline-canvas"
    :class="{ dragging }"
    tabindex="0"
    role="application"
    aria-roledescription="timeline"
    :aria-label="`${cycleRange(timeline.from, timeline.to)}. ${KEYS_HELP}`"
    v-on="handlers"
  >
    <canvas ref="canvas" :style="{ width: `${layout.width}px`, height: `${layout.height}px` }" />
    <div
      v-if="reading"
      class="rule"
      :style="{ left: `${reading.left}px`, height: `${layout.axisY}px` }"
    />
    <div aria-live="polite">
      <ChartTooltip v-if="reading" :tip="reading.tip" :x="reading.x" :y="reading.y" />
    </div>
  </div>
</template>

<style scoped>
.timeline-canvas {
  position: relative;
  border-radius: var(--radius);
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}

.dragging {
  cursor: grabbing;
}

canvas {
  display: block;
  pointer-events: none;
}

.rule {
  position: absolute;
  top: 0;
  border-left: 1px dashed var(--text);
  pointer-events: none;
}
</style>
