<script setup lang="ts">
import { hex } from '@sim/source/format'
import { computed, ref, watch } from 'vue'
import { titleOf, useBreakpoints } from '../debugger/breakpoints'
import { documentOf } from '../state/documents'
import { useEditor } from '../editor/store'
import { useMachine } from '../state/machine'
import { useView } from '../platform/emulator'
import NoMachine from '../ui/NoMachine.vue'
import WordBar from './WordBar.vue'
import WordList from './WordList.vue'
import { digits } from './words'

const machine = useMachine()
const breakpoints = useBreakpoints()
const rows = ref(1)
/** Set by scrolling, until the machine next moves. */
const from = ref<number>()
const view = useView('disassembly', () => ({ from: from.value, rows: rows.value }))
const chosen = ref<number>()
const word = computed(() => view.value?.words.find(({ address }) => address === chosen.value))

watch(
  () => machine.status?.cycles,
  () => (from.value = undefined),
)

function showSource(): void {
  const source = word.value?.source
  if (source) useEditor().reveal({ ...source, file: documentOf(source.file) })
}

function hasBreakpoint(physical: number | undefined): boolean {
  return physical !== undefined && breakpoints.at({ address: physical }) !== undefined
}
</script>

<template>
  <div v-if="machine.state" class="panel">
    <div class="panel-bar">
      <span class="muted spacer truncate">
        Memory as {{ view?.supervisor ? 'the kernel' : 'the running process' }} sees it
      </span>
      <button class="link" @click="from = undefined">Show the PC</button>
    </div>
    <WordList
      v-slot="{ word: { address, physical, value, text, label, source } }"
      v-model:chosen="chosen"
      label="Instructions"
      :words="view?.words ?? []"
      @rows="rows = $event"
      @from="from = $event"
      @activate="showSource"
    >
      <span v-if="address === view?.pc" class="next" role="img" aria-label="Runs next" />
      <span v-if="hasBreakpoint(physical)" class="breakpoint" role="img" aria-label="Breakpoint" />
      <span class="muted address">{{ digits(address, 5) }}</span>
      <span v-if="value !== undefined" class="muted encoding">{{ digits(value) }}</span>
      <span class="truncate label" :title="label">{{ label && `${label}:` }}</span>
      <span class="truncate spacer text" :title="text">{{ text ?? 'no memory' }}</span>
      <span v-if="source" class="muted source">{{ titleOf(source) }}</span>
    </WordList>
    <WordBar
      :name="word && hex(word.address, 4)"
      :value="word?.value"
      hint="Choose an instruction to stop at it, or to see its source."
    >
      <button class="link" @click="breakpoints.toggle({ address: word?.physical ?? 0 })">
        {{ hasBreakpoint(word?.physical) ? 'Remove breakpoint' : 'Add breakpoint' }}
      </button>
      <button class="link" :disabled="!word?.source" @click="showSource">Source</button>
    </WordBar>
  </div>
  <NoMachine v-else>Its instructions then show here.</NoMachine>
</template>

<style scoped>
.next {
  position: absolute;
  inset: 0;
  background: var(--current-line);
}

.breakpoint {
  position: absolute;
  left: 4px;
  width: 8px;
  height: 8px;
  border-radius: 50%;
  background: var(--danger);
}

.address {
  margin-left: 6px;
}

.label {
  flex: none;
  width: 11ch;
  color: var(--accent);
}

@container (max-width: 600px) {
  .source {
    display: none;
  }
}

@container (max-width: 440px) {
  .encoding {
    display: none;
  }
}
</style>
