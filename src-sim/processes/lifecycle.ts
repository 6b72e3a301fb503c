/** Keeps the records in step as threads begin, and as the kernel gives its entries to others. */
import { SAVED_REGISTER_COUNT } from '../isa/architecture'
import type { Core } from '../machine/core'
import { Cause } from '../machine/ledger'
import type { Contradictions } from './contradictions'
import type { Arrival } from './identify'
import { entryNamedBy, type KernelDescription } from './kernel/description'
import { entryField } from './kernel/process-table'
import { NONE, type ProcessRecord, type ThreadRecord } from './records'
import type { Roster } from './roster'
import type { Waits } from './waits'

export class Lifecycle {
  constructor(
    private readonly core: Core,
    private readonly memory: Uint32Array,
    private readonly kernel: KernelDescription,
    private readonly roster: Roster,
    private readonly waits: Waits,
    private readonly contradictions: Contradictions,
  ) {}

  /** A process's first thread, or a further one. */
  begin(process: ProcessRecord, { key, origin }: Arrival): ThreadRecord {
    const { roster } = this
    const rival = roster.threads.find(
      (each) => key !== NONE && each.key === key && each.process !== process.id && !each.ended,
    )
    const thread = this.restart(roster.addThread(process))
    roster.setOrigin(thread, origin)
    if (process.thread === NONE) {
      process.firstKey = key
      process.thread = thread.id
    }
    // The kernel gives an entry to a new process once the old one has asked to end, or has faulted.
    const former = rival && roster.process(rival.process)!
    const isStale =
      rival &&
      former?.role === 'program' &&
      rival.cause !== Cause.service &&
      rival.cause !== Cause.fault
    if (isStale && !this.contradictions.acceptsKey(process, key)) return thread
    if (former && process.role === 'program') this.retire(former)
    if (process.role !== 'stray') this.setKey(thread, process, key)
    return thread
  }

  restart(thread: ThreadRecord): ThreadRecord {
    thread.startPc = this.core.pc
    thread.startRegisters = this.core.registers.slice(0, SAVED_REGISTER_COUNT)
    return thread
  }

  setKey(thread: ThreadRecord, process: ProcessRecord, key: number): void {
    const { table } = this.kernel
    const entry = entryNamedBy(this.kernel, key) ?? NONE
    thread.key = key
    process.entry = entry >= 0 && entry < (table?.length ?? Infinity) ? entry : NONE
    if (process.pid === NONE) process.pid = this.pidAt(key)
  }

  private pidAt(key: number): number {
    const entry = entryNamedBy(this.kernel, key) ?? NONE
    return entryField(this.memory, this.kernel.table, entry, 'pid') ?? NONE
  }

  /** An entry with another pid has been given to another process. */
  endIfReplaced(key: number): void {
    const pid = this.pidAt(key)
    const entry = entryNamedBy(this.kernel, key)
    const former = this.roster.processes.find((each) => each.entry === entry && each.pid !== pid)
    const moved = this.roster.processes.some((each) => each.pid === pid)
    if (former && pid !== NONE && !moved) this.retire(former)
  }

  private retire(process: ProcessRecord): void {
    this.waits.end(process)
    process.entry = NONE
  }
}
