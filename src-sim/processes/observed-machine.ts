/** A machine together with the observer of its processes: what all that follows runs. */
import { SUPERVISOR_BIT, WORD_ADDRESS_MASK } from '../isa/architecture'
import { Beta } from '../machine/beta'
import type {
  Accounts,
  AddressSpace,
  CoreState,
  EngineName,
  StopConditions,
} from '../machine/contract'
import { hashState, malformed } from '../machine/saved-state'
import { ownAddress } from '../project/debug-lookup'
import type { Program } from '../project/program'
import { assembleMachine } from '../translator'
import { ProcessObserver } from './observer'
import { NONE } from './records'
import type { ProcessAccount } from './roster'
import {
  restoreProcesses,
  savedProcessesSchema,
  saveProcesses,
  type SavedProcesses,
} from './saved-processes'
import { asVersion1 } from './version-1'

export interface ProcessAccounts extends Accounts {
  /** In table order. One past the project's programs is named `idle`, and listed once it runs. */
  processes: ProcessAccount[]
}

/** States made here need no parsing, which matters to whoever restores thousands of them. */
const wellFormed = new WeakSet<CoreState>()

export class ObservedMachine extends Beta {
  readonly processes: ProcessObserver
  /** As `stopAt` was last given them. */
  conditions: StopConditions = {}
  private movedBreakpoints = new Set<number>()

  /** Just after reset. */
  constructor(
    readonly program: Program,
    engine?: EngineName,
  ) {
    const parts = assembleMachine(program, engine)
    super(parts.core, parts.engine)
    this.processes = parts.core.monitor = new ProcessObserver(parts.core, this, program)
  }

  /** The process that last ran in user mode, or -1 before any has. */
  get process(): number {
    return this.processes.process?.id ?? NONE
  }

  /** The space that a process had when it last returned to user mode. */
  spaceOf(process: number): AddressSpace | undefined {
    const thread = this.processes.roster.threadOf(process)
    return thread && this.processes.spaceOf(thread)
  }

  /**
   * Where the linker put what a process sees at an address, which is where the debug information
   * describes it, even if the kernel has since moved it or paged it out.
   */
  linkedAddress(process: number, address: number, space: AddressSpace): number | undefined {
    const { programs, roster } = this.processes
    return programs.linkedAddress(roster.process(process)?.program ?? process, address, space)
  }

  /** The same, of the instruction at the PC. */
  get linkedPc(): number | undefined {
    if (this.pc >= SUPERVISOR_BIT) return this.pc & WORD_ADDRESS_MASK
    return this.linkedAddress(this.process, this.pc, this.userSpace())
  }

  override accounts(): ProcessAccounts {
    return { processes: this.processes.accounts(), ...super.accounts() }
  }

  /** A breakpoint at a linked address also stops the copies of that instruction. */
  override stopAt(conditions: StopConditions): void {
    this.conditions = conditions
    this.movedBreakpoints.clear()
    const follows = this.config.mmu !== 'none' && (conditions.breakpoints?.length ?? 0) > 0
    this.processes.onNewSpace = follows ? () => this.followBreakpoints() : undefined
    super.stopAt(conditions)
    if (follows) this.followBreakpoints()
  }

  override stateHash(): string {
    return hashState(
      this.core,
      asVersion1(this.program, super.saveCore(), saveProcesses(this.processes)),
    )
  }

  /** Leaves out the observer, which only interprets the rest. */
  hardwareHash(): string {
    return super.stateHash()
  }

  override saveCore(): CoreState {
    const state = { hardware: super.saveCore(), processes: saveProcesses(this.processes) }
    wellFormed.add(state)
    return state
  }

  override restore(state: CoreState, pages: readonly Uint32Array[]): void {
    const hardware = state.hardware as CoreState
    const processes = wellFormed.has(state) ? (state.processes as SavedProcesses) : parse(state)
    super.restore(hardware, pages)
    restoreProcesses(this.processes, processes)
    this.processes.onNewSpace?.()
  }

  private followBreakpoints(): void {
    const { breakpoints = [] } = this.conditions
    const { process, programs, thread } = this.processes
    const unit = programs.units[process?.program ?? NONE]
    if (!unit || !thread) return
    const known = this.movedBreakpoints.size
    const space = this.processes.spaceOf(thread)
    for (const address of breakpoints) {
      if (address < unit.range.start || address >= unit.range.end) continue
      const moved = this.translate(ownAddress(unit, address), space)
      if (moved !== undefined && moved !== address) this.movedBreakpoints.add(moved)
    }
    if (this.movedBreakpoints.size === known) return
    super.stopAt({ ...this.conditions, breakpoints: [...breakpoints, ...this.movedBreakpoints] })
  }
}

function parse(state: CoreState): SavedProcesses {
  const { data, error } = savedProcessesSchema.safeParse(state.processes)
  if (!data) throw malformed(error.issues[0], 'processes')
  const pc = (state.hardware as CoreState | undefined)?.pc
  if (Number(pc) < SUPERVISOR_BIT && data.thread === NONE) {
    throw new Error("The machine's state is malformed: the running process has no account")
  }
  return data
}
