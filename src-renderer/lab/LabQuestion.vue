<script setup lang="ts">
import type { LabStep, RunMoment } from '@sim/grader/contract'
import { CircleCheck, Lightbulb } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { useProject } from '../state/project'
import MarkdownText from '../ui/MarkdownText.vue'
import { openMoment } from './actions'
import { grading } from './grading'
import LabText from './LabText.vue'
import PredictionField from './PredictionField.vue'
import { withEntries } from './progress'
import { useLab } from './store'

const { question } = defineProps<{ question: LabStep['questions'][number] }>()
const store = useLab()
const answer = computed(() => store.progress.answers.find(({ id }) => id === question.id))
const prediction = ref(answer.value?.prediction ?? '')
const problem = ref<string>()
const busy = ref(false)

/** Runs the machine to find out, and gives the moment at which it did. */
async function askEmulator(guess: string): Promise<RunMoment | undefined> {
  const { lab } = store
  if (!lab) return undefined
  busy.value = true
  try {
    const request = {
      lab: lab.files,
      files: useProject().files,
      question: question.id,
      prediction: guess,
    }
    const result = await grading.client().call('answer', request)
    problem.value = result.answered ? undefined : result.message
    if (!result.answered || store.lab !== lab) return undefined
    const { correct, actual, explanation } = result
    const entry = { id: question.id, prediction: guess, correct, actual, explanation }
    store.update({ answers: withEntries(store.progress.answers, [entry]) })
    return result.moment
  } finally {
    busy.value = false
  }
}

async function showMoment(guess: string): Promise<void> {
  const moment = await askEmulator(guess)
  if (moment) await openMoment(moment, "The question's run")
}
</script>

<template>
  <form class="lab-card" :data-question="question.id" @submit.prevent="askEmulator(prediction)">
    <h3 class="section-title">Predict</h3>
    <LabText :text="question.ask" />
    <div class="submit" :class="{ stacked: question.choices }">
      <PredictionField v-model="prediction" :question class="spacer" />
      <button class="button" :disabled="busy || !prediction.trim()">Find out</button>
    </div>
    <div class="outcome" role="status">
      <MarkdownText v-if="problem" class="problem" :text="problem" code-only />
      <template v-else-if="answer">
        <p class="verdict" :class="{ correct: answer.correct }">
          <component :is="answer.correct ? CircleCheck : Lightbulb" aria-hidden="true" />
          <MarkdownText
            :text="`${answer.correct ? 'Right' : 'Not quite'}. The machine says: ${answer.actual}`"
            code-only
          />
        </p>
        <LabText :text="answer.explanation" />
        <button type="button" class="link" @click="showMoment(answer.prediction)">
          See that moment in the machine
        </button>
      </template>
    </div>
  </form>
</template>

<style scoped>
.outcome {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 7px;
}

.outcome:not(:has(*)) {
  margin-top: -7px;
}

.submit,
.verdict {
  display: flex;
  gap: 6px;
}

.stacked {
  flex-direction: column;
  align-items: start;
}

.verdict {
  color: var(--warning);
  font-weight: 600;
}

.verdict svg {
  margin-top: 2px;
}

.correct {
  color: var(--good);
}

.problem {
  color: var(--danger);
}
</style>
