/** The threads and processes that the observer has met, with their ids, names and order. */
import { entryNamedBy, type KernelDescription } from './kernel/description'
import type { Programs } from './programs'
import {
  MAX_PROCESSES,
  MAX_THREADS,
  newProcess,
  newThread,
  NONE,
  type ProcessRecord,
  type ThreadRecord,
} from './records'

const LAST_PROCESS = MAX_PROCESSES - 1

export interface ProcessAccount {
  id: number
  name: string
  userCycles: number
  /** How often it was given the CPU when another process, or none, had it before. */
  switches: number
}

export class Roster {
  /** In the order in which they began. */
  threads: ThreadRecord[] = []
  processes: ProcessRecord[] = []
  /** Some threads have one page map or base, so only their frames may tell them apart. */
  sharesOrigins = false
  private byId: (ProcessRecord | undefined)[] = []

  constructor(
    private readonly programs: Programs,
    private readonly kernel: KernelDescription,
  ) {}

  /** The id of the idle process, where the project lists programs: one past them. */
  get idle(): number {
    return this.programs.units.length || NONE
  }

  process(id: number): ProcessRecord | undefined {
    return id < 0 ? undefined : this.byId[id]
  }

  /** The thread of a process that ran last. */
  threadOf(process: number): ThreadRecord | undefined {
    return this.threads[this.process(process)?.thread ?? NONE]
  }

  /** Its entry in the kernel's table. Until a variable says otherwise, that is taken to be its id. */
  entryOf(id: number): number {
    const process = this.process(id)
    if (process && process.firstKey !== NONE) return process.entry
    return process?.role === 'stray' ? NONE : id
  }

  replace(threads: ThreadRecord[], processes: ProcessRecord[]): void {
    this.threads = threads
    this.processes = processes
    this.byId = []
    for (const process of processes) this.byId[process.id] = process
    this.compareOrigins()
  }

  setOrigin(thread: ThreadRecord, origin: number): void {
    thread.origin = origin
    this.compareOrigins()
  }

  /**
   * The first process of a listed program has that program's index as its id. Another has its entry
   * in the kernel's table where that is free, so that `P1` is the process in entry 1.
   */
  addStarted(code: number[], key: number, mapped: boolean): ProcessRecord {
    const count = this.programs.units.length
    const entry = entryNamedBy(this.kernel, key) ?? NONE
    const isFree = (id: number): boolean => id >= 0 && id < MAX_PROCESSES && !this.byId[id]
    const byEntry = isFree(entry) && (count === 0 || (mapped && entry < count)) ? entry : undefined
    const equals = code.filter((program) => program >= 0)
    const own = equals.includes(byEntry ?? NONE) ? byEntry : equals.find(isFree)
    return this.add(own ?? byEntry ?? this.spareId(), 'program', own ?? equals[0] ?? NONE)
  }

  addForked(parent: ProcessRecord, key: number): ProcessRecord {
    const child =
      this.programs.units.length > 0
        ? this.add(this.spareId(), 'program', parent.program)
        : this.addStarted([], key, true)
    child.parent = parent.id
    return child
  }

  /** There is one of each. */
  special(role: 'idle' | 'stray'): ProcessRecord {
    const known = this.processes.find((process) => process.role === role)
    const id =
      role === 'idle' ? Math.min(this.idle, LAST_PROCESS) : this.spareId(this.kernel.table?.length)
    return known ?? this.add(id, role, NONE)
  }

  addThread(process: ProcessRecord): ThreadRecord {
    const { threads } = this
    const stalest = (a: ThreadRecord, b: ThreadRecord): ThreadRecord =>
      (+b.ended - +a.ended || a.leftAt - b.leftAt) > 0 ? b : a
    const id = threads.length < MAX_THREADS ? threads.length : threads.reduce(stalest).id
    const former = this.process(threads[id]?.process ?? NONE)
    if (former?.thread === id) former.thread = NONE
    return (threads[id] = newThread(id, process.id))
  }

  /** In table order, with the programs that have yet to start. */
  accounts(unsettled: (process: ProcessRecord) => number): ProcessAccount[] {
    const names = this.names()
    return [...names].flatMap(([id, name]) => {
      const process = this.process(id)
      const userCycles = process ? process.userCycles + unsettled(process) : 0
      if (process?.role === 'stray' && userCycles === 0) return []
      return { id, name, userCycles, switches: process?.switches ?? 0 }
    })
  }

  /** By id, in table order. */
  names(): Map<number, string> {
    const { units } = this.programs
    const inOrder = [...this.processes].sort((a, b) => a.id - b.id)
    if (units.length === 0) return this.numberedNames(inOrder)

    const execed = new Set(
      inOrder.filter(({ hasExeced }) => hasExeced).map(({ program }) => program),
    )
    const waiting = [...units.keys()].filter(
      (id) => id < MAX_PROCESSES && !this.byId[id] && !execed.has(id),
    )
    const uses = new Map<string, number>()
    const ids = [...inOrder.map(({ id }) => id), ...waiting].sort((a, b) => a - b)
    return new Map(
      ids.map((id) => {
        const {
          role = 'program',
          program = id,
          hasExeced = false,
          pid = NONE,
        } = this.byId[id] ?? {}
        const unit = units[id < units.length && !hasExeced ? id : program]
        const name = role === 'program' ? (unit?.name ?? `P${id}`) : role
        const earlier = uses.get(name) ?? 0
        uses.set(name, earlier + 1)
        if (earlier === 0) return [id, name]
        return [id, pid === NONE ? `${name} #${earlier + 1}` : `${name} (pid ${pid})`]
      }),
    )
  }

  /** Ids never change, so where they are not entries, the order is that of control blocks or spaces. */
  private numberedNames(byId: ProcessRecord[]): Map<number, string> {
    const real = byId.filter(({ role }) => role === 'program')
    const rank = (process: ProcessRecord): number =>
      process.firstKey === NONE ? (this.threadOf(process.id)?.origin ?? 0) : process.firstKey
    const hasEntries = real.every(
      ({ firstKey }) => entryNamedBy(this.kernel, firstKey) !== undefined,
    )
    const names = hasEntries
      ? real.map(({ id }) => [id, `P${id}`] as const)
      : real.sort((a, b) => rank(a) - rank(b)).map(({ id }, place) => [id, `P${place}`] as const)
    const others = byId.filter(({ role }) => role !== 'program')
    return new Map([...names, ...others.map(({ id, role }) => [id, role] as const)])
  }

  private compareOrigins(): void {
    const origins = this.threads.map(({ origin }) => origin).filter((origin) => origin !== 0)
    this.sharesOrigins = new Set(origins).size < origins.length
  }

  private spareId(lowest = 0): number {
    let id = Math.max(this.idle + 1, lowest)
    while (id < LAST_PROCESS && this.byId[id]) id++
    return Math.min(id, LAST_PROCESS)
  }

  private add(id: number, role: ProcessRecord['role'], program: number): ProcessRecord {
    const known = this.byId[id]
    if (known) return known
    const process = newProcess(id, role, program)
    this.processes.push(process)
    return (this.byId[id] = process)
  }
}
