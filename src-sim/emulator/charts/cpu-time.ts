/** The figures of the CPU time panel. */
import type { Accounts } from '../../machine/contract'
import { FIRST_PROCESS } from '../../trace/counters'
import { NO_PROCESS, type EchoTimes } from '../../trace/echoes'
import { responseOf, type Response } from '../../trace/measures'
import type { Buckets } from '../../trace/queries'
import type { Waits } from '../../trace/tally'
import type { Loaded } from '../session'

const HISTORY_BUCKETS = 256

export interface ProcessTime {
  id: number
  name: string
  cycles: number
  switches: number
  /** Absent for the idle process, which is never kept waiting. */
  waits?: Waits
  /** From a key to its echo. */
  response?: Response
}

export interface CpuTime {
  name: string
  cycles: number
  timerPeriod: number
  processes: ProcessTime[]
  kernelCycles: Accounts['kernelCycles']
  ticks: number
  lostTicks: number
  /** From reset to the present, with a row for every process. */
  history: Buckets
}

export function cpuTimeOf(loaded: Loaded): CpuTime {
  const { program, machine, trace } = loaded
  const measures = trace.measures()
  const { processes, kernelCycles, ticks, missedTicks } = machine.accounts()
  const history = trace.buckets(0, trace.present, HISTORY_BUCKETS)
  const lastId = Math.max(-1, ...processes.map((process) => process.id))
  while (history.amounts.length <= FIRST_PROCESS + lastId) {
    history.amounts.push(new Float64Array(history.edges.length - 1))
  }
  return {
    name: program.name,
    cycles: machine.cycles,
    timerPeriod: machine.config.timerPeriod,
    processes: processes.map(({ id, name, userCycles, switches }) => ({
      id,
      name,
      cycles: userCycles,
      switches,
      waits: id === machine.processes.roster.idle ? undefined : measures.waits(id),
      response: responseFor(loaded, id),
    })),
    kernelCycles,
    ticks,
    lostTicks: missedTicks,
    history,
  }
}

/** What an interrupt handler echoes counts for the first process of that console. */
function responseFor({ program, trace }: Loaded, process: number): Response | undefined {
  const programs = program.debug.units.filter((unit) => unit.kind !== 'kernel')
  const firstProcessOf = (console: number): number =>
    Math.max(
      0,
      programs.findIndex((unit) => unit.console === console),
    )
  const ownerOf = (times: EchoTimes): number =>
    times.process === NO_PROCESS ? firstProcessOf(times.console) : times.process
  return responseOf(trace.echoTimes().filter((times) => ownerOf(times) === process))
}
