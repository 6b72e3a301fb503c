<script setup lang="ts" generic="Word extends { address: number }">
import { WORD_ADDRESS_MASK, WORD_BYTES } from '@sim/isa/architecture'
import { MAX_ROWS } from '@sim/emulator/inspection/limits'
import { useResizeObserver } from '@vueuse/core'
import { useId, useTemplateRef } from 'vue'

/** A window onto an address space too long for a scroll bar. It says which rows it wants. */
const { words } = defineProps<{ label: string; words: Word[] }>()
const chosen = defineModel<number | undefined>('chosen', { required: true })
const emit = defineEmits<{ rows: [count: number]; from: [address: number]; activate: [] }>()
defineSlots<{ default(props: { word: Word }): unknown }>()

const ROW_HEIGHT = 20

const id = useId()
const list = useTemplateRef<HTMLElement>('list')
let unusedPixels = 0
/** Where the list has asked to start, while `words` are still those from before. */
let asked: { from: number; words: Word[] } | undefined

useResizeObserver(list, ([{ contentRect }]) =>
  emit('rows', Math.max(1, Math.min(MAX_ROWS, Math.floor(contentRect.height / ROW_HEIGHT)))),
)

const clamped = (address: number): number => Math.max(0, Math.min(WORD_ADDRESS_MASK, address))
const first = (): number => (asked?.words === words ? asked.from : (words[0]?.address ?? 0))

function scroll(rows: number): void {
  if (rows === 0) return
  asked = { from: clamped(first() + rows * WORD_BYTES), words }
  emit('from', asked.from)
}

function onWheel(event: WheelEvent): void {
  unusedPixels += event.deltaY
  scroll(Math.trunc(unusedPixels / ROW_HEIGHT))
  unusedPixels %= ROW_HEIGHT
}

function onKey(event: KeyboardEvent): void {
  const page = words.length
  const rows = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }[event.key]
  if (rows === undefined) return
  event.preventDefault()
  const rowOf = (address: number): number => (address - first()) / WORD_BYTES
  const visible = (address: number): boolean => rowOf(address) >= 0 && rowOf(address) < page
  const at = chosen.value
  const next = at !== undefined && visible(at) ? clamped(at + rows * WORD_BYTES) : first()
  chosen.value = next
  if (!visible(next)) scroll(rows)
}
</script>

<template>
  <div
    ref="list"
    class="word-list mono"
    role="listbox"
    tabindex="0"
    :aria-label="label"
    :aria-busy="words.length === 0"
    :aria-activedescendant="
      words.some(({ address }) => address === chosen) ? `${id}-${chosen}` : undefined
    "
    @wheel.passive="onWheel"
    @keydown="onKey"
    @keydown.enter.prevent="emit('activate')"
  >
    <div
      v-for="(word, row) in words"
      :id="`${id}-${word.address}`"
      :key="row"
      role="option"
      :aria-selected="word.address === chosen"
      :data-address="word.address"
      :style="{ height: `${ROW_HEIGHT}px` }"
      @click="chosen = word.address"
      @dblclick="emit('activate')"
    >
      <slot :word />
    </div>
  </div>
</template>

<style scoped>
.word-list {
  flex: 1;
  min-height: 0;
  overflow: hidden;
  container-type: inline-size;
  font-size: 11.5px;
}

[role='option'] {
  position: relative;
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 0 10px;
  white-space: pre;
  cursor: pointer;
  user-select: none;
}

[role='option']:hover {
  background: var(--hover);
}

[role='option'][aria-selected='true'] {
  background: var(--accent-soft);
}
</style>
