<script setup lang="ts">
import { baseName } from '@sim/source/files'
import { useResizeObserver } from '@vueuse/core'
import { Lock, X } from 'lucide-vue-next'
import { computed, useTemplateRef, watch } from 'vue'
import { isReadOnly } from '../state/documents'
import { useProblems } from '../state/problems'
import ContextMenu from '../ui/ContextMenu.vue'
import type { MenuItem } from '../ui/MenuButton.vue'
import { useEditor } from './store'

const { group } = defineProps<{ group: number }>()
const editor = useEditor()
const problems = useProblems()
const strip = useTemplateRef<HTMLElement>('strip')
const tabs = computed(() => editor.groups.at(group) ?? { paths: [] })

/** By hand, since `scrollIntoView` would also scroll the panes around the strip. */
function showActiveTab(): void {
  const tab = strip.value?.querySelector('.active')?.getBoundingClientRect()
  const room = strip.value?.getBoundingClientRect()
  if (!tab || !room) return
  strip.value?.scrollBy(Math.min(tab.left - room.left, Math.max(0, tab.right - room.right)), 0)
}

watch(tabs, showActiveTab, { flush: 'post' })
useResizeObserver(strip, showActiveTab)

function scroll(event: WheelEvent): void {
  strip.value?.scrollBy(event.deltaY, 0)
}

function menuOf(path: string): MenuItem[] {
  const others = tabs.value.paths.filter((other) => other !== path)
  return [
    { title: 'Close', run: () => editor.close([path], group) },
    { title: 'Close Others', enabled: others.length > 0, run: () => editor.close(others, group) },
    { title: 'Reopen Closed Tab', enabled: !!editor.lastClosed, run: editor.reopen },
    { title: 'Open in the Other Half', run: () => editor.split(path, group) },
  ]
}
</script>

<template>
  <nav
    ref="strip"
    :aria-label="group ? 'Files in the second editor' : 'Open files'"
    :class="{ focused: group === editor.focused }"
    @wheel.passive="scroll"
  >
    <ContextMenu v-for="path in tabs.paths" :key="path" :items="menuOf(path)">
      <div
        class="file-tab"
        :class="{ active: path === tabs.active, broken: problems.brokenFiles.has(path) }"
        @auxclick.middle="editor.close([path], group)"
      >
        <button
          class="name"
          :title="isReadOnly(path) ? `${path} (read-only)` : path"
          :aria-current="path === tabs.active"
          @click="editor.open(path, group)"
        >
          <Lock v-if="isReadOnly(path)" aria-hidden="true" />
          {{ baseName(path) }}
        </button>
        <button
          class="close"
          :aria-label="`Close ${baseName(path)}`"
          @click="editor.close([path], group)"
        >
          <X aria-hidden="true" />
        </button>
      </div>
    </ContextMenu>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: 1;
  align-self: stretch;
  min-width: 0;
  margin-bottom: -1px;
  overflow: auto hidden;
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
  color: var(--text);
}

.focused .active {
  box-shadow: inset 0 2px var(--accent);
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
