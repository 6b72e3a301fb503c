<script setup lang="ts">
import { computed } from 'vue'
import EditorPane from '../editor/EditorPane.vue'
import { panels } from '../platform/feature'
import { EDITOR, useLayout } from '../state/layout'
import MaximiseButton from './MaximiseButton.vue'
import { panes } from './panes'

const { params } = defineProps<{ params: { api: { id: string; title?: string } } }>()
const layout = useLayout()
const visible = computed(() => {
  const pane = panes.value?.states.value.find(({ active }) => active === params.api.id)
  if (layout.atHome || !pane?.uncovered) return undefined
  return panels.value.find(({ id }) => id === params.api.id)
})
</script>

<template>
  <EditorPane v-if="params.api.id === EDITOR" class="content">
    <MaximiseButton :params="{ activePanel: params.api }" />
  </EditorPane>
  <div v-else-if="visible" class="content scrolling" :data-panel="visible.id">
    <component :is="visible.component" />
  </div>
</template>

<style scoped>
.content {
  height: 100%;
}

.scrolling {
  position: relative;
  overflow: auto;
}
</style>
