<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { SquareSplitVertical } from 'lucide-vue-next'
import { computed, useTemplateRef } from 'vue'
import { useLayout } from '../state/layout'
import CommandButton from '../ui/CommandButton.vue'
import EmptyState from '../ui/EmptyState.vue'
import FeatureSlot from '../ui/FeatureSlot.vue'
import CodeEditor from './CodeEditor.vue'
import EditorTabs from './EditorTabs.vue'
import { useEditor } from './store'

const SIDE_BY_SIDE_PIXELS = 1000

const { width } = useElementSize(useTemplateRef('area'))
const editor = useEditor()
const layout = useLayout()
/** An editor that has been made is hidden, and not destroyed, when its group closes. */
const editorCount = computed<number>((count = 1) => Math.max(count, editor.groups.length))
</script>

<template>
  <section class="editor-pane" data-pane="editor" aria-label="Code">
    <div ref="area" class="groups" :class="{ wide: width >= SIDE_BY_SIDE_PIXELS }">
      <div
        v-for="(_, group) in editorCount"
        v-show="group < editor.groups.length"
        :key="group"
        class="group"
      >
        <div class="head">
          <EditorTabs v-if="group < editor.groups.length" :group />
          <FeatureSlot v-if="group === editor.focused" name="editorActions" />
          <template v-if="group === 0">
            <CommandButton
              command="editor.split"
              :icon="SquareSplitVertical"
              :aria-pressed="editor.groups.length > 1"
            />
            <slot />
          </template>
        </div>
        <div v-show="editor.active" class="editors">
          <div><CodeEditor :group /></div>
          <FeatureSlot v-if="group === editor.focused" name="besideEditor" />
        </div>
        <div v-if="!editor.active" class="panel-body">
          <EmptyState title="No file is open">
            Choose one under
            <button class="link" @click="layout.showPanel('files')">Files</button>.
          </EmptyState>
        </div>
      </div>
    </div>
  </section>
</template>

<style scoped>
.editor-pane {
  display: flex;
  flex-direction: column;
  background: var(--surface);
}

.groups {
  display: flex;
  flex: 1;
  flex-flow: column;
  gap: 1px;
  min-height: 0;
  background: var(--border-strong);
}

/* Side by side, once each half has room for a line of code. */
.groups.wide {
  flex-flow: row;
}

.group {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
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
