<script setup lang="ts">
import { CircleAlert, TriangleAlert } from 'lucide-vue-next'
import { useEditor } from '../editor/store'
import EmptyState from '../ui/EmptyState.vue'
import { useProblems } from '../state/problems'
import { useDiagnoses } from './diagnoses'
import DiagnosisRow from './DiagnosisRow.vue'

const problems = useProblems()
const diagnoses = useDiagnoses()
const editor = useEditor()
</script>

<template>
  <div class="problems">
    <ul
      v-if="problems.all.length || diagnoses.shown.length"
      class="plain-list"
      aria-label="Problems"
    >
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
      <DiagnosisRow v-for="each in diagnoses.shown" :key="each.kind" :diagnosis="each" />
    </ul>
    <EmptyState v-else title="No problems">
      Errors and warnings appear here as you type, and a kernel’s mistakes as it runs.
    </EmptyState>
    <p v-if="diagnoses.off.length" class="muted off">
      Diagnoses switched off: {{ diagnoses.off.join(', ') }}.
      <button class="link" @click="diagnoses.off = []">Switch on again</button>
    </p>
  </div>
</template>

<style scoped>
.problems {
  display: flex;
  flex-direction: column;
  min-height: 100%;
}

ul {
  padding: 4px 0;
}

.off {
  padding: 4px 10px 6px;
  font-size: var(--text-small);
}

.off .link {
  text-decoration: underline;
}

.error {
  color: var(--danger);
}

.warning {
  color: var(--warning);
}
</style>
