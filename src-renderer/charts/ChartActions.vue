<script setup lang="ts">
import { Pin, PinOff, Table2 } from 'lucide-vue-next'
import { emulator } from '../platform/emulator'
import IconButton from '../ui/IconButton.vue'

/** The controls near the end of both panels' bars. */
defineProps<{ pinned: boolean }>()
const asTable = defineModel<boolean>('asTable', { required: true })
</script>

<template>
  <button
    type="button"
    class="button quiet"
    :aria-pressed="pinned"
    :title="pinned ? 'Stop comparing' : 'Keep this run, to compare it with the next'"
    @click="emulator.call(pinned ? 'unpinRun' : 'pinRun')"
  >
    <component :is="pinned ? PinOff : Pin" aria-hidden="true" />
    {{ pinned ? 'Unpin' : 'Pin run' }}
  </button>
  <IconButton
    :icon="Table2"
    label="Show as a table"
    :aria-pressed="asTable"
    @click="asTable = !asTable"
  />
</template>
