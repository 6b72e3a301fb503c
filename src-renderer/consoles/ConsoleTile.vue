<script setup lang="ts">
import type { ConsoleSummary } from '@sim/emulator/inspection/consoles'
import { counted } from '@sim/source/format'
import { onBeforeUnmount, useTemplateRef } from 'vue'
import { emulator } from '../platform/emulator'
import ProcessChip from '../ui/ProcessChip.vue'
import ConsoleScreen from './ConsoleScreen.vue'
import { CTRL_C } from './terminal'
import { useUnread } from './unread'

const { index } = defineProps<{ index: number; summary: ConsoleSummary; mouse: boolean }>()
const screen = useTemplateRef('screen')

const { shown } = useUnread()
shown.add(index)
onBeforeUnmount(() => shown.delete(index))

async function sendMagicKey(): Promise<void> {
  await emulator.call('typeKeys', { console: index, codes: [CTRL_C] })
}
</script>

<template>
  <section class="tile" :aria-label="`Console ${index}`" :data-console="index">
    <div class="head" @click="screen?.focus()">
      <strong>Console {{ index }}</strong>
      <span class="owners truncate spacer">
        <ProcessChip v-for="process in summary.processes" :key="process.id" :process />
      </span>
      <span
        v-if="summary.waitingKeys"
        class="waiting"
        title="Typed, and not yet read by the program. It reads only while it runs."
        >{{ counted(summary.waitingKeys, 'key') }} waiting</span
      >
      <button class="link" :title="`Type Ctrl+C on console ${index}`" @click="sendMagicKey">
        Ctrl+C
      </button>
    </div>
    <ConsoleScreen ref="screen" :index :mouse />
  </section>
</template>

<style scoped>
.tile {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.tile:focus-within {
  border-color: var(--accent);
}

.head {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  height: 24px;
  padding: 0 8px;
  background: var(--surface-bar);
  font-size: var(--text-small);
  white-space: nowrap;
}

strong {
  font-weight: 600;
}

.owners {
  display: flex;
  gap: 8px;
}

.waiting {
  color: var(--warning);
}
</style>
