<script setup lang="ts">
import { computed } from 'vue'
import { EDITOR, useLayout } from '../state/layout'
import SegmentedControl from '../ui/SegmentedControl.vue'
import { panes } from './panes'

const layout = useLayout()
const states = computed(() => panes.value?.states.value ?? [])
</script>

<template>
  <SegmentedControl
    label="Pane"
    :options="states.map(({ active, title }) => ({ value: active, title }))"
    :model-value="states.find(({ uncovered }) => uncovered)?.active ?? EDITOR"
    @update:model-value="layout.showPanel"
  />
</template>
