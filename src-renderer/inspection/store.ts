import type { MemoryPlace } from '@sim/emulator/inspection/memory'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { z } from 'zod'
import { emulator } from '../platform/emulator'
import { setting } from '../platform/settings'
import { useProject } from '../state/project'
import { useLayout } from '../state/layout'

const START: MemoryPlace = { address: 0 }

export const useInspection = defineStore('inspection', () => {
  const project = useProject()
  const radix = setting('registers.radix', z.enum(['hex', 'decimal']), 'hex')
  /** The first word that the memory panel shows. */
  const memoryAt = shallowRef<MemoryPlace | 'stack'>(START)

  async function showInMemory(expression: string, process?: number): Promise<void> {
    memoryAt.value = await emulator.call('locate', { expression, process })
    useLayout().showPanel('memory')
  }

  watch(
    () => project.current,
    () => (memoryAt.value = START),
  )

  return { radix, memoryAt, showInMemory }
})
