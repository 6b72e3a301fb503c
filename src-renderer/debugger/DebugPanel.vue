<script setup lang="ts">
import { MAX_EXPRESSION_LENGTH } from '@sim/debugger/stop-points'
import { grouped } from '@sim/source/format'
import { computed, ref, watch, type ComputedRef, type Ref } from 'vue'
import { useMachine } from '../state/machine'
import { useView } from '../platform/emulator'
import EmptyState from '../ui/EmptyState.vue'
import CallStack from './CallStack.vue'
import { useChangedValues } from './changed-values'
import ProcessChoice from './ProcessChoice.vue'
import { useDebugger } from './store'
import VariableRow from './VariableRow.vue'

const debug = useDebugger()
const machine = useMachine()
const stack = lastOf(
  useView('callStack', () => (machine.followable ? { process: debug.process } : null)),
)
const variables = lastOf(
  useView('variables', () => {
    const { context, watches, unfolded, hexadecimal } = debug
    return machine.followable ? { context, watches, unfolded, hexadecimal } : null
  }),
)
const changed = useChangedValues(variables)
const newWatch = ref('')

const origin = computed(() => {
  const { origin, interruptedAt = 0 } = stack.value ?? {}
  if (!machine.followable) return 'Running. Pause to see new values.'
  if (origin === 'interruption') return `Off the CPU since cycle ${grouped(interruptedAt)}`
  return origin === 'table' ? "As the kernel's table has it" : ''
})

/** The values of the last stop stay while the machine runs, so that the panel keeps its place. */
function lastOf<Value>(view: Readonly<Ref<Value | undefined>>): ComputedRef<Value | undefined> {
  return computed((last) => (machine.state ? (view.value ?? last) : undefined))
}

let isProcessNew = false
watch(
  () => debug.process,
  () => (isProcessNew = true),
)
watch(stack, (view) => {
  if (!view || !isProcessNew || view.searching) return
  isProcessNew = false
  debug.chooseFrame(0, view.frames.at(0)?.source)
})

function addWatch(): void {
  debug.addWatch(newWatch.value.trim())
  newWatch.value = ''
}
</script>

<template>
  <div class="panel">
    <div v-if="machine.state" class="panel-bar">
      <ProcessChoice
        v-model="debug.process"
        none="On the CPU"
        aria-label="Whose variables to show"
      />
      <span class="muted spacer origin">{{ origin }}</span>
      <button
        class="button quiet"
        :aria-pressed="debug.hexadecimal"
        @click="debug.hexadecimal = !debug.hexadecimal"
      >
        Hex
      </button>
    </div>
    <div class="panel-body">
      <EmptyState v-if="!machine.state" title="No machine yet">
        Set a breakpoint left of a line number, then press Run.
      </EmptyState>
      <EmptyState v-else-if="!machine.followable && !stack" title="The machine is running">
        Pause it, or set a breakpoint, to see its call stack and variables.
      </EmptyState>
      <EmptyState v-else-if="stack?.frames.length === 0" title="Its registers are not known">
        This process has not run yet, and the kernel has not put its registers in a ProcTable.
      </EmptyState>
      <div
        v-else-if="stack && variables"
        :class="{ stale: !machine.followable }"
        :inert="!machine.followable"
      >
        <details open>
          <summary class="section-title">Call stack</summary>
          <CallStack :frames="stack.frames" />
        </details>
        <details v-if="variables.locals.length > 0" open>
          <summary class="section-title">Locals</summary>
          <ul class="plain-list" aria-label="Locals">
            <VariableRow v-for="node in variables.locals" :key="node.key" :node :changed />
          </ul>
        </details>
        <details open>
          <summary class="section-title">Watches</summary>
          <ul class="plain-list" aria-label="Watches">
            <VariableRow
              v-for="node in variables.watches"
              :key="node.key"
              :node
              :changed
              removable
            />
          </ul>
          <input
            v-model="newWatch"
            class="field new-watch"
            aria-label="Add a watch"
            placeholder="Add an expression, such as ProcTable[Cur] or R1"
            spellcheck="false"
            :maxlength="MAX_EXPRESSION_LENGTH"
            @keydown.enter="addWatch"
          />
        </details>
        <details v-if="variables.globals.length > 0" open>
          <summary class="section-title">Globals of {{ variables.unit }}</summary>
          <ul class="plain-list" aria-label="Globals">
            <VariableRow v-for="node in variables.globals" :key="node.key" :node :changed />
          </ul>
        </details>
        <details v-if="variables.kernelGlobals.length > 0" open>
          <summary class="section-title">Globals of kernel</summary>
          <ul class="plain-list" aria-label="Of the kernel">
            <VariableRow
              v-for="node in variables.kernelGlobals"
              :key="node.key"
              :node
              :changed
              kernel
            />
          </ul>
        </details>
      </div>
    </div>
  </div>
</template>

<style scoped>
summary {
  padding: 5px 10px 2px;
  cursor: pointer;
}

.origin {
  width: 0;
  font-size: var(--text-small);
  line-height: 1.1;
}

/* The delay spares a quick step from flickering. */
.stale {
  opacity: 0.45;
  transition: opacity 0s 0.2s;
}

.new-watch {
  width: calc(100% - 35px);
  height: 22px;
  margin: 2px 0 2px 25px;
  font-size: var(--text-small);
}
</style>
