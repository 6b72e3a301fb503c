<script setup lang="ts">
import { WORD_BYTES } from '@sim/isa/architecture'
import { hex, signed } from '@sim/source/format'
import { computed, ref } from 'vue'
import { asExpression } from '../debugger/questions'
import { useDebugger } from '../debugger/store'
import { useMachine } from '../state/machine'
import { emulator, useView } from '../platform/emulator'
import { useLayout } from '../state/layout'
import NoMachine from '../ui/NoMachine.vue'
import { useInspection } from './store'
import WordBar from './WordBar.vue'
import WordList from './WordList.vue'
import { askForWord, characters, digits, useChangedWords } from './words'

const machine = useMachine()
const debug = useDebugger()
const store = useInspection()
const rows = ref(1)
const view = useView('memory', () => ({ at: store.memoryAt, rows: rows.value }))
const changed = useChangedWords(
  () =>
    view.value && {
      moment: view.value.moment,
      words: new Map(view.value.words.map(({ physical, value }) => [physical, value])),
    },
)
const wanted = ref('')
const chosen = ref<number>()
const word = computed(() => view.value?.words.find(({ address }) => address === chosen.value))
const name = computed(() => word.value && (word.value.label ?? hex(word.value.address, 4)))
const translating = computed(() => machine.status?.config.mmu !== 'none')
const process = computed({
  get: () => view.value?.place.process,
  set: (process) => (store.memoryAt = { address: view.value?.place.address ?? 0, process }),
})

async function goTo(): Promise<void> {
  if (!wanted.value.trim()) return
  await store.showInMemory(asExpression(wanted.value, 'address'), process.value)
  if (store.memoryAt !== 'stack') chosen.value = store.memoryAt.address
}

function toggleStack(): void {
  store.memoryAt = store.memoryAt === 'stack' && view.value ? view.value.place : 'stack'
}

/** The chosen word, as the emulator names it. */
function target(): { address: number; label: string } {
  return { address: word.value?.physical ?? 0, label: name.value ?? '' }
}

async function edit(): Promise<void> {
  if (word.value?.value === undefined || machine.state === 'running') return
  const { address, label } = target()
  const value = await askForWord(`the word at ${label}`, word.value.value)
  if (value !== undefined) await emulator.call('writeWord', { address, value })
}

async function watchWord(): Promise<void> {
  await emulator.call('addWatchpoint', { ...target(), bytes: WORD_BYTES })
  useLayout().choosePanel('breakpoints')
}
</script>

<template>
  <div v-if="machine.state" class="panel">
    <form class="panel-bar" @submit.prevent="goTo">
      <input
        v-model="wanted"
        class="field mono spacer"
        size="8"
        aria-label="Go to address"
        placeholder="Hex address or name"
        spellcheck="false"
      />
      <select v-if="translating" v-model="process" class="field" aria-label="Address space">
        <option :value="undefined">Physical</option>
        <option v-for="each in debug.status?.processes" :key="each.id" :value="each.id">
          {{ each.name }}, virtual
        </option>
      </select>
      <button
        type="button"
        class="button"
        title="Follow SP as the machine moves"
        :aria-pressed="store.memoryAt === 'stack'"
        @click="toggleStack"
      >
        Stack
      </button>
    </form>
    <WordList
      v-slot="{ word: { address, physical, value, label, stackLabel, pointers } }"
      v-model:chosen="chosen"
      label="Memory"
      :words="view?.words ?? []"
      @rows="rows = $event"
      @from="store.memoryAt = { address: $event, process }"
      @activate="edit"
    >
      <span class="muted">{{ digits(address, 6) }}</span>
      <span v-if="process !== undefined && physical !== undefined" class="muted"
        >→ {{ digits(physical, 6) }}</span
      >
      <template v-if="value !== undefined">
        <span class="value" :class="{ changed: changed.has(physical) }">{{ digits(value) }}</span>
        <span class="muted decimal">{{ signed(value) }}</span>
        <span class="muted characters">{{ characters(value) }}</span>
        <span v-if="pointers.length" class="pointers">← {{ pointers.join(' ') }}</span>
        <span v-if="stackLabel" class="stack-label">{{ stackLabel }}</span>
        <span class="truncate">{{ label }}</span>
      </template>
      <span v-else class="muted">{{ process === undefined ? 'no memory' : 'not mapped' }}</span>
    </WordList>
    <WordBar :name :value="word?.value" hint="Choose a word to change, trace or watch it.">
      <button class="link" :disabled="machine.state === 'running'" @click="edit">Change…</button>
      <button class="link" @click="emulator.call('whoLastWrote', target())">Who last wrote?</button>
      <button class="link" @click="watchWord">Watch</button>
    </WordBar>
  </div>
  <NoMachine v-else>Its memory then shows here.</NoMachine>
</template>

<style scoped>
.decimal {
  flex: none;
  width: 11ch;
  text-align: right;
}

.stack-label {
  font-style: italic;
}

.pointers {
  color: var(--accent);
  font-weight: 600;
}

@container (max-width: 460px) {
  .characters {
    display: none;
  }
}

@container (max-width: 330px) {
  .decimal {
    display: none;
  }
}
</style>
