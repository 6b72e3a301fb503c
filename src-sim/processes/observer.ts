/**
 * The one place that decides which thread and process run, and sees them start, fork, exec and end.
 * It goes by what the hardware holds at each edge of the kernel, and trusts no kernel to say.
 */
import {
  BP,
  SAVED_REGISTER_COUNT,
  SP,
  WORD_ADDRESS_MASK,
  WORD_BYTES,
  XP,
} from '../isa/architecture'
import { KERNEL_CAUSES, type AddressSpace, type Machine, type Monitor } from '../machine/contract'
import type { Core } from '../machine/core'
import { Cause } from '../machine/ledger'
import { mapAddress, mmuExtent, mmuOrigin, spaceSelectedBy, userMapping } from '../machine/mmu'
import type { Program } from '../project/program'
import { Contradictions, LONG_PAST_WAIT_TICKS } from './contradictions'
import { Findings, type Edge } from './findings'
import { goesOnExactly, identify, trapped, type Arrival, type Identity } from './identify'
import { readCurrent } from './kernel/current-process'
import { describeKernel, isOutsideTable, type KernelDescription } from './kernel/description'
import { registersAddress, registersAt } from './kernel/process-table'
import { Lifecycle } from './lifecycle'
import { Overruns } from './overruns'
import { Programs } from './programs'
import { NONE, type ProcessRecord, type ThreadRecord } from './records'
import { Requests } from './requests'
import { Roster, type ProcessAccount } from './roster'
import { Waits } from './waits'

const MAX_CALLERS = 8
/** Kinds of stay, for `Overruns`: the causes, then the services. */
const SERVICE_KINDS = 32 - KERNEL_CAUSES.length

export class ProcessObserver implements Monitor {
  readonly kernel: KernelDescription
  readonly programs: Programs
  readonly roster: Roster
  readonly findings = new Findings()
  readonly waits: Waits
  readonly requests: Requests
  readonly overruns: Overruns
  /** The thread that runs, or that ran last, and its process. */
  thread: ThreadRecord | undefined
  process: ProcessRecord | undefined
  /** The cycle of the last return to user mode, and of the last that changed processes. */
  resumedAt = 0
  switchedAt = 0
  /** In cycles: the longest that a process has had the CPU before another got it. */
  longestTurn = 0
  /** The cycle of the last keyboard interrupt, in which a kernel may suspend any process. */
  lastKeyAt = 0
  /** Called when a thread arrives in an address space other than the one before. */
  onNewSpace: (() => void) | undefined
  /** The CPU's R0 to R30. */
  private readonly registers: Int32Array
  private readonly contradictions: Contradictions
  private readonly lifecycle: Lifecycle

  constructor(
    private readonly core: Core,
    private readonly machine: Machine,
    program: Program,
  ) {
    const kernel = (this.kernel = describeKernel(program))
    this.registers = core.registers.subarray(0, SAVED_REGISTER_COUNT)
    this.programs = new Programs(program, machine)
    this.roster = new Roster(this.programs, kernel)
    this.waits = new Waits(core, machine.memory, kernel, this.roster)
    this.overruns = new Overruns(core, program, kernel, this.findings)
    this.contradictions = new Contradictions(
      core,
      kernel,
      this.programs,
      this.roster,
      this.findings,
    )
    this.requests = new Requests(core, kernel, this.waits)
    this.lifecycle = new Lifecycle(
      core,
      machine.memory,
      kernel,
      this.roster,
      this.waits,
      this.contradictions,
    )
  }

  accounts(): ProcessAccount[] {
    const running = this.core.inUserMode ? this.process : undefined
    return this.roster.accounts((each) =>
      each === running ? this.core.cycles - this.resumedAt : 0,
    )
  }

  spaceOf(thread: ThreadRecord): AddressSpace {
    return spaceSelectedBy(this.core, thread.origin, thread.extent)
  }

  /** A thread as it last left user mode. */
  departureOf(thread: ThreadRecord): Edge | undefined {
    if (thread.pc === NONE) return undefined
    return this.edge(thread, thread.leftAt, thread.pc, thread.registers, this.spaceOf(thread))
  }

  /** Whether a program has yet to run, and the entry of the same index is set up to start it. */
  awaitsStart(program: number): boolean {
    const { table, xpLead } = this.kernel
    const { roster } = this
    if (!table || program >= table.length || roster.process(program)) return false
    if (roster.processes.some(({ entry }) => entry === program)) return false
    const saved = registersAt(this.machine.memory, registersAddress(table, program))
    return saved[XP] === this.programs.units[program].origin + xpLead && saved.some(Boolean)
  }

  /** In user mode: the running thread as it is now. */
  running(thread = this.thread!): Edge {
    const { cycles, pc, registers } = this.core
    return this.edge(thread, cycles, pc, registers, this.machine.userSpace())
  }

  leftUser(cause: number, pc: number): void {
    const { core } = this
    const thread = this.thread!
    this.process!.userCycles += core.cycles - this.resumedAt
    thread.registers.set(this.registers)
    thread.pc = pc
    thread.cause = cause
    thread.leftAt = core.cycles + (trapped(thread) ? 0 : 1)
    if (thread.origin !== 0) thread.frame = this.frameOf(thread)
    if (cause === Cause.keyboard) this.lastKeyAt = thread.leftAt
    if (cause !== Cause.service) return this.overruns.beginStay(cause)
    this.process!.hasRequested = true
    this.requests.note(thread)
    this.overruns.beginStay(KERNEL_CAUSES.length + (thread.service % SERVICE_KINDS))
  }

  enteredUser(): number {
    const { core, kernel } = this
    const origin = mmuOrigin(core)
    const key = kernel.current ? readCurrent(this.machine.memory, kernel.current) : NONE
    this.overruns.stopWatching()
    this.waits.readStates()
    const thread = this.exactThread(origin, key) ?? this.inexactThread(origin, key)
    const process = this.roster.process(thread.process)!
    if (key !== thread.key && this.contradictions.acceptsKey(process, key)) {
      this.lifecycle.setKey(thread, process, key)
    }
    if (thread.service !== NONE && core.pc !== thread.pc) {
      this.waits.answered(thread)
      thread.service = NONE
    }
    if (process !== this.process) this.switchTo(process, thread)
    const isNewSpace = thread !== this.thread || thread.origin !== origin
    if (thread.origin !== origin) this.roster.setOrigin(thread, origin)
    thread.extent = mmuExtent(core)
    thread.ended = false
    process.thread = thread.id
    this.thread = thread
    this.resumedAt = core.cycles
    if (isNewSpace) this.onNewSpace?.()
    return process.id
  }

  lostTick(): void {
    const { core, findings } = this
    const { cause, settled } = core.ledger
    // Boot may take as long as it likes: no process is waiting yet.
    if (core.inUserMode || cause === Cause.boot || !findings.lacks('lost-ticks')) return
    const calls = [core.pc & WORD_ADDRESS_MASK]
    for (
      let base = core.registers[BP] >>> 2;
      calls.length < MAX_CALLERS && core.memory[base - 2] < 0;
    ) {
      calls.push((core.memory[base - 2] & WORD_ADDRESS_MASK) - WORD_BYTES)
      base = core.memory[base - 1] >>> 2
    }
    const [cycle, since] = [core.cycles + 1, settled + 1]
    findings.add({
      kind: 'lost-ticks',
      cycle,
      since,
      cause: KERNEL_CAUSES[cause],
      calls: calls.map((pc) => pc >>> 0),
    })
  }

  guardedStore(address: number): void {
    this.overruns.noteStore(address)
  }

  /** The thread that goes on just as it left, in the same space, when there is no doubt of it. */
  private exactThread(origin: number, key: number): ThreadRecord | undefined {
    const last = this.thread
    if (last && this.fitsExactly(last, origin, key)) return last
    let found: ThreadRecord | undefined
    for (const thread of this.roster.threads) {
      if (thread === last || !this.fitsExactly(thread, origin, key)) continue
      if (found) return undefined
      found = thread
    }
    if (found) found.survivedSwitch = true
    return found
  }

  private fitsExactly(thread: ThreadRecord, origin: number, key: number): boolean {
    if (thread.key !== key || thread.origin !== origin) return false
    if (!goesOnExactly(thread, this.core.pc, this.registers)) return false
    return !this.roster.sharesOrigins || this.keepsFrame(thread)
  }

  private inexactThread(origin: number, key: number): ThreadRecord {
    const { core, roster, programs } = this
    const { pc, registers } = core
    const space = this.machine.userSpace()
    const arrival: Arrival = {
      pc,
      registers,
      space,
      origin,
      key,
      keyIsOutside: isOutsideTable(this.kernel, key),
      code: programs.units.length > 0 ? programs.candidatesAt(pc, space) : [],
      followsRequest: this.requests.precedesPc(),
    }
    this.lifecycle.endIfReplaced(key)
    const identity = identify(
      {
        threads: roster.threads,
        last: this.thread,
        programs,
        processOf: (thread) => roster.process(thread.process)!,
        keepsFrame: (thread) => this.keepsFrame(thread),
        awaitsStart: (index) => this.awaitsStart(index),
        requester: () => roster.threads[this.requests.lastMaker()],
      },
      arrival,
    )
    return this.follow(identity, arrival)
  }

  private follow(identity: Identity, arrival: Arrival): ThreadRecord {
    const { roster, contradictions } = this
    const { code, key, pc } = arrival
    if (!('thread' in identity)) {
      if (identity.event === 'start') {
        const mapped = arrival.space.kind !== 'physical'
        return this.lifecycle.begin(roster.addStarted(code, key, mapped), arrival)
      }
      if (identity.event === 'stray')
        this.findings.add({
          kind: 'stray-jump',
          cycle: this.core.cycles,
          since: this.core.ledger.settled + 1,
          pc,
        })
      const process = roster.special(identity.event)
      return roster.threadOf(process.id) ?? this.lifecycle.begin(process, arrival)
    }

    const { event, thread } = identity
    const process = roster.process(thread.process)!
    if (event === 'fork') return this.lifecycle.begin(roster.addForked(process, key), arrival)
    if (event === 'thread') return this.lifecycle.begin(process, arrival)
    if (event === 'exec') {
      process.hasExeced ||= !code.includes(process.program)
      if (!code.includes(process.program)) process.program = code[0]
      thread.service = NONE
      return this.lifecycle.restart(thread)
    }
    const before = this.departureOf(thread)
    if (thread.origin !== arrival.origin) contradictions.noteMove(thread, arrival)
    if (before) contradictions.noteLostState(thread, before, this.running(thread))
    return thread
  }

  private switchTo(process: ProcessRecord, thread: ThreadRecord): void {
    const { cycles, config } = this.core
    if (this.process) {
      this.waits.lostCpu(this.process, this.thread!)
      if (this.process.role === 'program')
        this.longestTurn = Math.max(this.longestTurn, cycles - this.switchedAt)
    }
    const since = Math.max(process.readySince, thread.leftAt)
    const isStarved =
      cycles - since >= LONG_PAST_WAIT_TICKS * config.timerPeriod &&
      cycles - since >= this.fairWait() &&
      process.role === 'program' &&
      process.readySince !== NONE &&
      thread.cause === Cause.timer &&
      this.lastKeyAt < since
    if (isStarved)
      this.findings.add({ kind: 'starvation', cycle: cycles, since, process: process.id })
    this.waits.setReady(process)
    process.switches++
    this.process = process
    this.switchedAt = cycles
  }

  /** In cycles: well beyond a round in which every process has the longest turn known. */
  fairWait(): number {
    const turn = Math.max(this.longestTurn, this.kernel.quantum * this.core.config.timerPeriod)
    return 2 * turn * Math.max(this.roster.processes.length, this.programs.units.length)
  }

  private frameOf({ registers, pc }: ThreadRecord): number {
    const address = registers[SP] === 0 ? pc : registers[SP] - WORD_BYTES
    return mapAddress(this.core, userMapping(this.core), address & WORD_ADDRESS_MASK, 0)
  }

  private keepsFrame(thread: ThreadRecord): boolean {
    return thread.origin === 0 || thread.frame === NONE || thread.frame === this.frameOf(thread)
  }

  private edge(
    thread: ThreadRecord,
    cycle: number,
    pc: number,
    registers: Int32Array,
    space: AddressSpace,
  ): Edge {
    const { program } = this.roster.process(thread.process)!
    return {
      process: thread.process,
      cycle,
      pc,
      linkedPc: this.programs.linkedAddress(program, pc, space),
      registers: Array.from(registers.subarray(0, SAVED_REGISTER_COUNT), (value) => value >>> 0),
    }
  }
}
