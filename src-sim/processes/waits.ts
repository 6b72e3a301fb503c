/** Follows what each process waits for, from the kernel's states and from its service requests. */
import type { Core } from '../machine/core'
import { Cause } from '../machine/ledger'
import { kindOfState, type KernelDescription, type StateKind } from './kernel/description'
import { entryField } from './kernel/process-table'
import { NONE, type ProcessRecord, type SemaphoreRecord, type ThreadRecord } from './records'
import type { Roster } from './roster'
import { readField, variableAt } from './kernel/variables'
import { WORD_BYTES } from '../isa/architecture'

export const MAX_SEMAPHORES = 256
export const MAX_REASON_LENGTH = 40
/** What an observer is told of a process that has ended. */
export const ENDED = 'ended'

export class Waits {
  semaphores = new Map<number, SemaphoreRecord>()
  private readonly kinds: Map<number, StateKind>

  constructor(
    private readonly core: Core,
    private readonly memory: Uint32Array,
    private readonly kernel: KernelDescription,
    private readonly roster: Roster,
  ) {
    const states = kernel.table?.fields.state ? [...kernel.table.states] : []
    this.kinds = new Map(states.map(([value, name]) => [value, kindOfState(name)]))
  }

  /** What the kernel's table says of an entry now, if its states have names. */
  kindOfEntry(entry: number): StateKind | undefined {
    return this.kinds.get(entryField(this.memory, this.kernel.table, entry, 'state') ?? NaN)
  }

  /** Takes note of the states in the table. Called at every return to user mode. */
  readStates(): void {
    const { table } = this.kernel
    const field = table?.fields.state
    if (!field || this.kinds.size === 0) return
    for (const process of this.roster.processes) {
      if (process.entry < 0 || process.entry >= table.length) continue
      const state = readField(this.memory, table.address + process.entry * table.entryBytes, field)
      if (state === process.state || process.role !== 'program') continue
      process.state = state
      const kind = this.kinds.get(state) ?? 'ready'
      if (kind === 'ended') this.end(process)
      else if (kind === 'ready') this.setReady(process)
      else this.block(process, this.semaphoreAwaited(process) ?? table.states.get(state)!)
    }
  }

  /** Without states to read, a process waits for as long as a request of its own is unanswered. */
  lostCpu(process: ProcessRecord, thread: ThreadRecord): void {
    if (isReady(thread) || (this.kinds.size > 0 && process.entry !== NONE)) return
    const ready = this.roster.threads.some((each) => each.process === process.id && isReady(each))
    if (ready || process.role !== 'program') return
    const request = thread.service === NONE ? 'a fault' : `SVC(${thread.service})`
    this.block(process, this.semaphoreAwaited(process) ?? request)
  }

  setReady(process: ProcessRecord): void {
    if (process.readySince !== NONE) return
    process.readySince = this.core.cycles
    process.waitsFor = ''
    this.core.observer?.waits?.(this.core.cycles, process.id, undefined)
  }

  end(process: ProcessRecord): void {
    for (const thread of this.roster.threads) if (thread.process === process.id) thread.ended = true
    this.block(process, ENDED)
  }

  requested({ service, argument, process }: ThreadRecord): void {
    const semaphore = service === this.kernel.semaphores?.signal && this.semaphore(argument)
    if (!semaphore) return
    semaphore.isLock &&= semaphore.holder === process
    semaphore.holder = NONE
    semaphore.signalledAt = this.core.cycles
  }

  answered({ service, argument, process }: ThreadRecord): void {
    const semaphore = service === this.kernel.semaphores?.wait && this.semaphore(argument)
    if (!semaphore) return
    semaphore.isLock &&= semaphore.holder === NONE
    semaphore.holder = process
  }

  /** Some kernels number their semaphores, and others are given a variable's address. */
  semaphoreName(id: number): string {
    const variable = id >= MAX_SEMAPHORES && variableAt(this.kernel.variables, id)
    // A label may stand before a pointer to the count, but an array holds several.
    const isOne = variable && variable.bytes <= 2 * WORD_BYTES
    return `semaphore ${isOne ? `\`${variable.name}\`` : id}`
  }

  private block(process: ProcessRecord, reason: string): void {
    process.readySince = NONE
    process.waitsFor = reason.slice(0, MAX_REASON_LENGTH)
    this.core.observer?.waits?.(this.core.cycles, process.id, process.waitsFor)
  }

  private semaphoreAwaited(process: ProcessRecord): string | undefined {
    const thread = this.roster.threadOf(process.id)
    const waits = thread && thread.service === this.kernel.semaphores?.wait
    return waits ? this.semaphoreName(thread.argument).replaceAll('`', '') : undefined
  }

  private semaphore(id: number): SemaphoreRecord | undefined {
    const { semaphores } = this
    if (!semaphores.has(id) && semaphores.size < MAX_SEMAPHORES) {
      semaphores.set(id, { id, holder: NONE, signalledAt: 0, isLock: true })
    }
    return semaphores.get(id)
  }
}

function isReady({ service, cause }: ThreadRecord): boolean {
  return service === NONE && cause !== Cause.fault
}
