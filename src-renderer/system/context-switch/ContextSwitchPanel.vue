<script setup lang="ts">
import { grouped } from '@sim/source/format'
import { Pause, Play, SkipForward } from 'lucide-vue-next'
import { computed } from 'vue'
import ExportMenu from '../../charts/export/ExportMenu.vue'
import NoMachine from '../../ui/NoMachine.vue'
import { useMachine } from '../../state/machine'
import { emulator, useView } from '../../platform/emulator'
import EmptyState from '../../ui/EmptyState.vue'
import { useSlowMotion } from './slow-motion'
import StageTrack from './StageTrack.vue'
import StateTable from './StateTable.vue'
import { storyOf } from './wording'

const machine = useMachine()
const view = useView('contextSwitch')
const { playing, play, stop } = useSlowMotion()
const over = computed(() => machine.state === 'halted' || machine.state === 'faulted')
/** With one process, any visit to the kernel is the nearest thing to a switch. */
const nextLabel = computed(() => (view.value?.switches ? 'Next switch' : 'Next entry'))
</script>

<template>
  <NoMachine v-if="!view">Then watch registers move between the CPU and the kernel.</NoMachine>
  <EmptyState v-else-if="view.columns.length === 1" title="This program saves no registers">
    This view follows a kernel that keeps them in <code>UserMState</code> or <code>ProcTable</code>,
    in C or in assembly. Open the Round robin example to see one.
  </EmptyState>
  <div v-else class="panel context-switch">
    <div class="panel-bar">
      <p class="story" :aria-live="machine.state === 'running' ? 'off' : 'polite'">
        {{ storyOf(view) }}
      </p>
      <button
        class="button"
        title="Run until the CPU has just entered the kernel"
        :disabled="over"
        @click="emulator.call('runToBeforeSwitch')"
      >
        <SkipForward aria-hidden="true" />{{ nextLabel }}
      </button>
      <button
        class="button"
        title="Play a switch, one register at a time"
        :disabled="over"
        :aria-pressed="playing"
        @click="playing ? stop() : play()"
      >
        <component :is="playing ? Pause : Play" aria-hidden="true" />Slow motion
      </button>
      <ExportMenu
        name="context-switch"
        subject="Context switch"
        :heading="`Cycle ${grouped(view.cycles)}. ${storyOf(view)}`"
      >
        <StageTrack :view />
        <StateTable :view />
      </ExportMenu>
    </div>
    <StageTrack :view />
    <div class="panel-body" tabindex="0" role="region" aria-label="Registers, wherever they are">
      <StateTable :view />
    </div>
  </div>
</template>

<style scoped>
.context-switch {
  background: var(--surface);
  font-size: var(--text-small);
}

.panel-bar {
  padding: 3px 8px 3px 10px;
}

/* Two lines high, so that nothing below moves when the story grows. */
.story {
  display: flex;
  flex: 1 1 180px;
  align-items: center;
  min-height: 32px;
  line-height: 16px;
}
</style>
