<script setup lang="ts">
import { grouped } from '@sim/source/format'
import { storeToRefs } from 'pinia'
import { computed } from 'vue'
import ProcessChip from '../ui/ProcessChip.vue'
import { useMachine } from '../state/machine'

const STATES = { running: 'Running', paused: 'Paused', halted: 'Halted', faulted: 'Fault' }

const { status } = storeToRefs(useMachine())
const pending = computed(() =>
  Object.entries(status.value?.pending ?? {}).flatMap(([name, raised]) => (raised ? [name] : [])),
)
</script>

<template>
  <template v-if="status">
    <span class="state" :class="status.state" data-testid="machine-state">
      {{ STATES[status.state] }}
    </span>
    <span class="mode" data-testid="machine-mode">{{ status.supervisor ? 'KERNEL' : 'USER' }}</span>
    <ProcessChip v-if="status.process" class="process" :process="status.process" />
    <span class="number" data-testid="machine-cycle">cycle {{ grouped(status.cycles) }}</span>
    <span class="number muted wide-only" title="Simulated time"
      >{{ status.seconds.toFixed(3) }} s</span
    >
    <span class="truncate" :class="{ 'muted wide-only': !pending.length }">
      IRQ<span class="wide-only"> pending</span>: {{ pending.join(', ') || 'none' }}
    </span>
  </template>
  <span v-else class="muted" data-testid="machine-state">No machine yet: press Run</span>
</template>

<style scoped>
.state {
  min-width: 50px;
  font-weight: 600;
}

.running {
  color: var(--good);
}

.faulted {
  color: var(--danger);
}

.mode {
  width: 46px;
  font-size: 11px;
  font-weight: 600;
}

.process {
  min-width: 40px;
}
</style>
