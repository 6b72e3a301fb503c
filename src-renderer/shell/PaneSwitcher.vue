<script setup lang="ts">
import { computed } from 'vue'
import { panels } from '../platform/feature'
import { EDITOR, useLayout } from '../state/layout'
import SegmentedControl from '../ui/SegmentedControl.vue'
import { panes } from './panes'

const layout = useLayout()
const states = computed(() => panes.value?.states.value ?? [])

function hasNews(shown: string): boolean {
  return panels.value.some(
    ({ id, badge }) => badge?.() === true && panes.value?.sharePane(id, shown),
  )
}
</script>

<template>
  <SegmentedControl
    label="Pane"
    :options="states.map(({ active, title }) => ({ value: active, title, dot: hasNews(active) }))"
    :model-value="states.find(({ uncovered }) => uncovered)?.active ?? EDITOR"
    @update:model-value="layout.showPanel"
  />
</template>
