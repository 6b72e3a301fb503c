<script setup lang="ts">
import { grouped } from '@sim/source/format'
import { computed, ref } from 'vue'
import type { Table } from './export/csv'

/** A chart's table view. It is redrawn as the machine runs, so it shows a page at a time. */
const props = defineProps<{ table: Table; label: string }>()
const PAGE_ROWS = 25

const wantedPage = ref(0)
const pages = computed(() => Math.max(1, Math.ceil(props.table.rows.length / PAGE_ROWS)))
const page = computed(() => Math.min(wantedPage.value, pages.value - 1))
const rows = computed(() =>
  props.table.rows.slice(page.value * PAGE_ROWS, (page.value + 1) * PAGE_ROWS),
)
const numeric = computed(() =>
  props.table.columns.map((_, column) => rows.value.some((row) => typeof row[column] === 'number')),
)
</script>

<template>
  <div class="panel-body" tabindex="0" role="region" :aria-label="label">
    <table class="table">
      <thead>
        <tr>
          <th v-for="(name, at) in table.columns" :key="at" :class="{ number: numeric[at] }">
            {{ name }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in rows" :key="index">
          <td v-for="(cell, at) in row" :key="at" :class="{ number: numeric[at] }">
            {{ typeof cell === 'number' ? grouped(cell) : cell }}
          </td>
        </tr>
      </tbody>
    </table>
    <div v-if="pages > 1" class="panel-bar pager">
      <button class="button quiet" :disabled="page === 0" @click="wantedPage = page - 1">
        Earlier
      </button>
      <span class="muted number">Page {{ page + 1 }} of {{ pages }}</span>
      <button class="button quiet" :disabled="page === pages - 1" @click="wantedPage = page + 1">
        Later
      </button>
    </div>
  </div>
</template>

<style scoped>
.pager {
  position: sticky;
  bottom: 0;
  left: 0;
  justify-content: center;
  padding-block: 0;
  background: var(--surface-panel);
}
</style>
