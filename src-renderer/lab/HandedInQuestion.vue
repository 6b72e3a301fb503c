<script setup lang="ts">
import type { LabStep } from '@sim/grader/contract'
import { ANSWERS_FILE, MAX_ANSWER_LENGTH } from '@sim/grader/format/answers'
import { counted } from '@sim/source/format'
import { useAnswer } from './answers'
import LabText from './LabText.vue'
import PredictionField from './PredictionField.vue'

/** A marked prediction or a written answer. The window keeps it, and does not judge it. */
const { question } = defineProps<{ question: LabStep['questions' | 'written'][number] }>()
const { text, problem } = useAnswer(question.id)
</script>

<template>
  <section class="lab-card" :data-question="question.id">
    <h3 class="section-title">
      {{ 'measure' in question ? 'Predict' : 'Explain' }}
      <template v-if="question.points">· {{ counted(question.points, 'point') }}</template>
    </h3>
    <LabText :text="question.ask" />
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    <template v-else>
      <PredictionField v-if="'measure' in question" v-model="text" :question />
      <textarea
        v-else
        v-model="text"
        class="field"
        rows="4"
        aria-label="Your answer"
        :maxlength="MAX_ANSWER_LENGTH"
      />
      <p class="muted note">
        {{ text ? 'Kept' : 'It will be kept' }} in {{ ANSWERS_FILE }}, and handed in with your code.
      </p>
    </template>
  </section>
</template>

<style scoped>
textarea {
  height: auto;
  padding-block: 5px;
  font: inherit;
  resize: vertical;
}

.note {
  font-size: var(--text-small);
}

.problem {
  color: var(--danger);
}
</style>
