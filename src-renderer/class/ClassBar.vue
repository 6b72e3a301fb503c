<script setup lang="ts">
import { markedItemsOf } from '@sim/grader/marked-items'
import { counted } from '@sim/source/format'
import { Download, House, RefreshCw, Users } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { courseLabs, findLab, loadCatalogue, teachersLabs } from '../lab/catalogue'
import { useLayout } from '../state/layout'
import IconButton from '../ui/IconButton.vue'
import MenuButton, { type MenuItem } from '../ui/MenuButton.vue'
import { chooseRoster, exportFeedback, exportResults } from './actions'
import MarksDialog from './MarksDialog.vue'
import { className } from './session'
import { useClass } from './store'

const store = useClass()
const layout = useLayout()
const exportingMarks = ref(false)

/** A teacher's lab stands in for one of the course with the same id. */
const labs = computed(() =>
  [...teachersLabs.value, ...courseLabs.value].filter((lab) => findLab(lab.id) === lab),
)
const items = computed(() => (store.lab ? markedItemsOf(store.lab) : []))
const hidden = computed(() => items.value.filter((item) => item.hidden).length)

/** The lab's folder may have changed too. */
async function regrade(): Promise<void> {
  await loadCatalogue()
  await store.regrade()
}

async function askForMarks(): Promise<void> {
  if (!store.roster) await chooseRoster()
  exportingMarks.value = !!store.roster
}

const exports: (MenuItem | 'separator')[] = [
  { title: 'Marks for the site…', run: askForMarks },
  { title: 'Feedback for the site…', run: exportFeedback },
  'separator',
  { title: 'Results as CSV…', run: () => exportResults('csv') },
  { title: 'Results as JSON…', run: () => exportResults('json') },
  { title: 'Results as JUnit XML…', run: () => exportResults('xml') },
]
</script>

<template>
  <header>
    <IconButton :icon="House" label="Home" @click="layout.showCover(undefined)" />
    <h1 class="truncate">{{ className }}</h1>
    <select v-model="store.labId" class="field" aria-label="Lab" @change="store.regrade">
      <option :value="undefined" disabled>Choose the lab…</option>
      <option v-for="lab in labs" :key="lab.id" :value="lab.id">{{ lab.title }}</option>
    </select>
    <span v-if="hidden" class="muted">with {{ counted(hidden, 'hidden check') }}</span>
    <label v-if="items.some(({ step }) => step.challenge)">
      <input v-model="store.challenge" type="checkbox" @change="store.regrade" />
      Count challenges
    </label>
    <span class="spacer" />
    <button class="button quiet" :disabled="!store.lab" @click="regrade">
      <RefreshCw aria-hidden="true" />Regrade
    </button>
    <button
      class="button quiet roster"
      title="The site's gradebook or worksheet"
      @click="chooseRoster"
    >
      <Users aria-hidden="true" />
      <span class="truncate">Roster{{ store.roster ? `: ${store.roster.name}` : '…' }}</span>
    </button>
    <MenuButton :items="exports">
      <button class="button primary" :disabled="!store.complete || !!store.progress">
        <Download aria-hidden="true" />Export
      </button>
    </MenuButton>
    <MarksDialog
      v-if="exportingMarks && store.roster"
      :roster="store.roster"
      @close="exportingMarks = false"
    />
  </header>
</template>

<style scoped>
header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 10px;
  padding: 6px 10px;
  border-bottom: 1px solid var(--border);
  background: var(--surface-bar);
}

h1 {
  max-width: 24vw;
  font-size: 14px;
  font-weight: 600;
}

label {
  display: flex;
  align-items: center;
  gap: 3px;
}

select,
.roster {
  max-width: 240px;
}
</style>
