<script setup lang="ts">
import type { OwnerProfile } from '@sim/emulator/profile/report'
import { counted, grouped } from '@sim/source/format'
import { useElementSize } from '@vueuse/core'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { canvasTheme, fitted } from '../charts/canvas-theme'
import ChartTooltip, { type Tip } from '../charts/ChartTooltip.vue'
import { percent } from '../charts/figures'
import { boxesOf, flameOf, type Box } from './flames'
import { perCall } from './rows'
import { useProfile } from './store'

const { owners } = defineProps<{ owners: OwnerProfile[] }>()
const ROW_HEIGHT = 20
const MIN_NAMED_PIXELS = 26
const KEYS_HELP = 'The arrow keys move between its boxes, Enter zooms to one, and Escape zooms out.'

const store = useProfile()
const frame = useTemplateRef('frame')
const { width } = useElementSize(frame)
const top = computed(() => flameOf(owners))
const boxes = computed(() => boxesOf(top.value, store.zoom, width.value))
const height = computed(
  () => ROW_HEIGHT * boxes.value.reduce((most, { path }) => Math.max(most, path.length + 1), 0),
)

/** The path of the box that the pointer or the arrow keys have picked. */
const pickedPath = shallowRef<string[]>()
const idOf = (path: string[] | undefined): string | undefined => path?.join('\n')
const picked = computed(() => boxes.value.find(({ path }) => idOf(path) === idOf(pickedPath.value)))

function labelOf({ flame, width }: Box): string {
  const font = canvasTheme.value.font(11)
  const whole = `${flame.name}  ${percent(flame.total / top.value.total)}`
  return fitted(whole, font, width - 8) === whole ? whole : fitted(flame.name, font, width - 8)
}

const reading = computed(() => {
  if (!picked.value || !frame.value) return undefined
  const { flame, path, x, width } = picked.value
  const { name, calls, self, total } = flame
  const rows = [
    { name: 'Total', value: `${counted(total, 'cycle')}, ${percent(total / top.value.total)}` },
  ]
  if (calls !== undefined) {
    rows.push(
      { name: 'Self', value: counted(self, 'cycle') },
      { name: 'Calls', value: grouped(calls) },
      { name: 'Cycles per call', value: perCall(total, calls) },
    )
  }
  const tip: Tip = { title: name, rows, hint: 'Click to zoom. Double-click for its lines' }
  const { left, top: y } = frame.value.getBoundingClientRect()
  return { tip, x: left + x + width / 2, y: y + ROW_HEIGHT * (path.length + 0.5) }
})

function showLines({ flame }: Box): void {
  store.selected = flame.key
  store.layout = 'table'
}

function neighbour({ path, x, width }: Box, key: string): Box | undefined {
  const row = (depth: number): Box[] => boxes.value.filter((box) => box.path.length === depth)
  if (key === 'ArrowLeft')
    return row(path.length)
      .filter((box) => box.x < x)
      .at(-1)
  if (key === 'ArrowRight') return row(path.length).find((box) => box.x > x)
  if (key === 'ArrowUp')
    return row(path.length - 1)
      .filter((box) => box.x <= x)
      .at(-1)
  return row(path.length + 1).find((box) => box.x >= x && box.x < x + width)
}

function press(event: KeyboardEvent): void {
  const box = picked.value
  if (event.key.startsWith('Arrow'))
    pickedPath.value = box ? (neighbour(box, event.key) ?? box).path : []
  else if (event.key === 'Enter') store.zoom = box?.path ?? []
  else if (event.key === 'Escape' && store.zoom.length > 0) store.zoom = []
  else return
  event.preventDefault()
}
</script>

<template>
  <div
    ref="frame"
    class="flame-graph"
    tabindex="0"
    role="application"
    aria-roledescription="flame graph"
    :aria-label="`Cycles by call. ${KEYS_HELP}`"
    @keydown="press"
    @pointerleave="pickedPath = undefined"
    @blur="pickedPath = undefined"
  >
    <svg v-if="width > 0" width="100%" :height aria-hidden="true">
      <g
        v-for="box in boxes"
        :key="idOf(box.path)"
        :class="{ picked: box === picked }"
        :data-flame="box.flame.name"
        :transform="`translate(${box.x.toFixed(1)} ${box.path.length * ROW_HEIGHT})`"
        @pointerenter="pickedPath = box.path"
        @click="store.zoom = box.path"
        @dblclick="showLines(box)"
      >
        <rect
          :width="Math.max(1, box.width - 1).toFixed(1)"
          :height="ROW_HEIGHT - 1"
          rx="2"
          :style="{ fill: `var(${box.flame.token})` }"
        />
        <text v-if="box.width >= MIN_NAMED_PIXELS" x="4" y="13.5">{{ labelOf(box) }}</text>
      </g>
    </svg>
    <div aria-live="polite">
      <ChartTooltip v-if="reading" v-bind="reading" />
    </div>
  </div>
</template>

<style scoped>
svg {
  display: block;
  cursor: pointer;
  user-select: none;
}

/* Pale enough for the text to be read on any process's colour. */
rect {
  fill-opacity: 0.36;
}

.picked rect {
  stroke: var(--text);
}

text {
  fill: var(--text);
  font-size: 11px;
  white-space: pre;
}
</style>
