<script setup lang="ts">
import type { LabStep } from '@sim/grader/contract'
import type { TableSettings } from '@sim/grader/lab/lab-schema'
import { messageOf } from '@sim/source/format'
import { X } from 'lucide-vue-next'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { useProject } from '../state/project'
import IconButton from '../ui/IconButton.vue'
import MarkdownText from '../ui/MarkdownText.vue'
import { grading } from './grading'
import { withEntries } from './progress'
import RunPlot from './RunPlot.vue'
import { useLab } from './store'

const { step, table } = defineProps<{ step: LabStep; table: TableSettings }>()
const store = useLab()
const key = computed(() =>
  JSON.stringify([table.run, table.vary, table.columns.map(({ title }) => title)]),
)
const rows = computed(() =>
  store.progress.rows.filter((row) => row.table === key.value).sort((a, b) => a.value - b.value),
)
const card = useTemplateRef<HTMLElement>('card')
const typed = ref('')
const problem = ref<string>()
const busy = ref(false)

async function measure(): Promise<void> {
  const { lab } = store
  if (!lab || busy.value) return
  const text = typed.value.trim()
  problem.value = /^\d{1,9}$/.test(text) ? undefined : 'Give a whole number, such as 4.'
  if (problem.value) return
  busy.value = true
  try {
    const request = {
      lab: lab.files,
      files: useProject().files,
      step: lab.steps.indexOf(step),
      value: Number(text),
    }
    const row = await grading.client().call('measureRow', request)
    if (store.lab !== lab) return
    const entry = { ...row, id: `${key.value} ${row.value}`, table: key.value }
    store.update({ rows: withEntries(store.progress.rows, [entry]) })
    if (typed.value.trim() === text) typed.value = ''
    await nextTick()
    card.value?.scrollIntoView({ block: 'nearest' })
  } catch (error) {
    problem.value = messageOf(error)
  } finally {
    busy.value = false
  }
}

function remove(id: string): void {
  store.update({ rows: store.progress.rows.filter((row) => row.id !== id) })
}
</script>

<template>
  <section ref="card" class="lab-card" aria-label="Your runs">
    <h3 class="section-title">Your runs</h3>
    <form @submit.prevent="measure">
      <label class="mono spacer"
        >{{ table.vary }} = <input v-model="typed" class="field mono spacer" inputmode="numeric"
      /></label>
      <button class="button" :disabled="busy">Measure</button>
    </form>
    <p v-if="problem" class="problem" role="alert"><MarkdownText :text="problem" code-only /></p>
    <p v-else-if="rows.length === 0" class="muted">
      Each value that you measure adds a row, and a point to the plot.
    </p>
    <template v-if="rows.length > 0">
      <table class="table">
        <thead>
          <tr>
            <th class="number">{{ table.vary }}</th>
            <th v-for="{ title } in table.columns" :key="title" class="number">{{ title }}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ id, value, cells } in rows" :key="id">
            <td class="number">{{ value }}</td>
            <td v-for="({ text }, column) in cells" :key="column" class="number">{{ text }}</td>
            <td>
              <IconButton :icon="X" :label="`Remove the run with ${value}`" @click="remove(id)" />
            </td>
          </tr>
        </tbody>
      </table>
      <RunPlot :table :rows />
    </template>
  </section>
</template>

<style scoped>
form,
label {
  display: flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}

input {
  width: 0;
}

.table :is(th, td) {
  position: static;
  padding: 0 3px;
  background: none;
}

.problem {
  color: var(--danger);
}
</style>
