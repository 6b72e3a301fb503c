<script setup lang="ts">
import FeatureSlot from '../ui/FeatureSlot.vue'
import { useLayout } from '../state/layout'
import EmptyState from '../ui/EmptyState.vue'
import CodeEditor from './CodeEditor.vue'
import EditorTabs from './EditorTabs.vue'
import { useEditor } from './store'

const editor = useEditor()
const layout = useLayout()
</script>

<template>
  <section class="editor-pane" data-pane="editor" aria-label="Code">
    <div class="head">
      <EditorTabs />
      <FeatureSlot name="editorActions" />
      <slot />
    </div>
    <div v-show="editor.active" class="editors">
      <div><CodeEditor /></div>
      <FeatureSlot name="besideEditor" />
    </div>
    <div v-if="!editor.active" class="panel-body">
      <EmptyState title="No file is open">
        Choose one under <button class="link" @click="layout.showPanel('files')">Files</button>.
      </EmptyState>
    </div>
  </section>
</template>

<style scoped>
.editor-pane {
  display: flex;
  flex-direction: column;
  background: var(--surface);
}

.head {
  display: flex;
  flex: none;
  align-items: center;
  height: var(--bar-height);
  padding-right: 4px;
  border-bottom: 1px solid var(--border);
  background: var(--surface-panel);
}

.editors {
  display: grid;
  flex: 1;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  grid-template-rows: minmax(0, 1fr);
  min-height: 0;
}
</style>
