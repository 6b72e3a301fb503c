<script setup lang="ts">
import type { SnapshotFile } from '@sim/host/values'
import type { Comparison } from '@sim/snapshot/compare'
import { grouped, messageOf } from '@sim/source/format'
import { computed, ref, shallowRef, watch } from 'vue'
import { useMachine } from '../state/machine'
import { desktop } from '../platform/desktop'
import { emulator } from '../platform/emulator'
import AppDialog from '../ui/AppDialog.vue'
import EmptyState from '../ui/EmptyState.vue'
import NoticeBanner from '../ui/NoticeBanner.vue'
import SegmentedControl from '../ui/SegmentedControl.vue'
import { useSnapshots } from './store'

/** Something to compare. Null stands for the machine as it is now. */
interface Side {
  title: string
  read(): Promise<SnapshotFile | null> | SnapshotFile | null
}

const snapshots = useSnapshots()
const sides = shallowRef<Side[]>([
  ...(useMachine().state ? [{ title: 'The machine now', read: (): null => null }] : []),
  ...snapshots.named.map(({ name }) => ({ title: name, read: () => snapshots.read(name) })),
])
/** Indexes into `sides`, the older one first. */
const chosen = ref([Math.min(1, sides.value.length - 1), 0])
const part = ref<'registers' | 'processes' | 'memory'>('registers')
const comparison = shallowRef<Comparison>()
const problem = ref('')

const parts = computed(() => {
  const { registers = [], processes = [], differingWords = 0 } = comparison.value ?? {}
  return [
    { value: 'registers', title: `Registers (${registers.length})` },
    { value: 'processes', title: `Process table (${grouped(processes.length)})` },
    { value: 'memory', title: `Memory (${grouped(differingWords)})` },
  ] as const
})
const rows = computed(() => comparison.value?.[part.value] ?? [])

async function addFile(): Promise<void> {
  const file = await desktop.invoke('snapshot.openDialog')
  if (!file) return
  sides.value = [...sides.value, { title: file.name, read: () => file }]
  const added = sides.value.length - 1
  chosen.value = added === 1 ? [1, 0] : [added, Math.max(0, chosen.value[0])]
}

watch(
  () => chosen.value.map((index) => sides.value[index]),
  async ([first, second], _, onCleanup) => {
    let isCurrent = true
    onCleanup(() => (isCurrent = false))
    comparison.value = undefined
    problem.value = ''
    if (sides.value.length < 2) return
    try {
      const files = await Promise.all([first.read(), second.read()])
      const result = await emulator.call('compareSnapshots', files)
      if (isCurrent) comparison.value = result
    } catch (error) {
      if (isCurrent) problem.value = messageOf(error)
    }
  },
  { immediate: true },
)
</script>

<template>
  <AppDialog title="Compare snapshots" :width="760">
    <div class="compare">
      <div class="choices">
        <label v-for="(label, side) in ['First', 'Second']" :key="label">
          {{ label }}
          <select v-model="chosen[side]" class="field" :disabled="sides.length === 0">
            <option v-for="({ title }, index) in sides" :key="index" :value="index">
              {{ title }}
            </option>
          </select>
        </label>
        <button class="button" @click="addFile">Add a file…</button>
      </div>
      <NoticeBanner v-if="problem" tone="danger">{{ problem }}</NoticeBanner>
      <EmptyState v-else-if="sides.length < 2" title="It takes two">
        Keep a named snapshot, or add a .tsnap file.
      </EmptyState>
      <template v-else-if="comparison">
        <NoticeBanner v-if="!comparison.sameProgram" tone="warning">
          These run different builds, so one address may hold unrelated things in the two.
        </NoticeBanner>
        <SegmentedControl v-model="part" label="What to compare" :options="parts" />
        <div class="rows" tabindex="0" role="region" aria-label="Differences">
          <p v-if="rows.length === 0" class="muted">No differences here.</p>
          <table v-else class="table">
            <thead>
              <tr>
                <th>What differs</th>
                <th v-for="(cycles, side) in comparison.cycles" :key="side" class="number">
                  {{ side === 0 ? 'First' : 'Second' }}, at cycle {{ grouped(cycles) }}
                </th>
              </tr>
            </thead>
            <tbody>
              <tr v-for="{ name, first, second } in rows" :key="name">
                <th scope="row">{{ name }}</th>
                <td class="number">{{ first || '–' }}</td>
                <td class="number">{{ second || '–' }}</td>
              </tr>
            </tbody>
          </table>
          <p v-if="part === 'memory' && rows.length < comparison.differingWords" class="muted">
            These are the first {{ grouped(rows.length) }} words that differ.
          </p>
        </div>
      </template>
    </div>
  </AppDialog>
</template>

<style scoped>
.compare {
  display: flex;
  flex-direction: column;
  gap: 10px;
  height: min(440px, 62vh);
}

.compare > .segmented {
  align-self: start;
}

.choices,
.choices label {
  display: flex;
  align-items: center;
  gap: 8px;
}

.choices label,
.choices select {
  flex: 1;
  min-width: 0;
}

.rows {
  flex: 1;
  overflow: auto;
}

tbody {
  font-family: var(--font-mono);
}
</style>
