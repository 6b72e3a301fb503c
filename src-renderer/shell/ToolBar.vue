<script setup lang="ts">
import { House } from 'lucide-vue-next'
import CommandButton from '../ui/CommandButton.vue'
import FeatureSlot from '../ui/FeatureSlot.vue'
</script>

<template>
  <header class="toolbar">
    <h1 class="visually-hidden">Timeslice</h1>
    <CommandButton command="view.home" :icon="House" />
    <span class="toolbar-separator" />
    <FeatureSlot name="toolbar" />
    <span class="spacer" />
    <FeatureSlot name="toolbarEnd" />
  </header>
</template>

<style>
.toolbar {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px;
  padding: 6px 8px;
  border-bottom: 1px solid var(--border);
  background: var(--surface-bar);
}

@media (max-width: 899px) {
  .toolbar {
    gap: 0;
  }
}

.toolbar .button.quiet {
  gap: 4px;
  padding: 0 5px;
}

.toolbar .section-title {
  margin: 0 2px;
  font-size: 10px;
}

.toolbar .icon-button {
  color: var(--text);
}

.toolbar-separator {
  width: 1px;
  height: 18px;
  margin: 0 5px;
  background: var(--border-strong);
}
</style>
