<script setup lang="ts">
import type { LabStep } from '@sim/grader/contract'
import MarkdownText from '../ui/MarkdownText.vue'

defineProps<{ question: LabStep['questions'][number] }>()
const prediction = defineModel<string>({ required: true })
</script>

<template>
  <div v-if="question.choices" class="choices" role="radiogroup" aria-label="Your prediction">
    <label v-for="{ label } in question.choices" :key="label">
      <input v-model="prediction" type="radio" :name="question.id" :value="label" />
      <MarkdownText :text="label" inline />
    </label>
  </div>
  <input
    v-else
    v-model="prediction"
    class="field mono"
    aria-label="Your prediction"
    placeholder="As 42 or 0x2A"
    spellcheck="false"
  />
</template>

<style scoped>
label {
  display: flex;
  align-items: baseline;
  gap: 6px;
  padding: 2px 0;
}

label input {
  flex: none;
  margin: 0;
  translate: 0 2px;
}
</style>
