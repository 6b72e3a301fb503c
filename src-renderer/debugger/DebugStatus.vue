<script setup lang="ts">
import { grouped } from '@sim/source/format'
import { History } from 'lucide-vue-next'
import { computed } from 'vue'
import { runCommand } from '../platform/run-command'
import { withShownPlaces } from '../state/source-lines'
import { useDebugger } from './store'

const debug = useDebugger()

const note = computed(() => {
  const { activity, checkingPast, stop } = debug.status ?? {}
  if (checkingPast !== undefined) {
    return `Replaying the snapshot from reset: ${Math.floor(checkingPast * 100)}%`
  }
  if (activity === 'travel') return 'Travelling… Pause gives up.'
  if (activity === 'step') return 'On its way… Pause gives up.'
  return stop?.message && withShownPlaces(stop.message)
})
</script>

<template>
  <button
    v-if="debug.status?.recordedUntil"
    class="link past"
    data-testid="in-the-past"
    :aria-label="`Recorded to ${grouped(debug.status.recordedUntil)}: go there`"
    title="Going forward replays what was recorded. Click to go to the latest cycle."
    @click="runCommand('debug.goToPresent')"
  >
    <History aria-hidden="true" />
    <span class="wide-only">recorded to {{ grouped(debug.status.recordedUntil) }}</span>
  </button>
  <span v-if="note" class="truncate muted" data-testid="stop-note" :title="note">{{ note }}</span>
</template>

<style scoped>
.past {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 4px;
}
</style>
