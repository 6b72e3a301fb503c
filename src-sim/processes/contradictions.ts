/** Notes where a return to user mode is at odds with the past, or with the kernel's variables. */
import { SP, TICKS_PER_SECOND, WORD_BYTES, XP } from '../isa/architecture'
import { KERNEL_CAUSES } from '../machine/contract'
import type { Core } from '../machine/core'
import type { Edge, Findings } from './findings'
import type { Arrival } from './identify'
import { entryNamedBy, isOutsideTable, type KernelDescription } from './kernel/description'
import { registersAddress } from './kernel/process-table'
import type { Programs } from './programs'
import { NONE, type ProcessRecord, type ThreadRecord } from './records'
import { differenceIn } from './resumption'
import type { Roster } from './roster'

/** A service may leave results in R0 and R1. */
const LAST_RESULT_REGISTER = 1
/** A wait that is over is reported only if it was this long. */
export const LONG_PAST_WAIT_TICKS = 10 * TICKS_PER_SECOND

export class Contradictions {
  constructor(
    private readonly core: Core,
    private readonly kernel: KernelDescription,
    private readonly programs: Programs,
    private readonly roster: Roster,
    private readonly findings: Findings,
  ) {}

  /** `thread` is still as it left. */
  noteLostState(thread: ThreadRecord, before: Edge, after: Edge): void {
    // One that was sent back to repeat a request may be interrupted first, and answered meanwhile.
    const cause = thread.service === NONE ? KERNEL_CAUSES[thread.cause] : 'service'
    // What follows a fault is the kernel's choice.
    if (cause === 'fault') return
    const absence = { cause, before, after }
    const { slip, changed } = differenceIn(this.programs.program.debug, absence)
    const cycle = after.cycle
    if (slip === 0) {
      // Only a kernel that saves every register for a service can be held to keeping them.
      const kept =
        cause !== 'service' ? 0 : this.kernel.saveArea ? LAST_RESULT_REGISTER + 1 : Infinity
      if (changed.some((register) => register >= kept)) {
        this.findings.add({ kind: 'changed-register', cycle, ...absence })
      }
      return
    }
    // A kernel may mean to send a thread elsewhere: to a signal's handler, back, or to start again.
    const restarted = after.pc === thread.startPc
    const isMeant = restarted
      ? thread.survivedSwitch || cause !== 'timer'
      : cause === 'service' || this.programs.isLabelled(after.linkedPc)
    const isSlip = Math.abs(slip) <= 2 && changed.length === 0
    if (isSlip || !isMeant) this.findings.add({ kind: 'wrong-pc', cycle, ...absence })
  }

  /** A thread that is back in an address space other than the one that it left. */
  noteMove(thread: ThreadRecord, { space, origin, code }: Arrival): void {
    const { program } = this.roster.process(thread.process)!
    const owner = this.roster.threads.find(
      (each) => each.origin === origin && each.process !== thread.process && !each.ended,
    )
    const isOtherCode = program !== NONE && !code.includes(program)
    if (!isOtherCode && !(owner && space.kind === 'paged')) return
    const finding = { cycle: this.core.cycles, process: thread.process }
    const other =
      space.kind === 'physical' ? NONE : (owner?.process ?? Math.max(NONE, code[0] ?? NONE))
    this.findings.add({ kind: 'wrong-space', ...finding, owner: other })
  }

  /**
   * A thread runs under a key that is not its own. True if that is in order: the kernel has moved
   * it to another entry of its table, or the variable is not known to name the running process.
   */
  acceptsKey(process: ProcessRecord, key: number): boolean {
    const { current, table } = this.kernel
    if (process.role === 'idle' || current?.foundBy === 'shape') return true
    if (process.role === 'stray' && !isOutsideTable(this.kernel, key)) return false
    const entry = entryNamedBy(this.kernel, key) ?? NONE
    if (table && this.isMove(process, entry)) return true
    this.findings.add({
      kind: 'wrong-current',
      cycle: this.core.cycles,
      since: this.core.ledger.settled + 1,
      process: process.id,
      key,
    })
    return false
  }

  /** The new entry holds the thread that runs, and the old one has been given to another. */
  private isMove(process: ProcessRecord, entry: number): boolean {
    const { table, xpLead } = this.kernel
    const { memory, registers, pc } = this.core
    const isInTable = (each: number): boolean => each >= 0 && each < table!.length
    if (!isInTable(entry) || !isInTable(process.entry)) return false
    const saved = (at: number, register: number): number =>
      memory[(registersAddress(table!, at) + register * WORD_BYTES) >>> 2]
    const holds = (at: number, itsPc: number, sp: number): boolean =>
      Math.abs(saved(at, XP) - xpLead - itsPc) <= WORD_BYTES && saved(at, SP) === sp
    const own = this.roster.threadOf(process.id)!
    const isStill =
      holds(process.entry, pc, registers[SP]) ||
      holds(process.entry, own.startPc, own.startRegisters[SP])
    return (
      holds(entry, pc, registers[SP]) &&
      !isStill &&
      (own.survivedSwitch || this.roster.processes.length > 1)
    )
  }
}
