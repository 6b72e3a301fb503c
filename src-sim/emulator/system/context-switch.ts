/** What the Context switch panel draws. */
import { SHORT_REPLAY_CYCLES } from '../../debugger/history'
import { registersAddress, registersAt } from '../../processes/kernel/process-table'
import { finish, type Task } from '../../machine/task'
import { SAVED_REGISTER_COUNT } from '../../isa/architecture'
import type { KernelCause } from '../../machine/contract'
import type { Loaded, Session } from '../session'
import { isSlowOrStill } from './machine-view'
import { canFollowStay, knownStay, presentStay } from './present-stay'
import { canSwitch, rosterOf, type Listed, type Named } from './roster'
import { originAtEntry, type Holder, type Origin, type Stay } from './state-moves'
import { sorterFor, stagesOf, type Stage } from './switch-stages'

export interface Cell {
  value: number
  origin?: Origin
  /** The cycle at which one of this stay's four copies put it here. */
  copiedAt?: number
}

export interface Column {
  holder: Holder
  /** As the kernel names it: `UserMState`, `ProcTable[1]`. */
  title: string
  /** R0 to R30. */
  cells: Cell[]
}

export interface ContextSwitch {
  cycles: number
  /** The CPU, then whichever of the save area and the table's entries the kernel has. */
  columns: Column[]
  /** By entry. */
  processes: (Named | undefined)[]
  /** The entry of the process that runs, or that the kernel interrupted. -1 before any has run. */
  current: number
  /** In kernel mode. */
  cause?: KernelCause
  /** The entry of the process that this stay will return to, where that is known. */
  next?: number
  /** Absent unless this stay has been followed. */
  stages?: Stage[]
  /** The kernel has a table of several processes to switch between. */
  switches: boolean
}

export function contextSwitchOf(session: Session): ContextSwitch {
  const loaded = session.require()
  const { machine } = loaded
  const roster = rosterOf(loaded)
  const current = machine.processes.roster.entryOf(machine.process)
  const columns = columnsOf(loaded, roster, current)
  const stay = isSlowOrStill(session) ? stayForView(session) : undefined
  if (stay) markMoves(columns, stay, machine.cycles)
  // Until the stay has been followed, any word that it writes may already be another's.
  const unsure =
    machine.kernelStay && !stay
      ? columns.filter(({ holder }) => typeof holder !== 'number' || holder === current)
      : []
  for (const { cells } of unsure) for (const cell of cells) cell.origin = undefined

  const processes: ContextSwitch['processes'] = []
  for (const { entry, id, name } of roster) if (entry >= 0) processes[entry] = { id, name }
  return {
    cycles: machine.cycles,
    columns,
    processes,
    current,
    cause: machine.kernelStay?.cause,
    next: stay?.end && machine.processes.roster.entryOf(stay.end.process),
    stages: stay && stagesOf(stay, machine.cycles),
    switches: canSwitch(loaded),
  }
}

function markMoves(columns: Column[], stay: Stay, present: number): void {
  const kindOf = sorterFor(stay)
  for (const move of stay.moves) {
    const cell = columns.find(({ holder }) => holder === move.to)?.cells[move.register]
    if (!cell || move.cycle > present) continue
    cell.origin = move.origin
    cell.copiedAt = kindOf(move) && move.cycle
  }
}

function columnsOf({ machine }: Loaded, roster: Listed[], current: number): Column[] {
  const { saveArea, table } = machine.processes.kernel
  const column = (holder: Holder, title: string, words: number[]): Column => ({
    holder,
    title,
    cells: words.map((value, at) => ({ value, origin: originAtEntry(holder, at, current) })),
  })
  const registers = Array.from({ length: SAVED_REGISTER_COUNT }, (_, at) => machine.register(at))
  const columns = [column('cpu', 'CPU', registers)]
  if (saveArea)
    columns.push(column('saveArea', saveArea.name, registersAt(machine.memory, saveArea.address)))
  for (let entry = 0; table && entry < table.length; entry++) {
    if (roster.length > 1 && !roster.some((process) => process.entry === entry)) continue
    const words = registersAt(machine.memory, registersAddress(table, entry))
    columns.push(column(entry, `${table.name}[${entry}]`, words))
  }
  return columns
}

/** Undefined in user mode, and while a long replay is on its way to the start of the stay. */
function stayForView(session: Session): Stay | undefined {
  const loaded = session.require()
  const start = (loaded.machine.kernelStay?.since ?? 1) - 1
  const isNear = Math.min(start, loaded.history.distanceTo(start)) <= SHORT_REPLAY_CYCLES
  if (isNear || knownStay(loaded)) return finish(presentStay(loaded))
  if (!session.running && canFollowStay(loaded)) session.whilePaused(followInBackground(loaded))
  return undefined
}

function* followInBackground(loaded: Loaded): Task {
  yield* presentStay(loaded)
}
