import type { ProfileRange } from '@sim/emulator/profile/request'
import { useDocumentVisibility } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { z } from 'zod'
import { useCharts } from '../charts/store'
import { useView } from '../platform/emulator'
import { setting } from '../platform/settings'
import { useMachine } from '../state/machine'
import { ownerKey } from './rows'

export const EVERYONE = 'everyone'

export const useProfile = defineStore('profile', () => {
  const charts = useCharts()
  const machine = useMachine()
  const visibility = useDocumentVisibility()
  const isPanelShown = ref(false)
  const keepsGutter = ref(false)
  const range = ref<'automatic' | 'wholeRun' | 'timeline'>('automatic')
  /** The key of an owner, or EVERYONE. */
  const scope = ref(EVERYONE)
  /** The key of the row whose lines are shown. */
  const selected = ref<string>()

  /** The path to the box that fills the flame graph. */
  const zoom = shallowRef<string[]>([])

  const view = useView('profile', (): ProfileRange | null => {
    if (visibility.value !== 'visible' || !(isPanelShown.value || keepsGutter.value)) return null
    return range.value === 'timeline' ? (charts.stretch ?? 'automatic') : range.value
  })
  const profile = computed(() => view.value?.profile)
  const scoped = computed(() =>
    profile.value?.owners.find((each) => ownerKey(each) === scope.value),
  )
  const owners = computed(() => (scoped.value ? [scoped.value] : (profile.value?.owners ?? [])))

  watch(
    () => machine.generation,
    () => (range.value = 'automatic'),
  )

  watch(scope, () => (zoom.value = []))

  return {
    isPanelShown,
    keepsGutter,
    range,
    scope,
    selected,
    zoom,
    layout: setting('profile.layout', z.enum(['table', 'flame']), 'table'),
    view,
    profile,
    owners,
  }
})
