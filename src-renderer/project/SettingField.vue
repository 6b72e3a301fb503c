<script setup lang="ts">
import { readNumber } from '@sim/source/read-number'
import { computed, ref } from 'vue'
import { valueAt, withValue } from './manifest-edits'
import type { Field } from './settings-fields'

const { field } = defineProps<{ field: Field }>()
const text = defineModel<string>({ required: true })
const value = computed({
  get() {
    const written = valueAt(text.value, field.path)
    return written === field.usual ? undefined : written
  },
  set: (next) => (text.value = withValue(text.value, field.path, next)),
})
const stored = value.value
const typed = ref(String(stored ?? ''))

/** A value that the file holds is offered even when it is not among the usual ones. */
const choices = computed(() => {
  const offered: [unknown, string][] = [[undefined, field.unset], ...(field.choices ?? [])]
  return offered.some(([each]) => each === stored) ? offered : [...offered, [stored, `${stored}`]]
})

/** What is not a number stays text, for the manifest's own check to refuse. */
function type(): void {
  const entry = typed.value.trim()
  value.value = field.isText ? entry : entry === '' ? undefined : (readNumber(entry) ?? entry)
}
</script>

<template>
  <label>
    <span>{{ field.label }}</span>
    <select v-if="field.choices" v-model="value" class="field">
      <option v-for="[choice, title] in choices" :key="String(title)" :value="choice">
        {{ title }}
      </option>
    </select>
    <input
      v-else
      v-model="typed"
      class="field"
      spellcheck="false"
      :placeholder="field.unset"
      @input="type"
    />
  </label>
</template>

<style scoped>
label {
  display: grid;
  gap: 1px;
  min-width: 0;
  font-size: var(--text-small);
}

.field {
  width: 100%;
}
</style>
