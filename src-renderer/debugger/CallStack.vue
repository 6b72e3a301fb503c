<script setup lang="ts">
import type { StackView } from '@sim/emulator/debugging/views'
import { hex } from '@sim/source/format'
import { Zap } from 'lucide-vue-next'
import { shownPlace } from '../state/source-lines'
import { useDebugger } from './store'

defineProps<{ frames: StackView['frames'] }>()
const debug = useDebugger()
</script>

<template>
  <ol class="plain-list frames" aria-label="Call stack">
    <li v-for="({ name, pc, source, interruption }, index) in frames" :key="index">
      <p v-if="interruption" class="interruption muted">
        <Zap aria-hidden="true" />{{ interruption }}
      </p>
      <button
        class="row"
        :aria-current="index === debug.frame"
        :title="hex(pc)"
        @click="debug.chooseFrame(index, source)"
      >
        <code class="truncate spacer">{{ name }}</code>
        <span class="muted">{{ source ? shownPlace(source) : hex(pc) }}</span>
      </button>
    </li>
  </ol>
</template>

<style scoped>
.frames {
  max-height: 176px;
  overflow: auto;
  font-size: var(--text-small);
}

.interruption {
  display: flex;
  align-items: center;
  gap: 4px;
  min-height: 22px;
  padding: 0 10px;
  font-style: italic;
}

.interruption svg {
  flex: none;
  width: 12px;
}

.row {
  min-height: 22px;
  padding-left: 26px;
}
</style>
