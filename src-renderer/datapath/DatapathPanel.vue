<script setup lang="ts">
import { grouped } from '@sim/source/format'
import { SkipForward } from 'lucide-vue-next'
import { computed } from 'vue'
import ExportMenu from '../charts/export/ExportMenu.vue'
import { useMachine } from '../state/machine'
import { emulator, useView } from '../platform/emulator'
import NoMachine from '../ui/NoMachine.vue'
import DatapathDiagram from './DatapathDiagram.vue'
import SignalTable from './SignalTable.vue'
import { effectsOf, eventOf, fateOf } from './wording'

const machine = useMachine()
const datapath = useView('datapath')

const event = computed(() => datapath.value && eventOf(datapath.value))
const outcome = computed(() => {
  const { state, status } = machine
  if (!datapath.value) return { effects: [] }
  if (state === 'halted') return { note: 'The machine has halted.', effects: [] }
  if (state === 'faulted') return { note: `${status?.fault?.message}.`, effects: [] }
  return { note: fateOf(datapath.value), effects: effectsOf(datapath.value) }
})
const interrupts = computed(() => machine.status?.config.clock || machine.status?.config.tty)
</script>

<template>
  <NoMachine v-if="!datapath"
    >Then step, to follow each instruction through the Beta’s hardware.</NoMachine
  >
  <div v-else class="panel datapath">
    <div class="headline">
      <div class="story" :aria-live="machine.state === 'running' ? 'off' : 'polite'">
        <p class="truncate">
          <span class="muted number">Next: cycle {{ grouped(datapath.cycle) }}</span>
          <strong v-if="event" class="event">{{ event }}</strong>
          <component :is="event && datapath.kind !== 'illegal' ? 's' : 'strong'" class="mono">
            {{ datapath.text }}
          </component>
        </p>
        <p class="truncate" data-testid="cycle-effects">
          <span v-if="!machine.followable" class="muted">
            A sample, twice a second. Pause or slow down to follow every cycle.
          </span>
          <template v-else>
            <span v-if="outcome.note">{{ outcome.note }}</span>
            <span v-for="effect in outcome.effects" :key="effect" class="mono">{{ effect }}</span>
          </template>
        </p>
      </div>
      <button
        v-if="interrupts"
        class="button"
        title="Run until the next cycle is one that takes an interrupt"
        :disabled="machine.state === 'halted' || machine.state === 'faulted'"
        @click="emulator.call('runToBeforeInterrupt')"
      >
        <SkipForward aria-hidden="true" />Next interrupt
      </button>
      <ExportMenu
        name="datapath"
        subject="Datapath"
        :heading="`Cycle ${grouped(datapath.cycle)}: ${event ? `${event}, at ` : ''}${datapath.text}`"
      >
        <DatapathDiagram class="datapath" :datapath />
      </ExportMenu>
    </div>
    <div class="panel-body" tabindex="0" role="region" aria-label="Datapath and control signals">
      <div class="sheet">
        <DatapathDiagram
          class="drawing"
          :datapath
          aria-label="The Beta’s datapath. The table that follows lists its control signals."
        />
        <div class="signals"><SignalTable :datapath /></div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.datapath {
  --forced: #b3480a;
  background: var(--surface);
  font-size: var(--text-small);
}

@media (prefers-color-scheme: dark) {
  .datapath {
    --forced: #ffb054;
  }
}

.headline {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  padding: 3px 8px 1px 10px;
}

.story {
  flex: 1;
  min-width: 0;
}

.story p {
  height: 18px;
}

.story p > * {
  margin-right: 12px;
}

.event {
  color: var(--forced);
}

strong {
  font-weight: 600;
}

.panel-body {
  container-type: size;
}

/* The drawing fits the pane, but never shrinks past reading. The table is below it, or beside it. */
.drawing {
  display: block;
  width: 100%;
  min-width: 500px;
  height: clamp(280px, 100cqh, 56cqw);
  padding: 0 4px 2px;
}

@container (min-width: 900px) {
  .sheet {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 310px;
    align-items: center;
    gap: 8px;
    padding-inline: 8px;
  }

  .drawing {
    height: max(280px, 100cqh);
  }
}
</style>
