<script setup lang="ts">
import type { LabStep } from '@sim/grader/contract'
import { causeOf } from '@sim/grader/cause'
import { counted, grouped } from '@sim/source/format'
import { Circle, CircleCheck, CircleX } from 'lucide-vue-next'
import { computed, reactive } from 'vue'
import MarkdownText from '../ui/MarkdownText.vue'
import { openMoment } from './actions'
import { resultOf } from './progress'
import { useLab } from './store'

const LOOKS = {
  unchecked: { icon: Circle, label: 'Not checked yet' },
  passed: { icon: CircleCheck, label: 'Passed' },
  failed: { icon: CircleX, label: 'Failed' },
}

const { checks } = defineProps<{ checks: LabStep['checks'] }>()
const store = useLab()
/** Failures with the cause of an earlier one, which the student has asked to see all the same. */
const unfolded = reactive(new Set<string>())

/** The failures come first. */
const rows = computed(() => {
  const causes = new Set<string>()
  const all = checks.map((check) => {
    const result = resultOf(store.progress, check.id)
    const state: keyof typeof LOOKS = !result ? 'unchecked' : result.passed ? 'passed' : 'failed'
    const message = result?.passed === false ? result.message : undefined
    const isRepeat = message !== undefined && causes.has(causeOf(message))
    if (message !== undefined) causes.add(causeOf(message))
    return { check, state, message, isRepeat, moment: store.counterexamples.get(check.id) }
  })
  return all.sort((a, b) => Number(b.state === 'failed') - Number(a.state === 'failed'))
})
</script>

<template>
  <ul class="plain-list">
    <li
      v-for="{ check, state, message, isRepeat, moment } in rows"
      :key="check.id"
      :data-check="check.id"
      :data-state="state"
    >
      <component :is="LOOKS[state].icon" role="img" :aria-label="LOOKS[state].label" />
      <MarkdownText :text="check.title" code-only />
      <span class="points muted">{{ counted(check.points, 'pt') }}</span>
      <button
        v-if="isRepeat && !unfolded.has(check.id)"
        class="link repeat"
        @click="unfolded.add(check.id)"
      >
        Same cause as above
      </button>
      <div v-else-if="message" class="why">
        <button v-if="moment" class="button" @click="openMoment(moment, 'The failed check’s run')">
          Go to cycle {{ grouped(moment.cycle) }}
        </button>
        <MarkdownText :text="message" code-only />
      </div>
    </li>
  </ul>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  gap: 4px 7px;
  padding: 4px 0;
}

li > svg {
  margin-top: 3px;
  color: var(--text-muted);
}

[data-state='passed'] > svg {
  color: var(--good);
}

[data-state='failed'] > svg {
  color: var(--danger);
}

.points {
  font-size: var(--text-small);
  line-height: 20px;
}

.repeat {
  grid-column: 2 / -1;
  justify-self: start;
  font-size: var(--text-small);
}

.why {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: minmax(0, 1fr);
  justify-items: start;
  gap: 6px;
  padding: 8px 10px;
  border-radius: var(--radius);
  background: var(--danger-soft);
  overflow-wrap: anywhere;
}
</style>
