import type { DebugContext } from '@sim/emulator/debugging/context'
import type { SourceLine } from '@sim/source/diagnostic'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { z } from 'zod'
import { useEditor } from '../editor/store'
import { asShown } from '../state/source-lines'
import { useMachine } from '../state/machine'
import { useView } from '../platform/emulator'
import { setting } from '../platform/settings'
import { useProject } from '../state/project'

export const useDebugger = defineStore('debugger', () => {
  const machine = useMachine()
  const project = useProject()
  const status = useView('debugStatus')
  const inPast = computed(() => status.value?.recordedUntil !== undefined)
  const by = setting('debugger.stepBy', z.enum(['line', 'instruction']), 'line')
  const stayWithProcess = setting('debugger.stayWithProcess', z.boolean(), false)
  const hexadecimal = setting('debugger.hexadecimal', z.boolean(), false)
  const watches = setting(() => `watches:${project.current?.id ?? ''}`, z.array(z.string()), [])
  /** The keys of the variables that are opened. */
  const unfolded = shallowRef<string[]>([])
  /** The process whose stack and variables are shown. Undefined for whatever has the CPU. */
  const process = ref<number>()
  const frame = ref(0)
  /** The line of the chosen frame, when that is not the one that runs next. */
  const frameLine = shallowRef<SourceLine>()
  const context = computed<DebugContext>(() => ({ process: process.value, frame: frame.value }))

  watch([process, (): unknown => machine.status?.cycles, (): unknown => machine.generation], () => {
    frame.value = 0
    frameLine.value = undefined
  })
  watch(
    () => project.current,
    () => (process.value = undefined),
  )

  function chooseFrame(index: number, source: SourceLine | undefined): void {
    frame.value = index
    frameLine.value = index > 0 || process.value !== undefined ? source : undefined
    const place = source && asShown(source)
    if (place) useEditor().reveal(place, false)
  }

  function addWatch(expression: string): void {
    if (expression && !watches.value.includes(expression))
      watches.value = [...watches.value, expression]
  }

  function removeWatch(expression: string): void {
    watches.value = watches.value.filter((other) => other !== expression)
  }

  function toggleUnfolded(key: string): void {
    const others = unfolded.value.filter((other) => other !== key)
    unfolded.value = others.length < unfolded.value.length ? others : [...others, key]
  }

  return {
    unfolded,
    toggleUnfolded,
    status,
    inPast,
    by,
    stayWithProcess,
    hexadecimal,
    watches,
    process,
    frame,
    frameLine,
    context,
    chooseFrame,
    addWatch,
    removeWatch,
  }
})
