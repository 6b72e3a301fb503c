<script setup lang="ts">
import { baseName, isBuiltInPath } from '@sim/source/files'
import { ArrowUp, Copy, Lock, X } from 'lucide-vue-next'
import type { JSONPath } from 'jsonc-parser'
import { computed } from 'vue'
import { labelOf } from '../state/documents'
import IconButton from '../ui/IconButton.vue'
import { APPEND, listAt, withoutItem, withValue } from './manifest-edits'

/** One list of files in timeslice.json. `owner` names it, as `the kernel`. */
const { list, owner, candidates } = defineProps<{
  list: JSONPath
  owner: string
  candidates: string[]
}>()
defineEmits<{ copy: [path: string, index: number] }>()
const text = defineModel<string>({ required: true })
const paths = computed(() => listAt(text.value, list).map(String))

function moveUp(index: number): void {
  const [above, path] = paths.value.slice(index - 1)
  text.value = withValue(withValue(text.value, [...list, index], above), [...list, index - 1], path)
}

function add({ target }: Event): void {
  const select = target as HTMLSelectElement
  text.value = withValue(text.value, [...list, APPEND], select.value)
  select.value = ''
}
</script>

<template>
  <ol class="plain-list" :aria-label="`Files of ${owner}`">
    <li v-for="(path, index) in paths" :key="path">
      <Lock v-if="isBuiltInPath(path)" class="muted" role="img" aria-label="library" />
      <code class="truncate spacer">{{ labelOf(path) }}</code>
      <IconButton
        v-if="isBuiltInPath(path)"
        :icon="Copy"
        :label="`Copy ${baseName(path)} into the project, to change it`"
        @click="$emit('copy', path, index)"
      />
      <IconButton
        :icon="ArrowUp"
        :label="`Move ${baseName(path)} up`"
        :disabled="index === 0"
        @click="moveUp(index)"
      />
      <IconButton
        :icon="X"
        :label="`Take ${baseName(path)} out of ${owner}`"
        :disabled="paths.length === 1"
        @click="text = withoutItem(text, list, index)"
      />
    </li>
  </ol>
  <select class="field" :aria-label="`Add a file to ${owner}`" @change="add">
    <option value="">Add a file…</option>
    <option v-for="path in candidates.filter((each) => !paths.includes(each))" :key="path">
      {{ path }}
    </option>
  </select>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  gap: 2px;
  font-size: var(--text-small);
}

li:hover {
  background: var(--hover);
}

li > svg.lucide {
  width: 12px;
  margin-right: 3px;
}

.icon-button {
  width: 24px;
  height: 24px;
}

select {
  width: 100%;
  margin-top: 4px;
}
</style>
