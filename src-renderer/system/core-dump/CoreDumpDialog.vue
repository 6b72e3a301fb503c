<script setup lang="ts">
import { registerName } from '@sim/isa/architecture'
import { baseName } from '@sim/source/files'
import { grouped, hex } from '@sim/source/format'
import { computed, ref } from 'vue'
import { digits } from '../../inspection/words'
import { useView } from '../../platform/emulator'
import AppDialog from '../../ui/AppDialog.vue'
import { exportFile } from '../../platform/export-file'
import SourceLink from '../SourceLink.vue'
import { reportOf } from './report'
import SourceExcerpt from './SourceExcerpt.vue'

const { process } = defineProps<{ process: number }>()
const emit = defineEmits<{ close: [] }>()

const dump = useView('coreDump', () => process)
const depth = ref(0)
const frame = computed(() => dump.value?.frames[depth.value] ?? dump.value?.frames[0])
</script>

<template>
  <AppDialog
    v-if="dump && frame"
    :title="`Core dump of ${dump.process.name}`"
    :width="760"
    @close="emit('close')"
  >
    <p class="muted">
      The kernel’s copy of {{ dump.process.name }} as it was when it was stopped{{
        dump.tod === undefined ? '' : `, at TOD ${grouped(dump.tod)}`
      }}.
    </p>
    <div class="columns">
      <section>
        <h3 class="section-title">Call stack</h3>
        <ol class="plain-list frames" aria-label="Call stack">
          <li v-for="({ name, pc, source }, index) in dump.frames" :key="index">
            <button class="row" :aria-current="dump.frames[index] === frame" @click="depth = index">
              <code class="truncate spacer">{{ name }}</code>
              <span class="muted">
                {{ source ? `${baseName(source.file)}:${source.line}` : hex(pc) }}
              </span>
            </button>
          </li>
        </ol>
      </section>
      <section>
        <h3 class="section-title">Source line</h3>
        <template v-if="frame.source">
          <SourceExcerpt :source="frame.source" />
          <p class="locals">
            <SourceLink :source="frame.source" @click="emit('close')" />
            <code v-for="({ name, text }, index) in frame.locals" :key="index" class="truncate">
              <span class="muted">{{ name }} =</span> {{ text }}
            </code>
          </p>
        </template>
        <p v-else>No source line is at {{ hex(frame.pc) }}. The process may have jumped astray.</p>
      </section>
    </div>
    <h3 class="section-title">Registers</h3>
    <dl class="registers mono">
      <div v-for="(value, register) in dump.registers" :key="register" :title="`${value | 0}`">
        <dt class="muted">{{ registerName(register) }}</dt>
        <dd :class="{ muted: value === 0 }">{{ digits(value) }}</dd>
      </div>
      <div>
        <dt class="muted">PC</dt>
        <dd>{{ digits(dump.pc) }}</dd>
      </div>
    </dl>
    <template #actions>
      <button class="button" @click="exportFile(`core-${dump.process.id}.txt`, reportOf(dump))">
        Export…
      </button>
      <button class="button primary" @click="emit('close')">Done</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
  gap: 16px;
}

h3 {
  margin: 12px 0 4px;
}

.frames {
  max-height: 160px;
  overflow: auto;
  font-size: var(--text-small);
}

.frames .row {
  border-radius: 4px;
}

.locals {
  display: flex;
  flex-wrap: wrap;
  gap: 0 16px;
  margin-top: 6px;
  font-size: var(--text-small);
}

.registers {
  margin: 0;
  columns: 120px 4;
}

.registers div {
  display: flex;
}

dt {
  width: 4ch;
}

dd {
  margin: 0;
}
</style>
