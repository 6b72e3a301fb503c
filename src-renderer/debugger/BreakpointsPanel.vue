<script setup lang="ts">
import { watchedKey, type Watchpoint } from '@sim/debugger/stop-points'
import { counted, hex } from '@sim/source/format'
import { Eye, Trash2 } from 'lucide-vue-next'
import { computed } from 'vue'
import CommandButton from '../ui/CommandButton.vue'
import { useEditor } from '../editor/store'
import { emulator } from '../platform/emulator'
import EmptyState from '../ui/EmptyState.vue'
import { keyOf, titleOf, useBreakpoints } from './breakpoints'
import PointRow from './PointRow.vue'
import { useDebugger } from './store'

const breakpoints = useBreakpoints()
const debug = useDebugger()
const editor = useEditor()
const watchpoints = computed(() => debug.status?.watchpoints ?? [])

function placeOf(point: Watchpoint): string {
  if ('address' in point) return `${counted(point.bytes, 'byte')} at ${hex(point.address)}`
  return `A register, in ${point.procedure}() of ${point.unit}`
}

/** Without `change`, removes it. */
function changeWatchpoint(point: Watchpoint, change?: Partial<Watchpoint>): Promise<void> {
  const changed = change ? [{ ...point, ...change }] : []
  const all = watchpoints.value.flatMap((other) => (other === point ? changed : [other]))
  return emulator.call('setWatchpoints', all)
}
</script>

<template>
  <div class="panel">
    <div class="panel-bar">
      <CommandButton command="debug.addWatchpoint" :icon="Eye" label="Add watchpoint…" />
      <CommandButton command="debug.removeAll" :icon="Trash2" label="Remove all" />
    </div>
    <div class="panel-body">
      <EmptyState
        v-if="breakpoints.all.length + watchpoints.length === 0"
        title="Nothing stops the machine"
      >
        Click left of a line number, or press F9, to stop at that line. A watchpoint stops at each
        write to a variable.
      </EmptyState>
      <table v-else class="table" aria-label="Breakpoints and watchpoints">
        <thead>
          <tr>
            <th>On</th>
            <th>Stop at</th>
            <th>When</th>
            <th>In process</th>
            <th><span class="visually-hidden">Note</span></th>
            <th><span class="visually-hidden">Remove</span></th>
          </tr>
        </thead>
        <tbody>
          <PointRow
            v-for="point in breakpoints.all"
            :key="keyOf(point)"
            :name="titleOf(point)"
            :point
            :note="breakpoints.noteOn(point)"
            @update="breakpoints.put({ ...point, ...$event })"
            @remove="breakpoints.remove(point)"
          >
            <button v-if="'file' in point" class="link" @click="editor.reveal(point)">
              {{ titleOf(point) }}
            </button>
            <template v-else>{{ titleOf(point) }}</template>
          </PointRow>
          <PointRow
            v-for="point in watchpoints"
            :key="watchedKey(point)"
            :name="point.label"
            :point
            :note="{ text: placeOf(point), isProblem: false }"
            @update="changeWatchpoint(point, $event)"
            @remove="changeWatchpoint(point)"
          >
            Writes to <code>{{ point.label }}</code>
          </PointRow>
        </tbody>
      </table>
    </div>
  </div>
</template>
