import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { useMachine } from '../state/machine'
import { useView } from '../platform/emulator'

export const useSystem = defineStore('system', () => {
  const machine = useMachine()
  const checkoff = useView('checkoff')
  const dumps = useView('coreDumps')
  /** The process whose core dump is open. */
  const openedDump = shallowRef<number>()
  /** By process: the count of the last dump that the user opened or waved away. */
  const seenDumps = shallowRef<Record<number, number>>({})
  const unseenDumps = computed(
    () => dumps.value?.filter(({ process, count }) => seenDumps.value[process.id] !== count) ?? [],
  )

  /** A program that is still going may yet pass. */
  const checkoffVerdict = computed(() => {
    if (!checkoff.value) return undefined
    if (checkoff.value.passed) return 'passed'
    return machine.state === 'halted' || machine.state === 'faulted' ? 'failed' : 'pending'
  })

  function markSeen(process: number): void {
    const dump = dumps.value?.find((each) => each.process.id === process)
    if (dump) seenDumps.value = { ...seenDumps.value, [process]: dump.count }
  }

  function openDump(process: number): void {
    markSeen(process)
    openedDump.value = process
  }

  watch(
    () => machine.generation,
    () => {
      seenDumps.value = {}
      openedDump.value = undefined
    },
  )

  return { checkoff, checkoffVerdict, dumps, unseenDumps, openedDump, markSeen, openDump }
})
