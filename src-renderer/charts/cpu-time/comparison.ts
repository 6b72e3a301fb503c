import type { CpuTime } from '@sim/emulator/charts/cpu-time'
import { roundStep } from '../figures'
import type { Limits } from './stack-plot'
import { CHART_TITLES, peakOf, stackOf, type ChartKind, type Stack } from './stacks'

export interface Chart {
  stack: Stack
  limits: Limits
  label: string
  caption?: string
  /** Its bands have their names beside them. Of two charts in a row, only the last needs that. */
  named: boolean
}

/** One chart, or the pinned run's and this run's side by side. Their shares have one scale. */
export function chartsOf(
  kind: ChartKind,
  run: CpuTime,
  pinned: CpuTime | undefined,
  titled: boolean,
): Chart[] {
  const runs = pinned ? [pinned, run] : [run]
  const stacks = runs.map((each) => stackOf(each, kind))
  const topShare = kind === 'overhead' ? Math.min(1, axisEnd(Math.max(...stacks.map(peakOf)))) : 1
  return runs.map((each, index) => {
    const which = pinned && (each === pinned ? 'Pinned' : 'This run')
    const x = kind === 'cumulative' ? axisEnd(each.cycles) : each.cycles
    return {
      stack: stacks[index],
      limits: { x, y: kind === 'cumulative' ? x : topShare },
      named: each === run,
      label: [CHART_TITLES[kind], which].filter(Boolean).join(', '),
      caption: [titled && CHART_TITLES[kind], which].filter(Boolean).join(' · ') || undefined,
    }
  })
}

/** An axis grows in steps, so that between them it is the chart that is seen to grow. */
function axisEnd(value: number): number {
  const step = roundStep(value / 6)
  return Math.ceil(value / step) * step
}
