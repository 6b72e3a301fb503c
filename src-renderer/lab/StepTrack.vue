<script setup lang="ts">
import type { Lab } from '@sim/grader/contract'
import { Check, Flag, Star } from 'lucide-vue-next'
import { computed } from 'vue'
import { isStepDone, scoreOf } from './progress'
import { useLab } from './store'

const { lab } = defineProps<{ lab: Lab }>()
const store = useLab()
const stops = computed(() => {
  const { score, maxScore } = scoreOf(lab, store.progress)
  return store.pages.map((step, index) => {
    if (!step) return { title: 'Your score', done: score === maxScore, icon: Flag }
    const done = isStepDone(step, index, store.progress)
    if (step.challenge) return { title: `Challenge: ${step.title}`, done, icon: Star }
    return { title: `Step ${index + 1}: ${step.title}`, done, icon: done ? Check : undefined }
  })
})
</script>

<template>
  <nav aria-label="Steps">
    <button
      v-for="({ title, done, icon }, index) in stops"
      :key="index"
      :class="{ done }"
      :title
      :aria-label="done ? `${title} (done)` : title"
      :aria-current="index === store.stepIndex ? 'step' : undefined"
      @click="store.update({ step: index })"
    >
      <component :is="icon" v-if="icon" aria-hidden="true" />
      <template v-else>{{ index + 1 }}</template>
    </button>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-wrap: wrap;
  gap: 3px;
}

button {
  display: grid;
  flex: 1 0 24px;
  place-items: center;
  height: 24px;
  padding: 0;
  border: 1px solid transparent;
  border-radius: 5px;
  background: var(--hover);
  color: var(--text-muted);
  font-size: var(--text-small);
  font-weight: 600;
  cursor: pointer;
}

button svg.lucide {
  width: 13px;
  height: 13px;
}

[aria-current] {
  border-color: currentcolor;
  background: var(--accent-soft);
  color: var(--accent);
}

.done {
  background: var(--good-soft);
  color: var(--good);
}
</style>
