<script setup lang="ts">
import { LP, registerName, XP, ZERO_REGISTER } from '@sim/isa/architecture'
import { computed, ref, useId } from 'vue'
import { useMachine } from '../state/machine'
import { emulator, useView } from '../platform/emulator'
import SegmentedControl from '../ui/SegmentedControl.vue'
import ModeLine from './ModeLine.vue'
import NoMachine from '../ui/NoMachine.vue'
import { useInspection } from './store'
import WordBar from './WordBar.vue'
import { askForWord, digits, useChangedWords } from './words'

/** The PC follows the 32 registers in the list. */
const PC = ZERO_REGISTER + 1
const RADIXES = [
  { value: 'hex', title: 'Hex' },
  { value: 'decimal', title: 'Dec' },
] as const
const MOVES: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, ArrowLeft: -8, ArrowRight: 8 }

const id = useId()
const machine = useMachine()
const store = useInspection()
const view = useView('registers')
const values = computed(() => (view.value ? [...view.value.registers, view.value.pc] : []))
const changed = useChangedWords(
  () => view.value && { moment: view.value.moment, words: new Map(values.value.entries()) },
)
const chosen = ref<number>()
const editable = computed(() => machine.state !== 'running' && chosen.value !== ZERO_REGISTER)

const nameOf = (index: number): string => (index === PC ? 'PC' : registerName(index))
const shown = (value: number): string => (store.radix === 'hex' ? digits(value) : `${value | 0}`)

function placeOf(index: number): string | undefined {
  const key = index === PC ? 'pc' : index
  return key === 'pc' || key === LP || key === XP ? view.value?.places[key] : undefined
}

async function edit(): Promise<void> {
  const register = chosen.value
  if (register === undefined || !editable.value) return
  const kind = store.radix === 'hex' ? 'word' : 'count'
  const value = await askForWord(nameOf(register), values.value[register], kind)
  if (value === undefined) return
  if (register === PC) await emulator.call('setPc', value)
  else await emulator.call('setRegister', { register, value })
}

function move(event: KeyboardEvent): void {
  if (!Object.hasOwn(MOVES, event.key)) return
  event.preventDefault()
  const next = chosen.value === undefined ? 0 : chosen.value + MOVES[event.key]
  chosen.value = Math.max(0, Math.min(PC, next))
  document.getElementById(`${id}-${chosen.value}`)?.scrollIntoView({ block: 'nearest' })
}
</script>

<template>
  <div v-if="view" class="panel">
    <div class="panel-bar">
      <ModeLine class="spacer" />
      <SegmentedControl v-model="store.radix" label="Number base" :options="RADIXES" />
    </div>
    <div
      class="panel-body"
      role="listbox"
      aria-label="Registers"
      tabindex="0"
      :aria-activedescendant="chosen === undefined ? undefined : `${id}-${chosen}`"
      @keydown="move"
      @keydown.enter.prevent="edit"
    >
      <div class="registers mono" :class="store.radix">
        <div
          v-for="(value, index) in values"
          :id="`${id}-${index}`"
          :key="index"
          role="option"
          :class="{ pc: index === PC }"
          :aria-selected="index === chosen"
          :data-register="nameOf(index)"
          :title="placeOf(index)"
          @click="chosen = index"
          @dblclick="edit"
        >
          <span class="muted">{{ nameOf(index) }}</span>
          <span class="value" :class="{ changed: changed.has(index), muted: value === 0 }">{{
            shown(value)
          }}</span>
          <span v-if="index === PC" class="muted truncate">{{ placeOf(index) }}</span>
        </div>
      </div>
      <div v-if="view.devices.length" class="devices mono" role="group" aria-label="Devices">
        <div
          v-for="{ name, address, value } in view.devices"
          :key="name"
          role="option"
          aria-disabled="true"
          :title="`The device register at address ${address}`"
        >
          <span class="muted">{{ name }}</span>
          <span>{{ shown(value) }}</span>
        </div>
      </div>
    </div>
    <WordBar
      :name="chosen === undefined ? undefined : nameOf(chosen)"
      :value="values[chosen ?? 0]"
      hint="Choose a register to change it, or to see who wrote it."
    >
      <button class="link" :disabled="!editable" @click="edit">Change…</button>
      <button
        class="link"
        :disabled="chosen === PC || chosen === ZERO_REGISTER"
        @click="emulator.call('whoLastWrote', { register: chosen ?? 0 })"
      >
        Who last wrote?
      </button>
      <button class="link" @click="store.showInMemory(nameOf(chosen ?? 0))">In memory</button>
    </WordBar>
  </div>
  <NoMachine v-else>Its registers then show here.</NoMachine>
</template>

<style scoped>
.panel-body {
  container-type: inline-size;
}

.registers {
  display: grid;
  grid-template-rows: auto repeat(var(--rows, 16), auto);
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  column-gap: 2px;
  max-width: 720px;
  padding: 0 6px 4px;
  font-size: 11.5px;
}

@container (min-width: 290px) {
  .hex {
    --rows: 11;
    --columns: 3;
  }
}

@container (min-width: 355px) {
  .registers {
    --rows: 11;
    --columns: 3;
  }
}

@container (min-width: 372px) {
  .hex {
    --rows: 8;
    --columns: 4;
  }
}

@container (min-width: 470px) {
  .registers {
    --rows: 8;
    --columns: 4;
  }
}

[role='option'] {
  display: flex;
  align-items: center;
  gap: 4px;
  height: 20px;
  padding: 0 3px;
  border-radius: 4px;
  white-space: nowrap;
  user-select: none;
}

.registers [role='option'] {
  cursor: pointer;
}

.registers [role='option'] > :first-child {
  flex: none;
  width: 3ch;
  text-align: right;
}

.registers [role='option']:hover {
  background: var(--hover);
}

.registers [role='option'][aria-selected='true'] {
  background: var(--accent-soft);
}

.value {
  padding: 0 1px;
}

.value.changed {
  color: var(--text);
}

.pc {
  grid-area: 1 / 1 / 2 / span var(--columns, 2);
  margin-bottom: 3px;
}

.pc .value {
  margin-right: 4px;
  font-weight: 600;
}

.devices {
  display: flex;
  flex-wrap: wrap;
  gap: 0 10px;
  margin: 0 6px;
  padding: 4px 0;
  border-top: 1px solid var(--border);
  font-size: 11.5px;
}
</style>
