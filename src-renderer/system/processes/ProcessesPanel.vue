<script setup lang="ts">
import { computed } from 'vue'
import NoMachine from '../../ui/NoMachine.vue'
import { useView } from '../../platform/emulator'
import EmptyState from '../../ui/EmptyState.vue'
import ProcessCard from './ProcessCard.vue'

const processes = useView('processes')
const rows = computed(() => processes.value?.rows ?? [])
</script>

<template>
  <NoMachine v-if="!processes">Then run it, to see what each process is doing.</NoMachine>
  <EmptyState v-else-if="rows.length === 0" title="No process yet">
    A process appears here when the CPU first leaves kernel mode. Run or step until it does.
  </EmptyState>
  <ul v-else class="plain-list processes" aria-label="Processes">
    <ProcessCard
      v-for="row in rows"
      :key="row.id"
      :row
      :cycles="processes.cycles"
      :timer-period="processes.timerPeriod"
    />
  </ul>
</template>

<style scoped>
.processes {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr));
  gap: 5px;
  padding: 6px 8px;
}
</style>
