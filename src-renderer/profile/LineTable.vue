<script setup lang="ts">
import type { SourceLine } from '@sim/source/diagnostic'
import { splitLines } from '@sim/source/files'
import { counted, grouped } from '@sim/source/format'
import { X } from 'lucide-vue-next'
import { computed } from 'vue'
import { useEditor } from '../editor/store'
import { useMachine } from '../state/machine'
import { asShown } from '../state/source-lines'
import IconButton from '../ui/IconButton.vue'
import { perCall, placeName, type Row } from './rows'

/** Where one function's cycles go. */
const { row } = defineProps<{ row: Row }>()
defineEmits<{ close: [] }>()

const machine = useMachine()

const summary = computed(() => {
  const { calls, self, total, isCause } = row
  if (calls === 0) return `${counted(total, 'cycle')}, in a call that began earlier`
  if (isCause) return `${counted(calls, 'entry', 'entries')}, ${perCall(total, calls)} cycles each`
  const split = self < total ? `, ${perCall(self, calls)} of them its own` : ''
  return `${counted(calls, 'call')}, ${perCall(total, calls)} cycles each${split}`
})

const parts = computed(() => {
  const files = new Set(row.parts.flatMap(({ source }) => source?.file ?? []))
  const lines = new Map([...files].map((file) => [file, splitLines(machine.sources[file] ?? '')]))
  return row.parts.map(({ source, name, ...cost }) => ({
    ...cost,
    source,
    text: source ? lines.get(source.file)![source.line - 1]?.trim() : name,
  }))
})

function reveal(source: SourceLine): void {
  const place = asShown(source)
  if (place) useEditor().reveal(place)
}
</script>

<template>
  <section class="panel lines" aria-label="Lines">
    <header>
      <p class="spacer truncate">
        <strong :class="{ mono: !row.isCause }">{{ row.name }}</strong>: {{ summary }}
      </p>
      <IconButton :icon="X" label="Close the lines" @click="$emit('close')" />
    </header>
    <div class="panel-body" tabindex="0" role="group" :aria-label="`Lines of ${row.name}`">
      <table class="table">
        <thead>
          <tr>
            <th v-if="!row.isCause" class="number">Line</th>
            <th class="name">Code</th>
            <th class="number" title="Its total, divided by the function’s calls">Per call</th>
            <th class="number" title="Cycles of its own instructions">Self</th>
            <th class="number" title="Cycles, with all that it calls">Total</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ source, text, self, total }, index) in parts" :key="index">
            <td v-if="source" class="number">
              <button
                type="button"
                class="link"
                :title="`Show ${placeName(source)}`"
                @click="reveal(source)"
              >
                {{ source.line }}
              </button>
            </td>
            <th
              scope="row"
              class="name mono truncate"
              :title="text"
              :style="{ '--share': `${(100 * total) / row.total}%` }"
            >
              {{ text }}
            </th>
            <td class="number">{{ perCall(total, row.calls) }}</td>
            <td class="number">{{ grouped(self) }}</td>
            <td class="number">{{ grouped(total) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.lines {
  font-size: var(--text-small);
}

header {
  display: flex;
  align-items: center;
  padding: 0 10px 0 8px;
}

header .icon-button {
  height: 20px;
}

strong {
  font-weight: 600;
}

tbody .name {
  background: linear-gradient(var(--changed), var(--changed)) left / var(--share) 100% no-repeat;
}
</style>
