<script setup lang="ts">
import { counted, grouped, hex } from '@sim/source/format'
import CommandButton from '../ui/CommandButton.vue'
import { emulator, useView } from '../platform/emulator'
import NoticeBanner from '../ui/NoticeBanner.vue'
import { CAUSE_PHRASES } from './causes'
import SourceLink from './SourceLink.vue'

const frozen = useView('frozenKernel')
</script>

<template>
  <NoticeBanner
    v-if="frozen"
    :tone="frozen.awaitsKey ? 'warning' : 'danger'"
    data-testid="frozen-banner"
  >
    <p>
      <strong>The kernel is {{ frozen.awaitsKey ? 'holding the CPU' : 'frozen' }}.</strong>
      It is {{ frozen.awaitsKey ? 'waiting for a key' : 'looping' }}
      <template v-if="frozen.loop.name">
        in <code>{{ frozen.loop.name }}</code>
      </template>
      at
      <template v-if="frozen.loop.source">
        <SourceLink :source="frozen.loop.source" />, <code>{{ frozen.loop.source.text }}</code>
      </template>
      <code v-else>{{ hex(frozen.loop.address) }}</code>
    </p>
    <p class="number detail" aria-live="off">
      In the kernel for {{ counted(frozen.cycles, 'cycle') }} since
      {{ CAUSE_PHRASES[frozen.cause] }}, with {{ counted(frozen.lostTicks, 'tick') }} lost{{
        frozen.waitingKeys ? ` and ${counted(frozen.waitingKeys, 'key')} unread` : ''
      }}. Interrupts are off in the kernel, so
      {{ frozen.awaitsKey ? 'no process runs until you type' : 'no tick or key can end this' }}.
    </p>
    <template #actions>
      <button
        class="button"
        :title="`Go back to cycle ${grouped(frozen.since)}, where the CPU entered the kernel`"
        @click="emulator.call('goToCycle', frozen.since)"
      >
        Go to where it began
      </button>
      <CommandButton command="machine.powerCycle" label="Power-cycle" primary />
    </template>
  </NoticeBanner>
</template>

<style scoped>
.detail {
  font-size: var(--text-small);
}

/* Among words, colour alone would not mark it as a link. */
p .link {
  text-decoration: underline;
}
</style>
