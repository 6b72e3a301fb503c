<script setup lang="ts">
import { useLayout } from '../state/layout'
import FeatureSlot from '../ui/FeatureSlot.vue'
import PaneDock from './PaneDock.vue'
import PaneSwitcher from './PaneSwitcher.vue'
import ToolBar from './ToolBar.vue'

const layout = useLayout()
</script>

<template>
  <div class="workspace">
    <ToolBar />
    <section class="banners" aria-label="Messages"><FeatureSlot name="banners" /></section>
    <main><PaneDock /></main>
    <footer>
      <PaneSwitcher v-if="layout.compact" />
      <FeatureSlot name="statusBar" />
      <span class="spacer" />
      <FeatureSlot name="statusBarEnd" />
    </footer>
  </div>
</template>

<style scoped>
.workspace {
  display: flex;
  flex-direction: column;
  height: 100%;
}

.banners {
  flex: none;
  max-height: 40%;
  overflow: auto;
}

main {
  position: relative;
  flex: 1;
  min-height: 0;
  background: var(--surface-panel);
}

footer {
  display: flex;
  flex: none;
  align-items: center;
  gap: 14px;
  height: 26px;
  padding: 0 10px;
  overflow: hidden;
  border-top: 1px solid var(--border);
  background: var(--surface-bar);
  font-size: var(--text-small);
  white-space: nowrap;
}
</style>
