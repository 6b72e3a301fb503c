<script setup lang="ts">
import type { SourceLine } from '@sim/source/diagnostic'
import { computed } from 'vue'
import { useMachine } from '../../state/machine'

const LINES_AROUND = 3

/** A line of the loaded machine's code among its neighbours. */
const { source } = defineProps<{ source: SourceLine }>()
const machine = useMachine()

const lines = computed(() => {
  const text = Object.hasOwn(machine.sources, source.file) ? machine.sources[source.file] : ''
  const first = Math.max(1, source.line - LINES_AROUND)
  const near = text.split('\n').slice(first - 1, first + 2 * LINES_AROUND)
  return near.map((text, index) => ({ number: first + index, text }))
})
</script>

<template>
  <div class="excerpt mono">
    <div v-for="{ number, text } in lines" :key="number" :aria-current="number === source.line">
      <span class="muted">{{ number }}</span>
      <span class="truncate text" :title="text">{{ text }}</span>
    </div>
  </div>
</template>

<style scoped>
.excerpt {
  padding: 4px 0;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  tab-size: 4;
}

.excerpt > div {
  display: grid;
  grid-template-columns: 32px 1fr;
  gap: 12px;
}

.muted {
  text-align: right;
}

.text {
  white-space: pre;
}

[aria-current='true'] {
  background: var(--current-line);
  box-shadow: inset 3px 0 var(--warning);
}
</style>
