<script setup lang="ts">
import type { Named } from '@sim/language/contract'
import { computed, ref, useTemplateRef, watch, watchPostEffect } from 'vue'
import { useEditor } from '../editor/store'
import { analysis } from '../platform/analysis'
import EmptyState from '../ui/EmptyState.vue'
import { useAnswer } from './answer'
import { useLanguage } from './store'

const [editor, language] = [useEditor(), useLanguage()]
const field = useTemplateRef<HTMLInputElement>('field')
const filter = ref('')
const line = computed(() => editor.cursor.line)
const names = useAnswer((question) => analysis().call('outline', question))

const shown = computed(() => {
  const wanted = filter.value.trim().toLowerCase()
  return names.value?.filter(({ name }) => name.toLowerCase().includes(wanted)) ?? []
})
const current = computed(() => names.value?.findLast(({ at }) => at && at.line <= line.value))

function go(named: Named | undefined): void {
  if (named?.at) editor.reveal(named.at)
}

watch(
  () => editor.active,
  () => (filter.value = ''),
)
watchPostEffect(() => {
  if (!language.filterWanted || !field.value) return
  field.value.focus()
  field.value.select()
  language.filterWanted = false
})
</script>

<template>
  <div class="panel">
    <div class="panel-bar">
      <input
        ref="field"
        v-model="filter"
        type="search"
        class="field spacer"
        size="8"
        aria-label="Filter the outline"
        placeholder="Filter"
        @keydown.enter.prevent="go(shown[0])"
      />
    </div>
    <div class="panel-body">
      <ul v-if="shown.length > 0" class="plain-list" aria-label="Outline">
        <li v-for="(named, index) in shown" :key="index">
          <button
            class="row"
            :aria-current="named === current"
            :title="named.signature"
            @click="go(named)"
          >
            <span class="mono truncate spacer">{{ named.name }}</span>
            <span class="muted small">{{ named.kind }}</span>
            <span class="muted small number line">{{ named.at?.line }}</span>
          </button>
        </li>
      </ul>
      <EmptyState v-else-if="names?.length" title="No name matches">Try fewer letters.</EmptyState>
      <EmptyState v-else-if="names || !editor.active" title="Nothing is defined here">
        Open a C or assembly file, and its functions, variables, labels and macros are listed.
      </EmptyState>
    </div>
  </div>
</template>

<style scoped>
.small {
  font-size: var(--text-small);
}

.line {
  min-width: 3ch;
  text-align: right;
}
</style>
