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
    {{ panel.title }}
    <NewDot v-if="badge === true" />
    <span v-else-if="badge" class="badge number" :class="{ alarming: panel.alarming }">{{
      badge
    }}</span>
  </span>
</template>

<style scoped>
.panel-tab {
  position: relative;
  display: flex;
  align-items: center;
  gap: 5px;
  height: 100%;
  padding: 0 6px;
  white-space: nowrap;
}

@media (max-width: 1350px) {
  .panel-tab {
    padding: 0 4px;
  }
}

.badge {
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
