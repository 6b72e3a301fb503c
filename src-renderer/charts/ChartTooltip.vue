<script setup lang="ts">
import { computed } from 'vue'

export interface Tip {
  title: string
  rows: { name: string; value?: string; token?: string }[]
  hint?: string
}

/** `x` and `y` are in the window, because a tooltip is often taller than its panel. */
const props = defineProps<{ tip: Tip; x: number; y: number }>()
const GAP = 14
const MAX_IN_ONE_COLUMN = 8

/** For the live region that this component stands in. */
const spoken = computed(() =>
  [props.tip.title, ...props.tip.rows.map(({ name, value = '' }) => `${name} ${value}`)].join(', '),
)

/** Opens towards the middle of the window, where there is room. */
const place = computed(() => ({
  ...(props.x < innerWidth / 2
    ? { left: `${props.x + GAP}px` }
    : { right: `${innerWidth - props.x + GAP}px` }),
  ...(props.y < innerHeight / 2
    ? { top: `${props.y + GAP}px` }
    : { bottom: `${innerHeight - props.y + GAP}px` }),
}))
</script>

<template>
  <span class="visually-hidden spoken">{{ spoken }}</span>
  <!-- A panel would clip it. -->
  <Teleport to="body">
    <div class="tooltip number" role="tooltip" :style="place">
      <strong>{{ tip.title }}</strong>
      <div :class="{ doubled: tip.rows.length > MAX_IN_ONE_COLUMN }">
        <div v-for="(row, index) in tip.rows" :key="index" class="line">
          <span
            v-if="row.token"
            class="chart-swatch"
            :style="{ background: `var(${row.token})` }"
          />
          <span class="spacer">{{ row.name }}</span>
          <span v-if="row.value" class="value">{{ row.value }}</span>
        </div>
      </div>
      <div v-if="tip.hint" class="hint muted">{{ tip.hint }}</div>
    </div>
  </Teleport>
</template>

<style scoped>
.spoken {
  top: 0;
}

.tooltip {
  position: fixed;
  z-index: 50;
  padding: 6px 9px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  font-size: var(--text-small);
  white-space: nowrap;
  pointer-events: none;
}

strong {
  font-weight: 600;
}

.doubled {
  display: grid;
  grid-template-columns: auto auto;
  column-gap: 20px;
}

.line {
  display: flex;
  align-items: center;
}

.value {
  margin-left: 16px;
}

.hint {
  margin-top: 3px;
  font-size: 11px;
}
</style>
