import { defineStore } from 'pinia'
import { computed, shallowReactive, watch } from 'vue'
import { useView } from '../platform/emulator'
import { useMachine } from '../state/machine'

/** Which consoles have printed while they were out of sight. */
export const useUnread = defineStore('unread', () => {
  const machine = useMachine()
  const written = useView('consolesWritten')
  const shown = shallowReactive(new Set<number>())
  /** How much of each console's output the user has had before them. */
  const seen = shallowReactive(new Map<number, number>())

  watch(
    () => machine.generation,
    () => seen.clear(),
    { flush: 'sync' },
  )
  watch([written, (): unknown => [...shown, machine.generation]], () =>
    written.value?.forEach((count, index) => {
      // Going back in time takes output away, and it is new again when it returns.
      if (shown.has(index) || count < (seen.get(index) ?? 0)) seen.set(index, count)
    }),
  )

  function has(index: number): boolean {
    return !shown.has(index) && (written.value?.[index] ?? 0) > (seen.get(index) ?? 0)
  }

  const any = computed(() => written.value?.some((_, index) => has(index)) ?? false)
  return { shown, has, any }
})
