<script setup lang="ts">
import type { LabStep } from '@sim/grader/contract'
import { Lightbulb } from 'lucide-vue-next'
import { computed } from 'vue'
import HandedInQuestion from './HandedInQuestion.vue'
import LabQuestion from './LabQuestion.vue'
import LabText from './LabText.vue'
import RunTable from './RunTable.vue'
import { useLab } from './store'

const { step } = defineProps<{ step: LabStep }>()
const store = useLab()
const hints = computed(() => step.hints.slice(0, store.progress.hints[store.stepIndex] ?? 0))
</script>

<template>
  <LabText :text="step.text" />
  <component
    :is="question.points ? HandedInQuestion : LabQuestion"
    v-for="question in step.questions"
    :key="question.id"
    :question
  />
  <RunTable v-if="step.table" :step :table="step.table" />
  <HandedInQuestion v-for="question in step.written" :key="question.id" :question />
  <div v-for="(hint, index) in hints" :key="index" class="hint" data-testid="hint">
    <h3 class="section-title">Hint {{ index + 1 }}</h3>
    <LabText :text="hint" />
  </div>
  <div v-if="hints.length < step.hints.length">
    <button class="button" @click="store.openHint()">
      <Lightbulb aria-hidden="true" />
      Show hint {{ hints.length + 1 }} of {{ step.hints.length }}
    </button>
  </div>
</template>

<style scoped>
.hint {
  padding-left: 10px;
  border-left: 3px solid var(--warning);
}
</style>

<style>
.lab-card {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 7px;
  padding: 10px 12px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--surface);
}
</style>
