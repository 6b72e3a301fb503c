<script setup lang="ts">
import { computed } from 'vue'
import EmptyState from '../ui/EmptyState.vue'
import MarkedText from '../ui/MarkedText.vue'
import { instructionSections, librarySections, matching } from './entries'
import EntryList from './EntryList.vue'
import { searchManual } from './manual-search'
import { goTo } from './topics'

/** More entries than this would push the manual's pages out of sight, so they then come last. */
const MAX_ENTRIES_FIRST = 4
const LISTS = [...instructionSections(), ...librarySections()]

const { query } = defineProps<{ query: string }>()
const sections = computed(() => matching(LISTS, query))
const results = computed(() => searchManual(query))
const areFew = computed(
  () => sections.value.flatMap(({ entries }) => entries).length <= MAX_ENTRIES_FIRST,
)
</script>

<template>
  <EntryList v-if="areFew" :sections />
  <ul v-if="results.length" class="plain-list" aria-label="Found in the manual">
    <li v-for="({ page, heading, excerpt, indexes, place }, index) in results" :key="index">
      <button class="row" @click="goTo(place)">
        <strong>
          {{ heading }} <span v-if="page !== heading" class="muted">{{ page }}</span>
        </strong>
        <MarkedText class="excerpt muted" :text="excerpt" :indexes />
      </button>
    </li>
  </ul>
  <EntryList v-if="!areFew" :sections />
  <EmptyState v-if="!sections.length && !results.length" title="Nothing matches">
    Try fewer words.
  </EmptyState>
</template>

<style scoped>
.row {
  display: grid;
  gap: 1px;
  padding: 6px 12px;
  border-top: 1px solid var(--border);
  overflow-wrap: anywhere;
}

strong {
  font-weight: 600;
}

.muted {
  font-size: var(--text-small);
  font-weight: 400;
}
</style>
