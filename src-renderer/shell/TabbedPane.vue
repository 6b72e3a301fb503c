<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed } from 'vue'
import type { Area } from '../platform/feature'
import { useLayout } from '../state/layout'
import MaximiseButton from './MaximiseButton.vue'
import { PANE_TITLES } from './pane-titles'

const props = defineProps<{ area: Area }>()
const layout = useLayout()
const active = computed(() => layout.activePanel(props.area))
</script>

<template>
  <TabsRoot
    as="section"
    class="tabbed-pane"
    :data-pane="area"
    :aria-label="PANE_TITLES[area]"
    :model-value="active?.id"
    @update:model-value="layout.choosePanel(String($event))"
  >
    <div class="head">
      <TabsList class="tabs" :aria-label="`${PANE_TITLES[area]} views`">
        <TabsTrigger
          v-for="panel in layout.panelsIn(area)"
          :key="panel.id"
          :value="panel.id"
          :data-panel-tab="panel.id"
          class="tab"
        >
          {{ panel.title }}
          <span v-if="panel.badge?.()" class="badge number" :class="{ alarming: panel.alarming }">{{
            panel.badge()
          }}</span>
        </TabsTrigger>
      </TabsList>
      <MaximiseButton :pane="area" />
    </div>
    <TabsContent
      v-if="active"
      :key="active.id"
      :value="active.id"
      :data-panel="active.id"
      class="content"
    >
      <component :is="active.component" v-if="layout.isVisible(area)" />
    </TabsContent>
  </TabsRoot>
</template>

<style scoped>
.tabbed-pane {
  display: flex;
  flex-direction: column;
  background: var(--surface-panel);
}

.head {
  display: flex;
  flex: none;
  align-items: flex-start;
  padding: 3px 4px 2px 5px;
  border-bottom: 1px solid var(--border);
}

.tabs {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  min-width: 0;
}

.tab {
  display: flex;
  align-items: center;
  gap: 5px;
  height: var(--control-height);
  padding: 0 7px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: var(--text-muted);
  font-size: var(--text-small);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}

.tab:hover {
  color: var(--text);
}

.tab[data-state='active'] {
  background: var(--accent-soft);
  color: var(--accent);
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

.content {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
}
</style>
