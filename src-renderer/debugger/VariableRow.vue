<script setup lang="ts">
import type { VariableNode } from '@sim/debugger/variables'
import { hex } from '@sim/source/format'
import { registerName } from '@sim/isa/architecture'
import { ChevronDown, ChevronRight, Ellipsis, X } from 'lucide-vue-next'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { emulator } from '../platform/emulator'
import IconButton from '../ui/IconButton.vue'
import MenuButton, { type MenuItem } from '../ui/MenuButton.vue'
import { addWatchpoint, asExpression } from './questions'
import { useDebugger } from './store'

const {
  node,
  depth = 0,
  kernel,
} = defineProps<{
  node: VariableNode
  changed: ReadonlySet<string>
  depth?: number
  removable?: boolean
  /** It is one of the kernel's globals, seen from a program. */
  kernel?: boolean
}>()
const debug = useDebugger()
const context = computed(() => ({ ...debug.context, kernel }))
const draft = ref<string>()
const field = useTemplateRef<HTMLInputElement>('field')

const tooltip = computed(() => {
  const inRegister = node.register === undefined ? '' : ` in ${registerName(node.register)}`
  return node.type + (node.place ? ` at physical ${hex(node.place.address)}` : inRegister)
})

const actions = computed((): MenuItem[] => {
  const { expression = '', editable = false } = node
  const request = { expression, context: context.value }
  return [
    { title: 'Edit Value', enabled: editable, run: () => setTimeout(edit) },
    { title: 'Add to Watches', run: () => debug.addWatch(expression) },
    { title: 'Stop When Written', run: () => addWatchpoint(expression, context.value) },
    {
      title: 'Who Last Wrote This?',
      run: () => emulator.call('whoLastWrote', request),
    },
  ]
})

async function edit(): Promise<void> {
  if (!node.editable) return
  draft.value = node.text.split(' ')[0].replace('NULL', '0')
  await nextTick()
  field.value?.select()
}

async function assign(): Promise<void> {
  const [{ expression }, value] = [node, draft.value]
  if (!expression || value === undefined) return
  await emulator.call('assign', {
    expression,
    value: asExpression(value, 'count'),
    context: context.value,
  })
  draft.value = undefined
}
</script>

<template>
  <li>
    <div
      class="variable"
      :style="{ paddingLeft: `${8 + depth * 14}px` }"
      :data-variable="node.expression"
    >
      <button
        v-if="node.unfoldable"
        class="name"
        :aria-expanded="!!node.children"
        :title="tooltip"
        @click="debug.toggleUnfolded(node.key)"
      >
        <component :is="node.children ? ChevronDown : ChevronRight" aria-hidden="true" />
        <span class="truncate">{{ node.name }}</span>
      </button>
      <span v-else class="name leaf truncate" :title="tooltip">{{ node.name }}</span>
      <span v-if="node.text && !node.failed" class="muted" aria-hidden="true">=</span>
      <input
        v-if="draft !== undefined"
        ref="field"
        v-model="draft"
        class="field value"
        spellcheck="false"
        :aria-label="`New value of ${node.name}`"
        @keydown.enter="assign"
        @keydown.esc="draft = undefined"
        @blur="draft = undefined"
      />
      <span
        v-else
        class="value truncate"
        :class="{ muted: node.failed }"
        :title="node.text"
        @dblclick="edit"
      >
        <span :class="{ changed: changed.has(node.key) }">{{ node.text }}</span>
      </span>
      <MenuButton v-if="node.expression && !node.failed" :items="actions">
        <IconButton :icon="Ellipsis" :label="`Actions for ${node.expression}`" />
      </MenuButton>
      <IconButton
        v-if="removable"
        :icon="X"
        :label="`Remove the watch ${node.name}`"
        @click="debug.removeWatch(node.name)"
      />
    </div>
    <ul v-if="node.children" class="plain-list">
      <VariableRow
        v-for="child in node.children"
        :key="child.key"
        :node="child"
        :changed
        :kernel
        :depth="depth + 1"
      />
    </ul>
  </li>
</template>

<style scoped>
.variable {
  display: flex;
  align-items: center;
  gap: 6px;
  height: 22px;
  padding-right: 6px;
  font: var(--text-small) var(--font-mono);
}

.variable:hover {
  background: var(--hover);
}

.name {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 3px;
  max-width: 60%;
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
}

button.name {
  cursor: pointer;
}

.name svg {
  width: 14px;
  color: var(--text-muted);
}

.leaf {
  display: block;
  padding-left: 17px;
}

.value {
  flex: 1;
}

.field {
  height: 20px;
}

.variable :deep(.icon-button) {
  width: 20px;
  height: 20px;
  margin-left: -4px;
  opacity: 0;
}

.variable:is(:hover, :focus-within) :deep(.icon-button),
.variable :deep([aria-expanded='true']) {
  opacity: 1;
}
</style>
