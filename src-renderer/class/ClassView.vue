<script setup lang="ts">
import { hasFullMarks } from '@sim/classroom/grading/grade'
import { rosterNotes } from '@sim/classroom/roster/matching'
import { counted } from '@sim/source/format'
import { computed } from 'vue'
import EmptyState from '../ui/EmptyState.vue'
import NoticeBanner from '../ui/NoticeBanner.vue'
import SegmentedControl from '../ui/SegmentedControl.vue'
import CheckRates from './CheckRates.vue'
import ClassBar from './ClassBar.vue'
import SimilarWork from './SimilarWork.vue'
import { useClass, type Page } from './store'
import StudentDetail from './StudentDetail.vue'
import StudentTable from './StudentTable.vue'

const store = useClass()

/** Who and what has no row of its own. */
const leftOut = computed(() => [
  ...(store.roster && store.complete ? rosterNotes(store.roster, store.rows) : []),
  ...store.ignored.map(({ file, reason }) => `${file} was ignored: ${reason}.`),
])
const pages = computed<{ value: Page; title: string }[]>(() => [
  { value: 'students', title: 'Students' },
  { value: 'checks', title: 'Checks' },
  { value: 'similar', title: 'Similar work' },
  { value: 'leftOut', title: `Left out (${leftOut.value.length})` },
])
const totals = computed(() => {
  const { rows, noteOf } = store
  const full = rows.filter(({ grade }) => hasFullMarks(grade)).length
  const waiting = rows.filter((row) => row.grade.error && noteOf(row)?.mark === undefined).length
  const flagged = rows.filter(({ grade }) => grade.warnings.length > 0).length
  return `${counted(rows.length, 'student')} · ${full} with full marks · ${flagged} flagged · ${waiting} for a person`
})
</script>

<template>
  <main class="class-view" aria-label="Class">
    <ClassBar />
    <div v-if="store.progress" class="progress">
      <span class="number" role="status">
        {{ store.progress.title }}
        {{ store.progress.total ? `${store.progress.done} of ${store.progress.total}` : '…' }}
      </span>
      <progress
        :key="store.progress.total"
        :aria-label="store.progress.title"
        v-bind="
          store.progress.total ? { value: store.progress.done, max: store.progress.total } : {}
        "
      />
      <button class="button" @click="store.cancel">Cancel</button>
    </div>
    <NoticeBanner v-else-if="store.lab && !store.complete" tone="warning">
      Grading stopped before the end, so some students have no row.
      <template #actions><button class="button" @click="store.regrade">Go on</button></template>
    </NoticeBanner>

    <EmptyState v-if="!store.lab" title="Which lab is this?" class="asking">
      Choose it above. If it is a lab of your own, first drop its folder on this window.
    </EmptyState>
    <div v-else class="columns">
      <section class="panel" aria-label="Results">
        <div class="panel-bar pages">
          <SegmentedControl v-model="store.page" label="Page" :options="pages" />
          <span class="muted number" data-testid="class-totals">{{ totals }}</span>
        </div>
        <StudentTable v-show="store.page === 'students'" />
        <CheckRates v-if="store.page === 'checks'" />
        <SimilarWork v-else-if="store.page === 'similar'" />
        <div v-else-if="store.page === 'leftOut'" class="panel-body" tabindex="0">
          <ul v-if="leftOut.length" class="plain-list left-out">
            <li v-for="line in leftOut" :key="line">{{ line }}</li>
          </ul>
          <EmptyState v-else title="Every file belongs to a student">
            With a roster, this also names those who handed in nothing.
          </EmptyState>
        </div>
      </section>
      <aside class="panel-body" aria-label="Student" tabindex="0">
        <StudentDetail v-if="store.chosen" :key="store.chosen.grade.dir" :row="store.chosen" />
        <EmptyState v-else title="No student is chosen">
          Click one to read their results, open a failing run, or adjust their mark.
        </EmptyState>
      </aside>
    </div>
  </main>
</template>

<style scoped>
.class-view {
  display: flex;
  flex-direction: column;
}

.progress {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 4px 12px;
  border-bottom: 1px solid var(--border);
}

progress {
  flex: 1;
}

.asking {
  flex: 1;
  min-height: 0;
}

.columns {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(260px, 30%);
  min-height: 0;
}

section {
  background: var(--surface);
}

.pages {
  justify-content: space-between;
  padding-block: 6px;
  border-bottom: 1px solid var(--border);
}

aside {
  border-left: 1px solid var(--border);
}

.left-out li {
  padding: 5px 12px;
  border-bottom: 1px solid var(--border);
  overflow-wrap: anywhere;
}
</style>
