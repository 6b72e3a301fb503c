/** The rows of the CPU time table, and the tables that are exported. */
import { KERNEL_CAUSES } from '@sim/machine/contract'
import type { CpuTime, ProcessTime } from '@sim/emulator/charts/cpu-time'
import { counted } from '@sim/source/format'
import { sum } from '@sim/source/sum'
import type { Table } from '../export/csv'
import { compact, percent } from '../figures'
import { causeOwner, processOwner } from '../owners'
import type { Stack } from './stacks'

export interface Account extends Partial<Pick<ProcessTime, 'switches' | 'waits' | 'response'>> {
  /** The same in two runs of one project. */
  key: string
  kind: 'process' | 'kernel' | 'cause'
  name: string
  token: string
  cycles: number
  share: number
}

/** The processes, the kernel as a whole, then each cause that the run has met. */
export function accountsOf(run: CpuTime): Account[] {
  const rows: Omit<Account, 'share' | 'key'>[] = [
    ...run.processes.map((each) => ({ ...each, ...processOwner(each), kind: 'process' as const })),
    { kind: 'kernel', name: 'Kernel', token: '--kernel', cycles: kernelCyclesOf(run) },
    ...KERNEL_CAUSES.filter((cause) => run.kernelCycles[cause] > 0).map((cause) => ({
      ...causeOwner(cause),
      kind: 'cause' as const,
      cycles: run.kernelCycles[cause],
    })),
  ]
  return rows.map((row, index) => ({
    ...row,
    key: `${row.kind} ${row.kind === 'process' ? index : row.name}`,
    share: row.cycles / run.cycles || 0,
  }))
}

function kernelCyclesOf(run: CpuTime): number {
  return sum(Object.values(run.kernelCycles))
}

/** What tells one scheduler's run from another's: `kernel 1.9% · mean turn 2 ticks` */
export function summaryOf(run: CpuTime): string {
  const parts = [`kernel ${percent(kernelCyclesOf(run) / run.cycles)}`]
  const switches = sum(run.processes.map((process) => process.switches))
  if (switches > 1 && run.ticks > 0) {
    const ticks = run.cycles / switches / run.timerPeriod
    const shown = compact(ticks < 1 ? Number(ticks.toPrecision(2)) : Number(ticks.toFixed(1)))
    parts.push(`mean turn ${shown} ${shown === '1' ? 'tick' : 'ticks'}`)
  }
  if (run.lostTicks > 0) parts.push(`${counted(run.lostTicks, 'tick')} lost`)
  return parts.join(' · ')
}

export function totalsTable(run: CpuTime, pinned: CpuTime | undefined): Table {
  const rowsOf = (title: string, each: CpuTime): Table['rows'] =>
    accountsOf(each).map(({ kind, name, cycles, share, switches, waits, response }) => [
      title,
      kind === 'cause' ? `Kernel: ${name.toLowerCase()}` : name,
      cycles,
      asPercent(share),
      switches ?? '',
      waits?.longest.cycles ?? '',
      waits?.longestReady.cycles ?? '',
      response?.keys ?? '',
      response ? Math.round(response.meanCycles) : '',
      response?.longestCycles ?? '',
    ])
  return {
    columns: [
      ...['Run', 'Name', 'Cycles', 'Share (%)', 'Switches'],
      ...['Longest wait (cycles)', 'Longest wait after an interrupt (cycles)'],
      ...['Keys echoed', 'Mean key to echo (cycles)', 'Longest key to echo (cycles)'],
    ],
    rows: [...rowsOf('current', run), ...(pinned ? rowsOf('pinned', pinned) : [])],
  }
}

export function stackTable({ unit, times, bands }: Stack): Table {
  return {
    columns: ['Cycle', ...bands.map(({ name }) => `${name} (${unit === 'share' ? '%' : unit})`)],
    rows: times.map((time, at) => [
      time,
      ...bands.map(({ values }) => (unit === 'share' ? asPercent(values[at]) : values[at])),
    ]),
  }
}

function asPercent(share: number): number {
  return Number((100 * share).toFixed(3))
}
