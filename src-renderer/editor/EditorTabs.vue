<script setup lang="ts">
import { baseName } from '@sim/source/files'
import { Lock, X } from 'lucide-vue-next'
import { useTemplateRef, watch } from 'vue'
import { useProblems } from '../state/problems'
import { isReadOnly } from '../state/documents'
import { useEditor } from './store'

const editor = useEditor()
const problems = useProblems()
const strip = useTemplateRef<HTMLElement>('strip')

watch(
  () => editor.active,
  () => strip.value?.querySelector('.active')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)

function scroll(event: WheelEvent): void {
  strip.value?.scrollBy(event.deltaY, 0)
}
</script>

<template>
  <nav ref="strip" aria-label="Open files" @wheel.passive="scroll">
    <div
      v-for="path in editor.tabs"
      :key="path"
      class="file-tab"
      :class="{ active: path === editor.active, broken: problems.brokenFiles.has(path) }"
      @auxclick.middle="editor.close(path)"
    >
      <button
        class="name"
        :title="isReadOnly(path) ? `${path} (read-only)` : path"
        :aria-current="path === editor.active"
        @click="editor.open(path)"
      >
        <Lock v-if="isReadOnly(path)" aria-hidden="true" />
        {{ baseName(path) }}
      </button>
      <button class="close" :aria-label="`Close ${baseName(path)}`" @click="editor.close(path)">
        <X aria-hidden="true" />
      </button>
    </div>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: 1;
  align-self: stretch;
  min-width: 0;
  margin-bottom: -1px;
  overflow-x: auto;
}

nav::-webkit-scrollbar {
  display: none;
}

.file-tab {
  display: flex;
  flex: none;
  border-right: 1px solid var(--border);
  color: var(--text-muted);
}

.active {
  background: var(--surface);
  box-shadow: inset 0 2px var(--accent);
  color: var(--text);
}

.broken .name {
  color: var(--danger);
  text-decoration: underline wavy 1px;
  text-underline-offset: 3px;
}

button {
  display: flex;
  align-items: center;
  gap: 5px;
  border: 0;
  background: none;
  font-size: var(--text-small);
  cursor: pointer;
}

.name {
  padding: 0 0 0 11px;
}

.close {
  justify-content: center;
  width: 24px;
  padding: 0;
  opacity: 0;
}

.file-tab:is(.active, :hover, :focus-within) .close {
  opacity: 1;
}

button svg.lucide {
  width: 12px;
  height: 12px;
}
</style>
