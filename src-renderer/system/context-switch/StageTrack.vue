<script setup lang="ts">
import { registerName, SAVED_REGISTER_COUNT } from '@sim/isa/architecture'
import type { ContextSwitch } from '@sim/emulator/system/context-switch'
import { STAGE_KINDS, type Stage } from '@sim/emulator/system/switch-stages'
import { grouped } from '@sim/source/format'
import { computed } from 'vue'
import { emulator } from '../../platform/emulator'
import { routeOf } from './wording'

const TITLES = { save: 'Save', store: 'Store', fetch: 'Fetch', restore: 'Restore' }
const MAX_NAMED = 3

const { view } = defineProps<{ view: ContextSwitch }>()

/** A kernel with no save area copies straight between the CPU and its table. */
const stages = computed(() => {
  const all = view.stages ?? STAGE_KINDS.map((kind): Stage => ({ kind, copied: 0, skipped: [] }))
  const hasSaveArea = view.columns.some(({ holder }) => holder === 'saveArea')
  const hasTable = view.columns.some(({ holder }) => typeof holder === 'number')
  const possible = { save: hasSaveArea, store: hasTable, fetch: hasSaveArea && hasTable }
  return all.filter(({ kind }) => kind === 'restore' || possible[kind])
})

function isUnderWay({ cycles }: Stage): boolean {
  return !!cycles && cycles.first <= view.cycles && view.cycles <= cycles.last
}

function progressOf({ cycles, copied, skipped }: Stage): string {
  if (!cycles) return view.stages && view.next !== undefined ? 'not this time' : ''
  const over = view.cycles >= cycles.last
  const named = over && skipped.length > 0 && skipped.length <= MAX_NAMED
  return named ? `not ${skipped.map(registerName).join(', ')}` : `${copied}/${SAVED_REGISTER_COUNT}`
}

function hintOf({ kind, cycles }: Stage): string {
  const route = routeOf(view, kind)
  return cycles ? `${route}. Go to the end of this copy, at cycle ${grouped(cycles.last)}` : route
}
</script>

<template>
  <ol class="plain-list stages" aria-label="The copies that make a switch">
    <li v-for="(stage, index) in stages" :key="stage.kind">
      <button
        :aria-current="isUnderWay(stage) ? 'step' : undefined"
        :disabled="!stage.cycles"
        :title="hintOf(stage)"
        :style="{ '--done': `${(100 * stage.copied) / SAVED_REGISTER_COUNT}%` }"
        @click="emulator.call('goToCycle', stage.cycles!.last)"
      >
        <span class="head">
          <strong>{{ index + 1 }} {{ TITLES[stage.kind] }}</strong>
          <span class="number truncate" :class="stage.skipped.length ? 'incomplete' : 'muted'">
            {{ progressOf(stage) }}
          </span>
        </span>
        <span class="route muted truncate">{{ routeOf(view, stage.kind) }}</span>
      </button>
    </li>
  </ol>
</template>

<style scoped>
.stages {
  display: flex;
  flex: none;
  gap: 4px;
  padding: 0 8px 6px;
}

li {
  flex: 1 1 auto;
  min-width: 0;
}

button {
  display: grid;
  width: 100%;
  padding: 2px 6px 4px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background:
    linear-gradient(var(--accent), var(--accent)) 0 100% / var(--done) 3px no-repeat,
    var(--surface-panel);
  line-height: 1.3;
  text-align: left;
}

button:enabled {
  cursor: pointer;
}

button:enabled:hover,
button[aria-current] {
  border-color: var(--accent);
}

button[aria-current] {
  background-color: var(--accent-soft);
}

.head {
  display: flex;
  justify-content: space-between;
  gap: 6px;
  min-width: 0;
  white-space: nowrap;
}

strong {
  font-weight: 600;
}

.incomplete {
  color: var(--warning);
}

.route {
  font-size: 11px;
}
</style>
