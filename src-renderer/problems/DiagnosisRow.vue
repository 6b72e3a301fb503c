<script setup lang="ts">
import type { Diagnosis } from '@sim/processes/diagnoses/diagnoser'
import { baseName } from '@sim/source/files'
import { grouped } from '@sim/source/format'
import { Stethoscope } from 'lucide-vue-next'
import { computed } from 'vue'
import { useEditor } from '../editor/store'
import { emulator } from '../platform/emulator'
import { notifyFailure } from '../platform/notices'
import { documentOf } from '../state/documents'
import { asShown } from '../state/source-lines'
import MarkdownText from '../ui/MarkdownText.vue'
import { useDiagnoses } from './diagnoses'

const { diagnosis } = defineProps<{ diagnosis: Diagnosis }>()
const place = computed(
  () => asShown(diagnosis) ?? { file: documentOf(diagnosis.file), line: diagnosis.line },
)

function goToCycle(): void {
  emulator.call('goToCycle', diagnosis.cycle).catch(notifyFailure)
}
</script>

<template>
  <li class="diagnosis" :data-diagnosis="diagnosis.kind">
    <Stethoscope class="icon" role="img" aria-label="Seen while running" />
    <div>
      <p><MarkdownText :text="diagnosis.message" code-only /></p>
      <p class="actions">
        <button class="link" title="Show this line" @click="useEditor().reveal(place)">
          {{ baseName(diagnosis.file) }}:{{ place.line }}
        </button>
        <button class="link" @click="goToCycle">Go to cycle {{ grouped(diagnosis.cycle) }}</button>
        <button
          class="link"
          :title="`Stop listing diagnoses of the kind ${diagnosis.kind}`"
          @click="useDiagnoses().switchOff(diagnosis.kind)"
        >
          Switch off
        </button>
      </p>
    </div>
  </li>
</template>

<style scoped>
.diagnosis {
  display: flex;
  gap: 6px;
  padding: 5px 10px;
  user-select: text;
}

.icon {
  flex: none;
  margin-top: 2px;
  color: var(--warning);
}

div {
  min-width: 0;
  max-width: 110ch;
}

.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 16px;
  margin-top: 2px;
  font-size: var(--text-small);
}
</style>
