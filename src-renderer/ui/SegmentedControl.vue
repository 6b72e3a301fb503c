<script setup lang="ts" generic="Value extends string | number">
import NewDot from './NewDot.vue'

defineProps<{ label: string; options: readonly { value: Value; title: string; dot?: boolean }[] }>()
const chosen = defineModel<Value>({ required: true })
</script>

<template>
  <div class="segmented" role="group" :aria-label="label">
    <button
      v-for="option in options"
      :key="option.value"
      type="button"
      :aria-pressed="option.value === chosen"
      @click="chosen = option.value"
    >
      {{ option.title }}
      <NewDot v-if="option.dot" />
    </button>
  </div>
</template>

<style scoped>
.segmented {
  display: inline-flex;
  flex: none;
  padding: 2px;
  border-radius: var(--radius);
  background: var(--hover);
}

button {
  position: relative;
  height: 20px;
  padding: 0 8px;
  border: 0;
  border-radius: 4px;
  background: none;
  color: var(--text-muted);
  font-size: var(--text-small);
  white-space: nowrap;
  cursor: pointer;
}

button[aria-pressed='true'] {
  background: var(--surface-raised);
  box-shadow: 0 0 0 1px var(--border-strong);
  color: var(--text);
}
</style>
