/** The rows of the Processes panel. */
import { callStack } from '../../debugger/call-stack'
import { isHiddenFile } from '../../debugger/code-map'
import { processThread, threadFromTable } from '../../debugger/switched-out'
import { inKernel, liveThread, type Thread } from '../../debugger/thread'
import type { Loaded, Session } from '../session'
import { codePlaceOf, type CodePlace } from './code-place'
import { isUnhurried } from './machine-view'
import { controlBlockField, rosterOf, type Listed } from './roster'

const STATUS_NAME = /^(status|state)$/i
const CONSOLE_NAME = /^(console|tty|dpynum)$/i

export interface ProcessRow extends Listed {
  /** `interrupted` while the kernel works on the CPU that this process had last. */
  cpu: 'running' | 'interrupted' | 'out'
  /** As the kernel's table has it, by the name of its enumerator. */
  status?: string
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
    const thread = threadOf(loaded, process, isUnhurried(session))
    const frames = thread ? callStack(thread) : []
    const own = frames.find(({ source }) => source && !isHiddenFile(source.file)) ?? frames[0]
    const current = inKernel(machine) ? 'interrupted' : 'running'
    return {
      ...process,
      cpu: process.id === machine.process ? current : 'out',
      status: statusOf(loaded, process.entry),
      pc: thread?.pc,
      place: own && codePlaceOf(own),
      console: consoleOf(loaded, process),
    }
  })
  return { cycles: machine.cycles, timerPeriod: machine.config.timerPeriod, rows }
}

function statusOf(loaded: Loaded, entry: number): string | undefined {
  const { types } = loaded.program.debug.units[0]
  const field =
    controlBlockField(loaded, entry, ({ name }) => STATUS_NAME.test(name)) ??
    controlBlockField(loaded, entry, ({ type }) => types[type].kind === 'enum')
  if (!field) return undefined
  const type = types[field.member.type]
  const value = field.value | 0
  const named = type.kind === 'enum' ? type.values.find((each) => each.value === value) : undefined
  return named?.name ?? `${field.member.name} = ${value}`
}

function consoleOf(loaded: Loaded, { entry, name }: Listed): number | undefined {
  if (name === 'idle') return undefined
  const field = controlBlockField(loaded, entry, (member) => CONSOLE_NAME.test(member.name))
  const { debug, config } = loaded.program
  const booted = loaded.machine.process >= 0
  const linked = debug.units.at(entry + 1)?.console ?? (config.consoles === 1 ? 0 : undefined)
  return field && booted ? field.value : linked
}

/** The emulator's own record is right even in the middle of a switch, but takes a replay to find. */
function threadOf(loaded: Loaded, { id, entry }: Listed, unhurried: boolean): Thread | undefined {
  const { machine, program, target } = loaded
  const current = id === machine.process
  if (current && !inKernel(machine)) return liveThread(machine, program.debug)
  const inTable = threadFromTable(machine, program, id, entry)
  const departure = unhurried && (current || !inTable) ? target.departures.nearby(id) : undefined
  return departure ? processThread(machine, program, id, departure) : inTable
}
