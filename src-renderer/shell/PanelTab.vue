<script setup lang="ts">
import { computed } from 'vue'
import { panels } from '../platform/feature'
import { useLayout } from '../state/layout'
import NewDot from '../ui/NewDot.vue'
import { toggleMaximised } from './pane-commands'

const { params } = defineProps<{ params: { api: { id: string } } }>()
const layout = useLayout()
const panel = computed(() => panels.value.find(({ id }) => id === params.api.id))
const badge = computed(() => panel.value?.badge?.())
</script>

<template>
  <span
    v-if="panel"
    class="panel-tab"
    :data-panel-tab="panel.id"
    @dblclick="layout.compact || toggleMaximised(panel.id)"
  >
    <span class="title">
      {{ panel.title }}
      <NewDot v-if="badge === true" />
      <span v-else-if="badge" class="badge number" :class="{ alarming: panel.alarming }">{{
        badge
      }}</span>
    </span>
  </span>
</template>

<style scoped>
.panel-tab {
  position: relative;
  /* The margins give way before a tab is hidden. */
  display: grid;
  grid-template-columns: minmax(3px, 8px) max-content minmax(3px, 8px);
  align-items: center;
  height: 100%;
  white-space: nowrap;
}

.title {
  grid-column: 2;
}

.badge {
  margin-left: 1px;
  padding: 0 5px;
  border-radius: 8px;
  background: var(--hover);
  color: var(--text);
  font-size: 11px;
}

.alarming {
  background: var(--danger-soft);
  color: var(--danger);
}
</style>
