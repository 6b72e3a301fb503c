/** The CPU time panel's three charts, each a stack of bands over the whole run. */
import { KERNEL_CAUSES } from '@sim/machine/contract'
import type { CpuTime } from '@sim/emulator/charts/cpu-time'
import { sum } from '@sim/source/sum'
import { causeOwner, processOwner, type Owner } from '../owners'

export const CHART_KINDS = ['cumulative', 'share', 'overhead'] as const
export type ChartKind = (typeof CHART_KINDS)[number]

export const CHART_TITLES: Record<ChartKind, string> = {
  cumulative: 'Cumulative',
  share: 'Share over time',
  overhead: 'Kernel overhead',
}

export interface Band {
  name: string
  token: string
  /** One for each time of its stack. */
  values: number[]
}

export interface Stack {
  unit: 'cycles' | 'share'
  times: number[]
  /** From the top down, in the order of the table. */
  bands: Band[]
}

/** Shares are averaged over a round each way, or each turn would be a stripe of 100%. In buckets: */
const REACH = { least: 4, most: 24 }

export function kernelOwners(run: CpuTime): Owner[] {
  return KERNEL_CAUSES.filter((cause) => run.kernelCycles[cause] > 0).map(causeOwner)
}

export function stackOf(run: CpuTime, kind: ChartKind): Stack {
  const { edges, amounts } = run.history
  const bandOf = ({ name, token, counter }: Owner): Band => ({
    name,
    token,
    values: [...amounts[counter]],
  })
  const causes = kernelOwners(run).map(bandOf)
  const kernel = {
    name: 'Kernel',
    token: '--kernel',
    values: edges.slice(1).map((_, bucket) => sum(causes.map((cause) => cause.values[bucket]))),
  }
  const bands =
    kind === 'overhead' ? causes : [...run.processes.map(processOwner).map(bandOf), kernel]
  const convert = kind === 'cumulative' ? accumulate : sharesIn(run)
  return {
    unit: kind === 'cumulative' ? 'cycles' : 'share',
    times: edges,
    bands: bands.map((band) => ({ ...band, values: convert(band.values) })),
  }
}

/** The greatest height of the bands together. */
export function peakOf({ times, bands }: Stack): number {
  return Math.max(...times.map((_, at) => sum(bands.map((band) => band.values[at]))))
}

function accumulate(amounts: number[]): number[] {
  let total = 0
  return [0, ...amounts.map((amount) => (total += amount))]
}

/** The share at each edge: a mean of the buckets around it, the nearer ones weighing more. */
function sharesIn(run: CpuTime): (amounts: number[]) => number[] {
  const { edges } = run.history
  const switches = sum(run.processes.map((process) => process.switches))
  const turn = switches > 1 ? Math.max(run.cycles / switches, run.timerPeriod) : run.timerPeriod
  const round = turn * Math.max(1, run.processes.length)
  const wanted = Math.round(round / (edges[1] - edges[0]))
  const reach = Math.min(REACH.most, Math.max(REACH.least, wanted))
  // Half a window would favour whoever ran first or last, so the ends take the nearest whole one.
  const margin = Math.min(reach, Math.floor((edges.length - 1) / 2))
  const smooth = (amounts: number[]): number[] =>
    edges.map((_, at) => {
      const edge = Math.min(Math.max(at, margin), edges.length - 1 - margin)
      let total = 0
      for (let away = 0; away < reach; away++) {
        total += (reach - away) * ((amounts[edge + away] ?? 0) + (amounts[edge - away - 1] ?? 0))
      }
      return total
    })
  const widths = smooth(edges.slice(1).map((edge, bucket) => edge - edges[bucket]))
  return (amounts) => smooth(amounts).map((amount, edge) => amount / widths[edge])
}
