<script setup lang="ts">
import { ref, watch } from 'vue'
import AppDialog from './AppDialog.vue'
import { openQuestion } from '../platform/questions'

const text = ref('')
const problem = ref<string>()

watch(openQuestion, (question) => {
  text.value = question?.field?.initial ?? ''
  problem.value = undefined
})

function submit(): void {
  const answer = text.value.trim()
  problem.value = openQuestion.value?.field?.problem?.(answer)
  if (!problem.value) openQuestion.value?.answer(answer)
}
</script>

<template>
  <AppDialog
    v-if="openQuestion"
    :title="openQuestion.title"
    @close="openQuestion?.answer(undefined)"
  >
    <form id="question" @submit.prevent="submit">
      <p v-if="openQuestion.message">{{ openQuestion.message }}</p>
      <label v-if="openQuestion.field">
        {{ openQuestion.field.label }}
        <input v-model="text" class="field" spellcheck="false" :aria-invalid="!!problem" />
      </label>
      <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    </form>
    <template #actions>
      <button class="button" @click="openQuestion?.answer(undefined)">Cancel</button>
      <button class="button primary" form="question">{{ openQuestion.accept }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
form,
label {
  display: grid;
  gap: 6px;
}

.problem {
  color: var(--danger);
}
</style>
