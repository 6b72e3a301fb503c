<script setup lang="ts">
import { registerName, SAVED_REGISTER_COUNT, XP } from '@sim/isa/architecture'
import type { Cell, ContextSwitch } from '@sim/emulator/system/context-switch'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { digits } from '../../inspection/words'
import { processToken } from '../../ui/theme'
import { cellMeaning, holdingOf, ownerOf, processAt } from './wording'

const MAX_COLUMNS_IN_ORDER = 7
const REGISTERS = Array.from({ length: SAVED_REGISTER_COUNT }, (_, register) => register)

const { view } = defineProps<{ view: ContextSwitch }>()
const table = useTemplateRef('table')

/** What was copied after this cycle lights up: all that the last step did, however long it was. */
const litAfter = ref(view.cycles - 1)
watch(
  () => view.cycles,
  (now, before) => (litAfter.value = Math.min(before, now - 1)),
)

/** Of a long table, the entries that the switch concerns come first, where they can be seen. */
const columns = computed(() => {
  const first = ['cpu', 'saveArea', view.current, view.next]
  const concerned = first.flatMap((wanted) =>
    view.columns.filter(({ holder }) => holder === wanted),
  )
  const isLong = view.columns.length > MAX_COLUMNS_IN_ORDER
  return isLong ? [...new Set([...concerned, ...view.columns])] : view.columns
})

function classesOf({ value, origin, copiedAt = -1 }: Cell): Record<string, boolean> {
  return { lit: copiedAt > litAfter.value, stale: !!origin?.stale, muted: value === 0 }
}

function colourOf(cell: Cell, register: number): Record<string, string> {
  const origin = ownerOf(cell, register)
  return origin ? { '--own': `var(${processToken(processAt(view, origin.entry))})` } : {}
}

function revealLatestWrite(): void {
  const cells = columns.value.flatMap((column) => column.cells)
  const latest = cells.findIndex((cell) => cell.copiedAt === view.cycles)
  const cell = table.value?.querySelector(`[data-cell="${latest}"]`)
  // XP's row is always in sight.
  if (latest % SAVED_REGISTER_COUNT !== XP) cell?.scrollIntoView({ block: 'nearest' })
}
watch(() => view.cycles, revealLatestWrite, { flush: 'post' })
</script>

<template>
  <table ref="table" class="states">
    <thead>
      <tr>
        <th scope="col"><span class="visually-hidden">Register</span></th>
        <th v-for="column in columns" :key="column.title" scope="col">
          <strong>{{ column.title }}</strong>
          <span class="strip" aria-hidden="true">
            <span
              v-for="(cell, register) in column.cells"
              :key="register"
              :class="{ stale: cell.origin?.stale }"
              :style="colourOf(cell, register)"
            />
          </span>
          <span class="holding muted truncate">{{ holdingOf(view, column) }}</span>
        </th>
      </tr>
    </thead>
    <tbody class="mono">
      <tr v-for="register in REGISTERS" :key="register">
        <th scope="row" class="muted">{{ registerName(register) }}</th>
        <td
          v-for="({ title, cells }, index) in columns"
          :key="title"
          :class="classesOf(cells[register])"
          :style="colourOf(cells[register], register)"
          :title="cellMeaning(view, cells[register])"
          :data-cell="index * SAVED_REGISTER_COUNT + register"
        >
          {{ digits(cells[register].value) }}
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.states {
  --own: var(--border-strong);
  width: 100%;
  padding-right: 3px;
  border-spacing: 5px 0;
}

thead th,
tbody tr:last-child {
  position: sticky;
  z-index: 1;
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--surface);
}

thead th {
  top: 0;
  padding: 0 0 2px;
  font-weight: 400;
  line-height: 1.35;
  text-align: left;
}

thead th:first-child {
  width: 28px;
}

strong {
  font-weight: 600;
}

.holding {
  display: block;
  width: 0;
  min-width: 100%;
  font-size: 11px;
}

/* All 31 registers at a glance, however few rows are in sight. */
.strip {
  display: flex;
  height: 9px;
  margin: 1px 0;
  overflow: hidden;
  border-radius: 2px;
}

.strip span {
  flex: 1;
  background: var(--own);
}

.strip .stale {
  opacity: 0.3;
}

tbody tr:last-child {
  bottom: 0;
}

tbody tr:last-child > * {
  border-top: 1px solid var(--border-strong);
}

tbody th {
  padding: 0;
  font-weight: 400;
  text-align: right;
}

td {
  padding: 0 6px;
  border-left: 3px solid var(--own);
  background: color-mix(in srgb, var(--own) 15%, var(--surface));
  line-height: 16px;
  scroll-margin: 64px 0 36px;
  transition: background-color 0.6s;
}

td.stale {
  border-left-color: color-mix(in srgb, var(--own) 30%, var(--surface));
  background: var(--surface);
  color: var(--text-muted);
  font-style: italic;
}

/* In its own process's colour: the usual yellow of a changed value would pass for P1's. */
td.lit {
  background: color-mix(in srgb, var(--own) 45%, var(--surface));
  color: var(--text);
  font-weight: 600;
  transition: none;
}
</style>
