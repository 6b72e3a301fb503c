<script setup lang="ts">
import type { Lab } from '@sim/grader/contract'
import { computed } from 'vue'
import { exportSubmission, startLab } from './actions'
import { courseLabs } from './catalogue'
import LabText from './LabText.vue'
import { scoreOf } from './progress'
import { useLab } from './store'

const { lab } = defineProps<{ lab: Lab }>()
const store = useLab()
const marks = computed(() => scoreOf(lab, store.progress))
const complete = computed(() => marks.value.score === marks.value.maxScore)
const markedLater = computed(() =>
  lab.steps.some(
    ({ checks, questions, written }) =>
      checks.some(({ hidden }) => hidden) ||
      [...questions, ...written].some(({ points }) => points),
  ),
)
const next = computed(() => {
  const index = courseLabs.value.indexOf(lab)
  return index < 0 ? undefined : courseLabs.value.at(index + 1)
})
</script>

<template>
  <p class="score" :class="{ complete }" data-testid="lab-score">
    {{ complete ? 'Lab complete:' : 'So far:' }} {{ marks.score }} of {{ marks.maxScore }} points
  </p>
  <p v-if="markedLater" class="muted">
    Your teacher marks more than this page shows, from the submission that you hand in.
  </p>
  <LabText v-if="complete" :text="lab.closing" />
  <p v-else>Press Check to try every check. The closing explanation opens when they all pass.</p>
  <div class="actions">
    <button v-if="complete && next" class="button primary" @click="startLab(next)">
      Start lab {{ next.order }}
    </button>
    <button class="button" @click="exportSubmission(lab)">Export submission…</button>
  </div>
</template>

<style scoped>
.score {
  padding: 8px 12px;
  border-radius: var(--radius);
  background: var(--hover);
  font-weight: 600;
}

.complete {
  background: var(--good-soft);
  color: var(--good);
}

.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
</style>
