<script setup lang="ts">
import { useMachine } from '../state/machine'
import { useProject } from '../state/project'

const machine = useMachine()
const project = useProject()
</script>

<template>
  <span v-if="machine.outdated" class="outdated truncate" data-testid="outdated">
    <template v-if="machine.holdsAnother">Run builds {{ project.sources?.entry }}</template>
    <template v-else>Code changed: Run builds it again</template>
  </span>
</template>

<style scoped>
.outdated {
  color: var(--warning);
}
</style>
