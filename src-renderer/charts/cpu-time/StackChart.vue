<script setup lang="ts">
import { grouped } from '@sim/source/format'
import { useElementSize } from '@vueuse/core'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { canvasTheme, fitted } from '../canvas-theme'
import ChartTooltip, { type Tip } from '../ChartTooltip.vue'
import { percent } from '../figures'
import type { Chart } from './comparison'
import { NAME_WIDTH, StackPlot } from './stack-plot'

const props = defineProps<Chart>()

const host = useTemplateRef('host')
const { width, height } = useElementSize(host)
const plot = computed(() => {
  const size = { width: width.value, height: height.value }
  return new StackPlot(props.stack, props.limits, size, props.named)
})

/** The point that the pointer or the arrow keys have picked. */
const picked = shallowRef<number>()
const last = computed(() => props.stack.times.length - 1)

const reading = computed(() => {
  if (picked.value === undefined || !host.value) return undefined
  const { times, bands, unit } = props.stack
  const at = Math.min(picked.value, last.value)
  const format = unit === 'share' ? percent : grouped
  const tip: Tip = {
    title: `${unit === 'share' ? 'Around' : 'Up to'} cycle ${grouped(times[at])}`,
    rows: bands.map(({ name, token, values }) => ({ name, token, value: format(values[at]) })),
  }
  const area = host.value.getBoundingClientRect()
  const left = plot.value.x(times[at])
  return { tip, x: area.left + left, y: area.top + area.height / 2, left }
})

function point({ clientX }: PointerEvent): void {
  picked.value = plot.value.indexAt(clientX - host.value!.getBoundingClientRect().left)
}

function press(event: KeyboardEvent): void {
  const at = Math.min(picked.value ?? last.value, last.value)
  const step = event.shiftKey ? 1 : 8
  const moves = new Map([
    ['ArrowLeft', at - step],
    ['ArrowRight', at + step],
    ['Home', 0],
    ['End', last.value],
  ])
  const next = moves.get(event.key)
  if (event.key === 'Escape') picked.value = undefined
  if (next === undefined) return
  event.preventDefault()
  picked.value = Math.max(0, Math.min(last.value, next))
}
</script>

<template>
  <div class="stack-chart" :class="{ named }">
    <div v-if="caption" class="caption muted truncate">{{ caption }}</div>
    <div
      class="area"
      tabindex="0"
      role="application"
      aria-roledescription="chart"
      :aria-label="`${label}. The arrow keys read its values.`"
      @pointermove="point"
      @pointerleave="picked = undefined"
      @blur="picked = undefined"
      @keydown="press"
    >
      <div ref="host" class="host">
        <svg v-if="width > 0" :width :height aria-hidden="true">
          <g v-for="({ x, text }, index) in plot.xTicks" :key="index">
            <path class="grid" :d="`M${x + 0.5} ${plot.top}V${plot.bottom}`" />
            <text :x :y="plot.bottom + 15" text-anchor="middle">{{ text }}</text>
          </g>
          <g v-for="({ y, text }, index) in plot.yTicks" :key="index">
            <path class="grid" :d="`M${plot.left} ${y + 0.5}H${plot.right}`" />
            <text :x="plot.left - 5" :y="y + 4" text-anchor="end">{{ text }}</text>
          </g>
          <path
            v-for="({ token, path }, index) in plot.areas"
            :key="index"
            :d="path"
            :style="{ fill: `var(${token})` }"
          />
          <text
            v-for="({ name, x, y }, index) in named ? plot.names : []"
            :key="index"
            class="name"
            :x
            :y="y + 4"
          >
            {{ fitted(name, canvasTheme.font(10.5, 500), NAME_WIDTH) }}
          </text>
          <path v-if="reading" class="rule" :d="`M${reading.left} ${plot.top}V${plot.bottom}`" />
        </svg>
      </div>
      <div aria-live="polite">
        <ChartTooltip v-if="reading" :tip="reading.tip" :x="reading.x" :y="reading.y" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.stack-chart {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

.named {
  flex-basis: 50px;
}

.caption {
  padding-left: 46px;
  font-size: 11px;
  font-weight: 500;
}

.area {
  position: relative;
  flex: 1;
  border-radius: var(--radius);
}

.host {
  position: absolute;
  inset: 2px;
  overflow: hidden;
}

svg {
  display: block;
}

text {
  fill: var(--text-muted);
  font-size: 11px;
}

/* Its outline keeps the grid's lines from striking through it. */
.name {
  fill: var(--text);
  stroke: var(--surface-panel);
  stroke-width: 4px;
  stroke-linejoin: round;
  paint-order: stroke;
  font-size: 10.5px;
  font-weight: 500;
}

.grid {
  stroke: var(--border);
}

.rule {
  stroke: var(--text);
}
</style>
