<script setup lang="ts">
import { computed } from 'vue'
import type { Point } from './drawing'
import type { Light } from './lighting'

/** A control signal, or with `value` a word on a wire. */
const props = defineProps<{
  at: Point
  text: string
  hint: string
  light: Light
  value?: boolean
}>()
const CHARACTER_WIDTH = 6
const width = computed(() => props.text.length * CHARACTER_WIDTH + (props.value ? 7 : 10))
</script>

<template>
  <g class="tag" :class="[light, { value }]" :transform="`translate(${at.join()})`">
    <title>{{ hint }}</title>
    <rect :x="-width / 2" y="-7" :width height="14" :rx="value ? 3 : 7" />
    <text>{{ text }}</text>
  </g>
</template>

<style scoped>
rect {
  fill: var(--light-soft);
  stroke: var(--light);
  stroke-width: 0.75;
}

text {
  fill: var(--light-text);
  font: 500 10px var(--font-mono);
  font-variant-ligatures: none;
  text-anchor: middle;
  dominant-baseline: central;
}

.value rect {
  fill: var(--surface);
  stroke: none;
}

.value text {
  font-weight: 600;
}

.forced:not(.value) rect {
  fill: var(--light);
}

.forced:not(.value) text {
  fill: var(--surface);
  font-weight: 600;
}
</style>
