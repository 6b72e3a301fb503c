<script setup lang="ts">
import { GENERATED_PREFIX, isOutsidePath, LIBRARY_PREFIX } from '@sim/source/files'
import { Ellipsis, FilePlus, FileText, FolderOpen, Lock, Settings } from 'lucide-vue-next'
import { computed } from 'vue'
import CommandButton from '../ui/CommandButton.vue'
import { labelOf, machineDocuments } from '../state/documents'
import { useEditor } from '../editor/store'
import { useMachine } from '../state/machine'
import ContextMenu from '../ui/ContextMenu.vue'
import IconButton from '../ui/IconButton.vue'
import MenuButton, { type MenuItem } from '../ui/MenuButton.vue'
import { deleteFile, renameFile } from './file-actions'
import { useProject } from '../state/project'

const project = useProject()
const editor = useEditor()
const machine = useMachine()

const files = computed(() => Object.keys(project.files).sort())
const own = computed(() => files.value.filter((path) => !isOutsidePath(path)))
const readOnly = computed(() => {
  const built = Object.keys(machine.sources).sort()
  const under = (prefix: string): string[] => built.filter((path) => path.startsWith(prefix))
  return [
    { title: 'Included from above', paths: files.value.filter(isOutsidePath), open: true },
    { title: 'In the loaded machine', paths: machineDocuments(), open: true },
    { title: 'Library', paths: under(LIBRARY_PREFIX), open: true },
    { title: 'Generated', paths: under(GENERATED_PREFIX), open: false },
  ].filter((group) => group.paths.length > 0)
})

function actions(path: string): MenuItem[] {
  const enabled = path !== project.current?.entry
  return [
    { title: 'Open in the Other Half', run: () => editor.split(path) },
    { title: 'Rename…', enabled, run: () => renameFile(path) },
    { title: 'Move to Trash…', enabled, run: () => deleteFile(path) },
  ]
}
</script>

<template>
  <div class="panel">
    <div v-if="project.current" class="panel-bar">
      <h2 class="section-title truncate spacer" :title="project.current.root">
        {{ project.current.name }}
      </h2>
      <CommandButton command="file.new" :icon="FilePlus" />
      <CommandButton command="project.settings" :icon="Settings" />
      <CommandButton command="project.reveal" :icon="FolderOpen" />
    </div>
    <div class="panel-body">
      <ul class="plain-list" aria-label="Project files">
        <li v-for="path in own" :key="path">
          <ContextMenu :items="actions(path)">
            <button class="row" :aria-current="path === editor.active" @click="editor.open(path)">
              <FileText class="muted" aria-hidden="true" />
              <span class="truncate">{{ path }}</span>
            </button>
          </ContextMenu>
          <MenuButton v-if="path !== project.current?.entry" :items="actions(path)">
            <IconButton class="more" :icon="Ellipsis" :label="`Rename or delete ${path}`" />
          </MenuButton>
        </li>
      </ul>
      <details v-for="group in readOnly" :key="group.title" :open="group.open">
        <summary class="section-title">{{ group.title }}</summary>
        <button
          v-for="path in group.paths"
          :key="path"
          class="row"
          :aria-current="path === editor.active"
          @click="editor.open(path)"
        >
          <Lock class="muted" aria-hidden="true" />
          <span class="truncate">{{ labelOf(path) }}</span>
        </button>
      </details>
    </div>
  </div>
</template>

<style scoped>
li {
  position: relative;
}

li > .row {
  padding-right: 34px;
}

.more {
  position: absolute;
  top: 0;
  right: 10px;
  height: 24px;
  opacity: 0;
}

li:is(:hover, :focus-within) .more,
.more[data-state='open'] {
  opacity: 1;
}

summary {
  margin-top: 8px;
  padding: 4px 12px;
  cursor: pointer;
}
</style>
