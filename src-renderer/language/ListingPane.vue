<script setup lang="ts">
import type { Listing } from '@sim/language/contract'
import { counted } from '@sim/source/format'
import { computed, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { useEditor } from '../editor/store'
import { analysis } from '../platform/analysis'
import { useLayout } from '../state/layout'
import EmptyState from '../ui/EmptyState.vue'
import { useAnswer } from './answer'
import { showListing } from './listing-editor'

const layout = useLayout()
const host = useTemplateRef<HTMLElement>('host')
const line = computed(() => useEditor().cursor.line)
const answer = useAnswer((question) => analysis().call('listing', question))

/** While the C has errors, the last assembly that it gave stays in view. */
const listing = shallowRef<Listing>()
const stale = computed(() => answer.value === 'errors')
watch(answer, (next) => {
  if (next !== 'errors') listing.value = next === 'unbuilt' ? undefined : next
})
const lines = computed(() => listing.value?.lines ?? [])

const summary = computed(() => {
  if (stale.value) return 'Out of date until the errors are mended'
  const own = lines.value.filter(({ origin }) => origin === line.value)
  const count = own.reduce((sum, { instructions }) => sum + instructions, 0)
  return `Line ${line.value}: ${count > 0 ? counted(count, 'instruction') : 'no instructions'}`
})

onMounted(() => host.value && showListing(host.value, { lines, line, stale }))
</script>

<template>
  <section class="panel listing" aria-label="Generated assembly">
    <div v-if="listing" class="panel-bar">
      <h2 class="section-title truncate spacer">Assembly in {{ listing.unit }}</h2>
      <span :class="stale ? 'stale' : 'muted'">{{ summary }}</span>
    </div>
    <div v-show="lines.length > 0" ref="host" class="text monaco-component" />
    <template v-if="answer && lines.length === 0">
      <EmptyState v-if="stale" title="The project does not build">
        Mend its <button class="link" @click="layout.showPanel('problems')">problems</button>, and
        the assembly appears here.
      </EmptyState>
      <EmptyState v-else title="No assembly comes from this file">
        Open a C file that defines a function or a variable, and that the project's settings list.
      </EmptyState>
    </template>
  </section>
</template>

<style scoped>
.listing {
  border-left: 1px solid var(--border);
}

.panel-bar {
  flex-wrap: nowrap;
  border-bottom: 1px solid var(--border);
  white-space: nowrap;
}

.text {
  flex: 1;
  min-height: 0;
}

.stale {
  color: var(--warning);
}
</style>

<style>
.linked-line {
  background: var(--accent-soft);
  box-shadow: inset 2px 0 var(--accent);
}
</style>
