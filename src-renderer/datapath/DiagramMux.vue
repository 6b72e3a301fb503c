<script setup lang="ts">
import { computed } from 'vue'
import type { Mux } from './drawing'
import type { Light } from './lighting'

const props = defineProps<{ mux: Mux; chosen: unknown; light: Light }>()
const HEIGHT = 12

const outline = computed(() => {
  const { inputs, top } = props.mux
  const [left, right] = [Math.min(...inputs) - 14, Math.max(...inputs) + 14]
  return `M${left} ${top}H${right}l-7 ${HEIGHT}H${left + 7}z`
})
</script>

<template>
  <g :class="light">
    <path :d="outline" />
    <template v-for="(x, input) in mux.inputs" :key="input">
      <rect v-if="input === chosen" :x="x - 7" :y="mux.top" width="14" :height="HEIGHT" />
      <text :x :y="mux.top + HEIGHT / 2" :class="{ chosen: input === chosen }">{{ input }}</text>
    </template>
  </g>
</template>

<style scoped>
path {
  fill: var(--surface-bar);
  stroke: var(--border-strong);
  stroke-linejoin: round;
}

rect {
  fill: var(--light);
}

text {
  fill: var(--text-muted);
  font: 9px var(--font-mono);
  text-anchor: middle;
  dominant-baseline: central;
}

.chosen {
  fill: var(--surface);
  font-weight: 600;
}
</style>
