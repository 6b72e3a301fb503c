import type { Stretch, TimelineRequest } from '@sim/emulator/charts/timeline-request'
import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import { z } from 'zod'
import { useMachine } from '../state/machine'
import { emulator } from '../platform/emulator'
import { setting } from '../platform/settings'
import { notifyFailure } from '../platform/notices'
import { CHART_KINDS } from './cpu-time/stacks'

export type TimelineWindow = Omit<TimelineRequest, 'pixels'>

/** What the user has chosen. It is here because a hidden panel is unmounted. */
export const useCharts = defineStore('charts', () => {
  const machine = useMachine()
  const window = shallowRef<TimelineWindow>({ span: 'usual' })
  /** The cycles that the timeline last showed of this machine. */
  const stretch = shallowRef<Stretch>()
  let seeks = 0

  watch(
    () => machine.generation,
    () => {
      window.value = { span: window.value.span === 'wholeRun' ? 'wholeRun' : 'usual' }
      stretch.value = undefined
    },
  )
  // The timeline goes back to following the present when the user runs, or steps out of its window.
  watch(
    () => machine.state,
    (state) => state === 'running' && seeks === 0 && (window.value = { span: window.value.span }),
  )
  watch(
    () => [machine.status?.cycles ?? 0, machine.state] as const,
    ([cycles, state], [cyclesBefore, stateBefore]) => {
      const stepped = cycles !== cyclesBefore && state !== 'running' && stateBefore !== 'running'
      const { from, span } = window.value
      if (!stepped || seeks > 0 || from === undefined || typeof span !== 'number') return
      if (cycles < from || cycles > from + span) window.value = { span }
    },
  )

  /** The machine passes through other cycles on its way, and the window must not follow it. */
  function goToCycle(cycle: number): void {
    seeks++
    void emulator
      .call('goToCycle', cycle)
      .catch(notifyFailure)
      .finally(() => seeks--)
  }

  return {
    goToCycle,
    chart: setting('charts.chart', z.enum(CHART_KINDS), 'cumulative'),
    chartAsTable: ref(false),
    timelineAsTable: ref(false),
    window,
    stretch,
  }
})
