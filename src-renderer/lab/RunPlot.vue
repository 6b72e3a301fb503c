<script setup lang="ts">
import type { TableRow } from '@sim/grader/contract'
import type { TableSettings } from '@sim/grader/lab/lab-schema'
import { grouped } from '@sim/source/format'
import { computed } from 'vue'

/** One line for each column: the first against the left axis, the second dashed against the right. */
const { table, rows } = defineProps<{ table: TableSettings; rows: TableRow[] }>()
const [LEFT, RIGHT, TOP, BOTTOM] = [30, 230, 24, 134]
const FRACTIONS = [0, 0.25, 0.5, 0.75, 1]

/** An axis from 0 to a round number that holds the values, and divides evenly into quarters. */
function axisEnd(values: number[]): number {
  const quarter = Math.max(1, ...values) / 4
  const power = 10 ** Math.floor(Math.log10(quarter))
  return 4 * power * ([1, 2, 2.5, 5].find((round) => round * power >= quarter) ?? 10)
}

const xAt = (fraction: number): number => LEFT + fraction * (RIGHT - LEFT)
const yAt = (fraction: number): number => BOTTOM - fraction * (BOTTOM - TOP)
const xEnd = computed(() => axisEnd(rows.map(({ value }) => value)))
const lines = computed(() =>
  table.columns.map(({ title }, column) => {
    const end = axisEnd(rows.map(({ cells }) => cells[column].value))
    const points = rows.map(({ value, cells }) => [
      xAt(value / xEnd.value),
      yAt(cells[column].value / end),
    ])
    return { title, end, points, isLeft: column === 0 }
  }),
)
const description = computed(
  () => `${table.columns.map(({ title }) => title).join(' and ')} against ${table.vary}`,
)
</script>

<template>
  <svg viewBox="0 0 260 164" role="img" :aria-label="description">
    <template v-for="fraction in FRACTIONS" :key="fraction">
      <line :x1="LEFT" :x2="RIGHT" :y1="yAt(fraction)" :y2="yAt(fraction)" />
      <text :x="xAt(fraction)" :y="BOTTOM + 13" text-anchor="middle">
        {{ grouped(fraction * xEnd) }}
      </text>
    </template>
    <text :x="xAt(0.5)" :y="BOTTOM + 27" text-anchor="middle">{{ table.vary }}</text>
    <g
      v-for="{ title, end, points, isLeft } in lines"
      :key="title"
      :class="isLeft ? 'left' : 'right'"
    >
      <text :x="isLeft ? 0 : 260" y="10" :text-anchor="isLeft ? 'start' : 'end'">
        {{ isLeft ? `— ${title}` : `${title} - -` }}
      </text>
      <text
        v-for="fraction in FRACTIONS"
        :key="fraction"
        :x="isLeft ? LEFT - 5 : RIGHT + 5"
        :y="yAt(fraction) + 3"
        :text-anchor="isLeft ? 'end' : 'start'"
      >
        {{ grouped(fraction * end) }}
      </text>
      <polyline :points="points.join(' ')" />
      <circle v-for="([x, y], index) in points" :key="index" :cx="x" :cy="y" r="2.5" />
    </g>
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  max-width: 380px;
  margin: 0 auto;
  color: var(--text-muted);
  font-size: 10.5px;
}

text,
circle {
  fill: currentcolor;
}

line {
  stroke: var(--border);
}

polyline {
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.5;
}

.left {
  color: var(--accent);
}

.right {
  color: var(--warning);
}

.right polyline {
  stroke-dasharray: 4 3;
}
</style>
