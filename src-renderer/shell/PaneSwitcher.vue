<script setup lang="ts">
import SegmentedControl from '../ui/SegmentedControl.vue'
import { useLayout } from '../state/layout'
import { PANE_TITLES, PANES } from './pane-titles'

const layout = useLayout()
const options = PANES.map((pane) => ({ value: pane, title: PANE_TITLES[pane] }))
</script>

<template>
  <SegmentedControl
    label="Pane"
    :options="options"
    :model-value="layout.alone ?? 'editor'"
    @update:model-value="layout.showPane"
  />
</template>
