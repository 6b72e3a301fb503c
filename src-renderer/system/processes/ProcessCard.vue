<script setup lang="ts">
import type { ProcessRow } from '@sim/emulator/system/processes'
import { counted, hex } from '@sim/source/format'
import { computed } from 'vue'
import { duration, percent } from '../../charts/figures'
import { digits } from '../../inspection/words'
import ProcessChip from '../../ui/ProcessChip.vue'
import { processToken } from '../../ui/theme'
import SourceLink from '../SourceLink.vue'
import { useSystem } from '../store'
import { stateOf } from './states'

const { row, cycles } = defineProps<{ row: ProcessRow; cycles: number; timerPeriod: number }>()
const system = useSystem()

const state = computed(() => stateOf(row))
const share = computed(() => row.userCycles / Math.max(1, cycles))
const hasDump = computed(() => system.dumps?.some(({ process }) => process.id === row.id))
</script>

<template>
  <li
    class="process"
    :class="{ current: row.cpu !== 'out' }"
    :style="{ '--own': `var(${processToken(row)})` }"
    :data-process="row.name"
  >
    <p>
      <strong><ProcessChip :process="row" /></strong>
      <span class="state truncate" :class="state.tone" :title="state.detail">{{ state.text }}</span>
      <button v-if="hasDump" class="link" @click="system.openDump(row.id)">Core dump</button>
      <span class="spacer" />
      <span v-if="row.console !== undefined" class="muted">Console {{ row.console }}</span>
    </p>
    <p v-if="row.pc !== undefined">
      <code :title="`It goes on at ${hex(row.pc)}`">
        <span class="muted">PC</span> {{ digits(row.pc) }}
      </code>
      <template v-if="row.place?.source">
        <SourceLink :source="row.place.source" />
        <code class="muted truncate" :title="`In ${row.place.name}: ${row.place.source.text}`">
          {{ row.place.source.text }}
        </code>
      </template>
    </p>
    <p v-else class="muted">
      {{ row.userCycles ? 'Its PC is not known.' : 'It has not run yet.' }}
    </p>
    <p class="number">
      <span class="bar" aria-hidden="true"><span :style="{ width: `${100 * share}%` }" /></span>
      <span class="share">{{ percent(share) }}</span>
      <span class="time" :title="counted(row.userCycles, 'cycle')">
        {{ duration(row.userCycles, timerPeriod) }} <span class="muted">of CPU</span>
      </span>
      <span class="muted switches">{{ counted(row.switches, 'switch', 'switches') }}</span>
    </p>
  </li>
</template>

<style scoped>
.process {
  min-width: 0;
  padding: 4px 9px 5px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  font-size: var(--text-small);
}

.current {
  border-color: var(--own);
  box-shadow: inset 3px 0 var(--own);
}

p {
  display: flex;
  align-items: center;
  gap: 8px;
  height: 20px;
  white-space: nowrap;
}

strong {
  font-size: var(--text-size);
  font-weight: 600;
}

.state {
  padding: 0 7px;
  border-radius: 9px;
  background: var(--hover);
}

.good {
  background: var(--good-soft);
  color: var(--good);
}

.warning {
  background: var(--warning-soft);
  color: var(--warning);
}

.danger {
  background: var(--danger-soft);
  color: var(--danger);
}

.bar {
  flex: 1;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--hover);
}

.bar span {
  display: block;
  height: 100%;
  background: var(--own);
}

.share,
.time,
.switches {
  min-width: 88px;
  text-align: right;
}

.share {
  min-width: 40px;
}
</style>
