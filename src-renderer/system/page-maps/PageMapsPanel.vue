<script setup lang="ts">
import { SUPERVISOR_BIT } from '@sim/isa/architecture'
import { hex } from '@sim/source/format'
import { readNumber } from '@sim/source/read-number'
import { CircleCheck, Info, TriangleAlert } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import ExportMenu from '../../charts/export/ExportMenu.vue'
import NoMachine from '../../ui/NoMachine.vue'
import { useView } from '../../platform/emulator'
import EmptyState from '../../ui/EmptyState.vue'
import MapDiagram from './MapDiagram.vue'
import MapTable from './MapTable.vue'
import { verdictOf } from './verdict'

const ICONS = { breach: TriangleAlert, unsettled: Info, shared: Info, apart: CircleCheck }

const maps = useView('pageMaps')
const typed = ref('')
const address = computed(() => {
  const value = readNumber(typed.value, 'address') ?? -1
  return Number.isInteger(value) && value >= 0 && value < SUPERVISOR_BIT ? value : null
})
const translations = useView('translations', () => address.value)
const traced = computed(() =>
  address.value === null || !translations.value
    ? undefined
    : { address: address.value, translations: translations.value },
)

const verdict = computed(() => maps.value && verdictOf(maps.value))
</script>

<template>
  <NoMachine v-if="!maps">Then see where each process’s addresses lead.</NoMachine>
  <EmptyState v-else-if="maps.mmu === 'none'" title="This machine has no MMU">
    Every address is physical, so any process can reach all of memory. Choose an MMU in the
    project’s settings, or open the Isolation example.
  </EmptyState>
  <EmptyState v-else-if="maps.spaces.length === 0" title="No process yet">
    Run or step until the CPU leaves kernel mode.
  </EmptyState>
  <div v-else class="panel page-maps">
    <div class="panel-bar">
      <p v-if="verdict" class="verdict" :class="verdict.kind" :title="verdict.text">
        <component :is="ICONS[verdict.kind]" aria-hidden="true" />
        <span class="truncate">{{ verdict.text }}</span>
      </p>
      <label>
        Trace
        <input
          v-model="typed"
          class="field mono"
          placeholder="hex address"
          spellcheck="false"
          :aria-invalid="typed.trim() !== '' && address === null"
        />
      </label>
      <ExportMenu name="page-maps" subject="Page maps" :heading="verdict?.text ?? 'Page maps'">
        <MapDiagram :maps :traced />
        <MapTable :maps :traced />
      </ExportMenu>
    </div>
    <div class="panel-body" tabindex="0" role="region" aria-label="Page maps">
      <MapDiagram class="diagram" :maps :traced />
      <MapTable :maps :traced @trace="typed = hex($event, 1)" />
    </div>
  </div>
</template>

<style scoped>
.page-maps {
  background: var(--surface);
  font-size: var(--text-small);
}

.verdict {
  display: flex;
  flex: 1 1 200px;
  align-items: center;
  gap: 6px;
  min-width: 0;
}

.apart svg {
  color: var(--good);
}

.breach {
  color: var(--warning);
}

.field {
  width: 104px;
  margin-left: 4px;
}

.field[aria-invalid='true'] {
  border-color: var(--danger);
  outline-color: var(--danger);
}

.diagram {
  margin: 0 10px 2px;
}
</style>
