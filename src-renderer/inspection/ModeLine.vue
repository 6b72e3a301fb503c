<script setup lang="ts">
import { computed } from 'vue'
import { useMachine } from '../state/machine'

const machine = useMachine()
const supervisor = computed(() => machine.status?.supervisor)
const pending = computed(() =>
  Object.entries(machine.status?.pending ?? {})
    .flatMap(([device, raised]) => (raised ? device : []))
    .join(', '),
)
</script>

<template>
  <span class="truncate" data-testid="mode-line">
    <strong>{{ supervisor ? 'Kernel mode' : 'User mode' }}</strong>
    <span class="muted"> · </span>
    <span v-if="pending" class="pending">{{ pending }} interrupt pending</span>
    <span v-else class="muted">no interrupt pending</span>
  </span>
</template>

<style scoped>
strong {
  font-weight: 600;
}

.pending {
  color: var(--warning);
  font-weight: 500;
}
</style>
