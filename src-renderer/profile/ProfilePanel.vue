<script setup lang="ts">
import { counted } from '@sim/source/format'
import { sum } from '@sim/source/sum'
import { computed, onUnmounted } from 'vue'
import { exportCsv } from '../charts/export/csv'
import ExportMenu from '../charts/export/ExportMenu.vue'
import { cycleRange } from '../charts/figures'
import { useCharts } from '../charts/store'
import { useMachine } from '../state/machine'
import EmptyState from '../ui/EmptyState.vue'
import SegmentedControl from '../ui/SegmentedControl.vue'
import FlameGraph from './FlameGraph.vue'
import FunctionTable from './FunctionTable.vue'
import LineTable from './LineTable.vue'
import { functionTable, lineTable, ownerKey, ownerName, rowsOf } from './rows'
import { EVERYONE, useProfile } from './store'

const LAYOUTS = [
  { value: 'table', title: 'Table' },
  { value: 'flame', title: 'Flame graph' },
] as const

const store = useProfile()
const charts = useCharts()
const machine = useMachine()
store.isPanelShown = true
onUnmounted(() => (store.isPanelShown = false))

const rows = computed(() => store.owners.flatMap(rowsOf).sort((a, b) => b.total - a.total))
const selected = computed(() => rows.value.find(({ key }) => key === store.selected))
const cycles = computed(() => sum(store.owners.map((owner) => owner.cycles)))
/** A process that was chosen may not have run in these cycles. */
const scope = computed({
  get: () => (store.owners.map(ownerKey).includes(store.scope) ? store.scope : EVERYONE),
  set: (key) => (store.scope = key),
})

const coverage = computed(() => {
  const { from, to } = store.profile ?? { from: 0, to: 0 }
  if (from === to) return 'No cycles'
  const isWhole = from === 0 && store.range !== 'timeline'
  return isWhole ? `All ${counted(to, 'cycle')}` : `Only ${cycleRange(from, to).toLowerCase()}`
})
const replaying = computed(() => {
  const progress = store.view?.progress
  const isRoutine = machine.state === 'running' && store.profile && store.range !== 'wholeRun'
  return progress === undefined || isRoutine ? undefined : `${Math.floor(100 * progress)}%`
})

const exports = [
  { title: 'Functions as CSV…', run: () => exportCsv('functions', functionTable(rows.value)) },
  { title: 'Lines as CSV…', run: () => exportCsv('lines', lineTable(rows.value)) },
]
</script>

<template>
  <EmptyState v-if="!machine.status?.cycles && store.range !== 'timeline'" title="No profile yet">
    Press Run to see which functions and lines the cycles go to.
  </EmptyState>
  <div v-else class="panel profile">
    <div class="panel-bar">
      <SegmentedControl v-model="store.layout" label="Layout" :options="LAYOUTS" />
      <select v-model="scope" class="field" aria-label="Whose cycles" title="Whose cycles">
        <option :value="EVERYONE">Everyone</option>
        <option
          v-for="owner in store.profile?.owners"
          :key="ownerKey(owner)"
          :value="ownerKey(owner)"
        >
          {{ ownerName(owner) }}
        </option>
      </select>
      <select v-model="store.range" class="field" aria-label="Which cycles" title="Which cycles">
        <option value="automatic">Recent cycles</option>
        <option value="wholeRun">Whole run</option>
        <option value="timeline" :disabled="!charts.stretch">Timeline’s window</option>
      </select>
      <span
        class="coverage spacer muted number truncate"
        data-testid="profile-coverage"
        :title="`${coverage}, each one counted`"
      >
        <template v-if="replaying">Replaying, {{ replaying }}…</template>
        <template v-else-if="store.profile">{{ coverage }}</template>
      </span>
      <ExportMenu
        v-if="rows.length > 0"
        name="flame-graph"
        subject="Flame graph"
        :heading="`Profile of ${coverage.replace(/^Only /, '').toLowerCase()}`"
        :more="exports"
      >
        <FlameGraph :owners="store.owners" />
      </ExportMenu>
    </div>
    <EmptyState
      v-if="store.view?.problem"
      class="panel-body"
      title="These cycles cannot be replayed"
    >
      {{ store.view.problem }}
    </EmptyState>
    <p v-else-if="rows.length === 0" class="panel-body hint muted">
      {{ store.profile ? 'Nothing ran in these cycles.' : 'Counting every cycle…' }}
    </p>
    <div v-else-if="store.layout === 'flame'" class="panel-body flames">
      <FlameGraph :owners="store.owners" />
    </div>
    <div v-else class="tables" :class="{ selected }">
      <FunctionTable
        v-model="store.selected"
        :rows
        :cycles
        :shows-owner="store.owners.length > 1"
      />
      <LineTable
        v-if="selected"
        :key="selected.key"
        :row="selected"
        @close="store.selected = undefined"
      />
      <p v-else class="hint muted">Click a function to see what each of its lines costs.</p>
    </div>
  </div>
</template>

<style scoped>
.profile {
  container-type: inline-size;
}

.field {
  max-width: 140px;
  height: 24px;
}

.coverage {
  flex-basis: 60px;
}

.profile .panel-body {
  min-height: 0;
}

.flames {
  padding: 0 10px 6px;
  scrollbar-gutter: stable;
}

.tables {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 8fr) minmax(0, 7fr);
  min-height: 0;
}

.tables > :last-child {
  border-left: 1px solid var(--border);
}

.hint {
  display: grid;
  place-content: center;
}

/* Without room for both, the lines cover the functions until they are closed. */
@container (max-width: 899px) {
  .tables {
    grid-template-columns: minmax(0, 1fr);
  }

  .tables > .hint,
  .selected > :first-child {
    display: none;
  }
}

.tables :deep(.table :is(th, td)) {
  padding: 1px 8px;
}

.tables :deep(thead th) {
  z-index: 1;
  box-shadow: 0 1px var(--border);
  font-size: 11px;
}

.tables :deep(.name) {
  width: 100%;
  max-width: 0;
}
</style>
