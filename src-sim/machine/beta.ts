import { SUPERVISOR_BIT, WORD_ADDRESS_MASK, ZERO_REGISTER } from '../isa/architecture'
import type { MachineConfig } from '../project/program'
import { KeyQueue } from './consoles'
import {
  KERNEL_CAUSES,
  type Accounts,
  type AddressSpace,
  type ConsoleState,
  type CoreState,
  type EngineName,
  type Fault,
  type Machine,
  type MachineObserver,
  type NextCycle,
  type RunStop,
  type StopConditions,
} from './contract'
import type { Core, Engine } from './core'
import { deviceRegisterAt, readDeviceRegister, writeDeviceRegister } from './device-registers'
import { Cause } from './ledger'
import { mmuExtent, mmuOrigin, spaceSelectedBy, translateIn } from './mmu'
import { chargeKernel, chargeUser, keyboardPending, tick, vectorTarget } from './modes'
import { nextCycle } from './next-cycle'
import { runUntil } from './run'
import { hashState, restoreState, saveState } from './saved-state'
import { Mark } from './storage'

/** The Machine of contract.ts, which documents its members. */
export class Beta implements Machine {
  readonly config: MachineConfig
  readonly engine: EngineName
  readonly memory: Uint32Array
  /** Indexes of the words that bear each mark. */
  private breakpoints: number[] = []
  private writes: number[] = []

  constructor(
    protected readonly core: Core,
    engine: Engine,
  ) {
    this.config = core.config
    this.engine = engine.name
    this.memory = new Uint32Array(core.memory.buffer, core.memory.byteOffset, core.memory.length)
    core.engine = engine
    core.pc = vectorTarget(core, core.vectors.reset)
  }

  get cycles(): number {
    return this.core.cycles
  }

  get pc(): number {
    return this.core.pc >>> 0
  }

  get status(): Machine['status'] {
    return this.core.status
  }

  get fault(): Fault | undefined {
    return this.core.fault
  }

  get pending(): Machine['pending'] {
    const { timerPending, mousePending } = this.core.devices
    return { timer: timerPending, keyboard: keyboardPending(this.core), mouse: mousePending }
  }

  get kernelStay(): Machine['kernelStay'] {
    const { ledger, devices, inUserMode } = this.core
    if (inUserMode) return undefined
    const missedTicks = devices.missedTicksThisStay
    return { cause: KERNEL_CAUSES[ledger.cause], since: ledger.settled + 1, missedTicks }
  }

  get trappedAddress(): number {
    return this.core.trappedAddress
  }

  get observer(): MachineObserver | undefined {
    return this.core.observer
  }

  set observer(observer: MachineObserver | undefined) {
    this.core.observer = observer
  }

  run(cycles: number): RunStop {
    const { core } = this
    if (core.status !== 'ready') return core.status === 'halted' ? 'halt' : 'fault'
    return runUntil(core, core.cycles + Math.floor(cycles))
  }

  stopAt(conditions: StopConditions): void {
    const { core } = this
    this.breakpoints = this.moveMark(Mark.breakpoint, this.breakpoints, conditions.breakpoints)
    this.writes = this.moveMark(Mark.writeTrap, this.writes, conditions.writes)
    for (const index of this.breakpoints) core.engine.breakpointAdded?.(index)
    core.hasBreakpoints = this.breakpoints.length > 0
    core.trappedRegisters = (conditions.registers ?? []).reduce(
      (bits, index) => bits | (1 << index),
      0,
    )
    core.trapsKernelEntry = conditions.kernelEntry ?? false
    core.trapsUserReturn = conditions.userReturn ?? false
  }

  nextCycle(): NextCycle {
    return nextCycle(this.core)
  }

  register(index: number): number {
    return this.core.registers[index] >>> 0
  }

  setRegister(index: number, value: number): void {
    if (index !== ZERO_REGISTER) this.core.registers[index] = value
  }

  setPc(value: number): void {
    const { core } = this
    const { pc, inUserMode: wasInUserMode } = core
    core.pc = (value & ~3) | (core.config.kalways ? SUPERVISOR_BIT : 0)
    core.status = 'ready'
    core.fault = undefined
    if (core.inUserMode && !wasInUserMode) chargeUser(core)
    if (!core.inUserMode && wasInUserMode) chargeKernel(core, Cause.fault, pc)
  }

  readWord(address: number): number | undefined {
    const at = address & WORD_ADDRESS_MASK
    const device = deviceRegisterAt(this.core, at)
    return device ? readDeviceRegister(this.core, device) : this.memory[at >>> 2]
  }

  writeWord(address: number, value: number): void {
    const at = address & WORD_ADDRESS_MASK
    const device = deviceRegisterAt(this.core, at)
    if (device) writeDeviceRegister(this.core, device, value)
    else if (at < this.memory.byteLength) this.core.writeMemory(at >>> 2, value)
  }

  userSpace(): AddressSpace {
    return spaceSelectedBy(this.core, mmuOrigin(this.core), mmuExtent(this.core))
  }

  translate(address: number, space: AddressSpace): number | undefined {
    return translateIn(this.core, space, address)
  }

  typeKey(console: number, code: number): void {
    const { core } = this
    if (!core.screens[console] || !KeyQueue.accepts(code)) return
    core.keyQueue.add(console, code)
    core.observer?.key(core.cycles, console, code)
  }

  click(x: number, y: number): void {
    this.core.devices.click = ((x << 16) | (y & 0xffff)) >>> 0
    this.core.devices.mousePending = this.config.tty
  }

  console(index: number): ConsoleState {
    const screen = this.core.screens[index]?.view() ?? { codes: '', text: '', written: 0, hash: 0 }
    return { ...screen, waitingKeys: this.core.keyQueue.count(index) }
  }

  raiseTimer(): void {
    tick(this.core)
  }

  accounts(): Accounts {
    const { ticks, missedTicks } = this.core.devices
    return { kernelCycles: this.core.ledger.report(this.core.cycles), ticks, missedTicks }
  }

  stateHash(): string {
    return hashState(this.core, saveState(this.core))
  }

  pageVersions(): Float64Array {
    return this.core.pageVersions.read()
  }

  saveCore(): CoreState {
    return saveState(this.core)
  }

  restore(core: CoreState, pages: readonly Uint32Array[]): void {
    restoreState(this.core, core, pages)
  }

  /** Takes a mark off some words, puts it on those at `addresses`, and gives their indexes. */
  private moveMark(mark: number, from: number[], addresses: readonly number[] = []): number[] {
    const { marks } = this.core
    const to = addresses
      .map((address) => (address & WORD_ADDRESS_MASK) >>> 2)
      .filter((index) => index < marks.length)
    for (const index of from) marks[index] &= ~mark
    for (const index of to) marks[index] |= mark
    return to
  }
}
