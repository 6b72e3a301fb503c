/** The rows of the Processes panel. */
import { callStack } from '../../debugger/call-stack'
import { isHiddenFile } from '../../debugger/code-map'
import { processThread, threadFromTable } from '../../debugger/switched-out'
import { type Thread } from '../../debugger/thread'
import type { Loaded, Session } from '../session'
import { codePlaceOf, type CodePlace } from './code-place'
import { rosterOf, type Listed } from './roster'
import { entryField } from '../../processes/kernel/process-table'
import { Cause } from '../../machine/ledger'
import { ENDED } from '../../processes/waits'
import { inKernel } from '../../machine/contract'

export interface ProcessRow extends Listed {
  /** `interrupted` while the kernel works on the CPU that this process had last. */
  cpu: 'running' | 'interrupted' | 'out'
  /** As the kernel's table has it, by the name of its enumerator. */
  status?: string
  /** What it is blocked on, where that says more than its status. */
  waitsFor?: string
  /** Where it will go on. */
  pc?: number
  /** Of the PC, or within the C library, of the program's own call into it. */
  place?: CodePlace
  console?: number
}

export interface Processes {
  cycles: number
  timerPeriod: number
  rows: ProcessRow[]
}

export function processesOf(session: Session): Processes {
  const loaded = session.require()
  const { machine } = loaded
  const rows = rosterOf(loaded).map((process): ProcessRow => {
    const thread = threadOf(loaded, process)
    const frames = thread ? callStack(thread) : []
    const own = frames.find(({ source }) => source && !isHiddenFile(source.file)) ?? frames[0]
    const current = inKernel(machine) ? 'interrupted' : 'running'
    return {
      ...process,
      cpu: process.id === machine.process ? current : 'out',
      status: statusOf(loaded, process.entry),
      waitsFor: waitsFor(loaded, process),
      pc: thread?.pc,
      place: own && codePlaceOf(own),
      console: consoleOf(loaded, process),
    }
  })
  return { cycles: machine.cycles, timerPeriod: machine.config.timerPeriod, rows }
}

function statusOf({ machine }: Loaded, entry: number): string | undefined {
  const { table } = machine.processes.kernel
  const value = entryField(machine.memory, table, entry, 'state')
  if (value === undefined) return undefined
  return table?.states.get(value) ?? `${table?.fields.state?.name} = ${value}`
}

function waitsFor(loaded: Loaded, { id, entry }: Listed): string | undefined {
  const reason = loaded.machine.processes.roster.process(id)?.waitsFor
  return reason && reason !== ENDED && reason !== statusOf(loaded, entry) ? reason : undefined
}

function consoleOf({ machine }: Loaded, { id, entry }: Listed): number | undefined {
  const { kernel, roster, programs } = machine.processes
  if (id === roster.idle) return undefined
  const inTable =
    machine.process >= 0 ? entryField(machine.memory, kernel.table, entry, 'console') : undefined
  const linked = programs.units[roster.process(id)?.program ?? id]?.console
  return inTable ?? linked ?? (machine.config.consoles === 1 ? 0 : undefined)
}

/** A process goes on where it was interrupted. After a request, only the kernel's table says where. */
function threadOf({ machine }: Loaded, { id }: Listed): Thread | undefined {
  const hasAsked =
    id !== machine.process && machine.processes.roster.threadOf(id)?.cause === Cause.service
  return (hasAsked ? threadFromTable(machine, id) : undefined) ?? processThread(machine, id)
}
