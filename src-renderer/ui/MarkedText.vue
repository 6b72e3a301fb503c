<script setup lang="ts">
import { computed } from 'vue'

/** Text in which the characters at `indexes` stand out, as the matches of a search. */
const { text, indexes } = defineProps<{ text: string; indexes: readonly number[] }>()

const runs = computed(() => {
  const found: { text: string; marked: boolean }[] = []
  for (const [index, character] of text.split('').entries()) {
    const [last, marked] = [found.at(-1), indexes.includes(index)]
    if (last?.marked === marked) last.text += character
    else found.push({ text: character, marked })
  }
  return found
})
</script>

<template>
  <span>
    <component :is="run.marked ? 'mark' : 'span'" v-for="(run, index) in runs" :key="index">{{
      run.text
    }}</component>
  </span>
</template>

<style scoped>
mark {
  background: none;
  color: var(--accent);
  font-weight: 600;
}
</style>
