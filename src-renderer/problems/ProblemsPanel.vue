<script setup lang="ts">
import { CircleAlert, TriangleAlert } from 'lucide-vue-next'
import { useEditor } from '../editor/store'
import EmptyState from '../ui/EmptyState.vue'
import { useProblems } from '../state/problems'

const problems = useProblems()
const editor = useEditor()
</script>

<template>
  <ul v-if="problems.all.length" class="plain-list" aria-label="Problems">
    <li v-for="(problem, index) in problems.all" :key="index">
      <button class="row" @click="editor.reveal(problem)">
        <component
          :is="problem.severity === 'error' ? CircleAlert : TriangleAlert"
          :class="problem.severity"
          role="img"
          :aria-label="problem.severity"
        />
        <span class="spacer">{{ problem.message }}</span>
        <span class="mono muted">{{ problem.file }}:{{ problem.line }}:{{ problem.column }}</span>
      </button>
    </li>
  </ul>
  <EmptyState v-else title="No problems">
    Errors and warnings appear here as you type. Choose one to go to its line.
  </EmptyState>
</template>

<style scoped>
ul {
  padding: 4px 0;
}

.error {
  color: var(--danger);
}

.warning {
  color: var(--warning);
}
</style>
