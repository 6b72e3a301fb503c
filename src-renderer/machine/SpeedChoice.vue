<script setup lang="ts">
import { useLayout } from '../state/layout'
import { SPEEDS } from './speeds'
import { useMachine } from '../state/machine'

const machine = useMachine()
const layout = useLayout()
</script>

<template>
  <span class="toolbar-separator wide-only" />
  <select
    v-model="machine.speed"
    class="field"
    :class="{ narrow: layout.compact }"
    aria-label="Speed"
    title="Speed"
  >
    <option v-for="{ speed, title } in SPEEDS" :key="speed" :value="speed">{{ title }}</option>
  </select>
</template>

<style scoped>
.narrow {
  width: 92px;
  text-overflow: ellipsis;
}
</style>
