<script setup lang="ts">
import { counted, grouped } from '@sim/source/format'
import { ArrowDown } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { percent } from '../charts/figures'
import ProcessChip from '../ui/ProcessChip.vue'
import { perCall, type Row } from './rows'

/** `cycles` are those of everyone listed. */
const { rows } = defineProps<{ rows: Row[]; cycles: number; showsOwner: boolean }>()
const selected = defineModel<string>()

const MAX_ROWS = 300
const COLUMNS = [
  { title: 'Calls', hint: 'How often it was called or entered', of: (row: Row) => row.calls },
  {
    title: 'Per call',
    hint: 'Mean cycles of a call, with all that it calls',
    of: (row: Row) => row.calls && row.total / row.calls,
  },
  { title: 'Self', hint: 'Cycles of its own instructions', of: (row: Row) => row.self },
  { title: 'Total', hint: 'Cycles, with all that it calls', of: (row: Row) => row.total },
]

const sortedBy = ref(COLUMNS.length - 1)
const sorted = computed(() => {
  const { of } = COLUMNS[sortedBy.value]
  return [...rows].sort((a, b) => of(b) - of(a)).slice(0, MAX_ROWS)
})
</script>

<template>
  <div class="panel-body" role="region" aria-label="Functions">
    <table class="table">
      <thead>
        <tr>
          <th class="name">Function</th>
          <th v-if="showsOwner">Process</th>
          <th
            v-for="({ title, hint }, index) in COLUMNS"
            :key="title"
            class="number"
            :aria-sort="index === sortedBy ? 'descending' : undefined"
          >
            <button
              type="button"
              class="link sort"
              :title="`${hint}. Sort by this`"
              @click="sortedBy = index"
            >
              <ArrowDown v-if="index === sortedBy" aria-hidden="true" />{{ title }}
            </button>
          </th>
          <th class="number" title="Its total, out of all the cycles of those listed">Share</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="row in sorted"
          :key="row.key"
          :class="{ selected: row.key === selected }"
          @click="selected = row.key"
        >
          <th scope="row" class="name truncate">
            <button
              type="button"
              class="link"
              :class="{ mono: !row.isCause }"
              :title="row.file"
              :aria-pressed="row.key === selected"
            >
              {{ row.name }}
            </button>
          </th>
          <td v-if="showsOwner"><ProcessChip :process="row.process" /></td>
          <td class="number">{{ grouped(row.calls) }}</td>
          <td class="number">{{ perCall(row.total, row.calls) }}</td>
          <td class="number">{{ grouped(row.self) }}</td>
          <td class="number">{{ grouped(row.total) }}</td>
          <td class="number">{{ percent(row.total / cycles) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="rows.length > MAX_ROWS" class="muted more">
      {{ counted(rows.length - MAX_ROWS, 'more function') }} in the exported table.
    </p>
  </div>
</template>

<style scoped>
tbody tr {
  cursor: pointer;
}

tbody tr:hover {
  background: var(--hover);
}

tbody tr.selected {
  background: var(--accent-soft);
}

.sort {
  color: inherit;
}

.sort svg {
  width: 11px;
  height: 11px;
  vertical-align: -1px;
}

.more {
  padding: 4px 8px;
  font-size: var(--text-small);
}
</style>
