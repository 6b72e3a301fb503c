<script setup lang="ts">
import { useMachine } from '../state/machine'

const machine = useMachine()
</script>

<template>
  <span v-if="machine.outdated" class="outdated truncate" data-testid="outdated">
    Code changed: Run builds it again
  </span>
</template>

<style scoped>
.outdated {
  color: var(--warning);
}
</style>
