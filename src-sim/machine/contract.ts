/**
 * The emulator as the rest of Timeslice sees it. `createMachine(program)` in create-machine.ts gives
 * one on the interpreter; `createFastMachine(program, engine?)` in translator/ gives the same machine
 * on either engine. It knows nothing of processes: processes/observed-machine.ts adds those. All 32-bit values cross this interface unsigned.
 */
import { SUPERVISOR_BIT } from '../isa/architecture'
import type { MachineConfig, Program } from '../project/program'

/** The part of a program that hardware needs. */
export type Bootable = Pick<Program, 'image' | 'config' | 'protectedRanges'>

export function inKernel({ pc }: { pc: number }): boolean {
  return pc >= SUPERVISOR_BIT
}

export type EngineName = 'interpreter' | 'wasm'

/** Why the kernel is running. An illegal instruction other than SVC counts as a fault. */
export const KERNEL_CAUSES = ['boot', 'timer', 'keyboard', 'mouse', 'service', 'fault'] as const
export type KernelCause = (typeof KERNEL_CAUSES)[number]

export interface Accounts {
  kernelCycles: Record<KernelCause, number>
  ticks: number
  missedTicks: number
}

export interface Fault {
  cause: 'divideByZero' | 'pastMemory' | 'protected'
  /** What happened, without the source line: "ST writes to 0x00000008, which is protected". */
  message: string
}

/** What `run` should stop for, apart from HALT and faults. Not part of the machine's state. */
export interface StopConditions {
  /** Stop after a cycle when the next one will execute the instruction at one of these physical
   * addresses. Also tested after a run's last cycle and never before its first, so runs chain. */
  breakpoints?: readonly number[]
  /** Stop after a cycle that stores to one of these physical word addresses. */
  writes?: readonly number[]
  /** Stop after a cycle that writes one of these registers. Runs at the interpreter's speed. */
  registers?: readonly number[]
  /** Stop after a cycle that takes an interrupt or traps. */
  kernelEntry?: boolean
  /** Stop after a cycle that returns to user mode. */
  userReturn?: boolean
}

export type RunStop =
  'cycles' | 'halt' | 'fault' | 'breakpoint' | 'write' | 'register' | 'kernelEntry' | 'userReturn'

/**
 * Told what happens as it happens, in cycle order, and the same on both engines. Called in the
 * middle of `run`, hundreds of thousands of times a second, so it must not touch the machine.
 */
export interface MachineObserver {
  /** `cycle` is the first that belongs to the kernel; `cause` indexes KERNEL_CAUSES. */
  enterKernel(cycle: number, cause: number): void
  /** `cycle` is the first that belongs to the process. */
  enterUser(cycle: number, process: number): void
  tick(cycle: number, lost: boolean): void
  /** A key was typed after `cycle` cycles. */
  key(cycle: number, console: number, code: number): void
  output(cycle: number, console: number, code: number): void
  /** After `cycle` cycles, a process waits for something, has ended, or with no reason is ready. */
  waits?(cycle: number, process: number, reason: string | undefined): void
}

/** Unlike an observer, it may read the machine, and its state is saved with the machine's. */
export interface Monitor {
  /** `pc` is the instruction that was interrupted or that trapped. Only a trap's cycle has passed. */
  leftUser(cause: number, pc: number): void
  /** Gives the process that now runs. The ledger has yet to close the stay. */
  enteredUser(): number
  lostTick(): void
  /** The instruction at the PC is about to store to a word with `Mark.guard`. */
  guardedStore(address: number): void
}

/** A user address space, as the MMU's registers would select it. */
export type AddressSpace =
  | { kind: 'physical' }
  | { kind: 'segmented'; base: number; bounds: number }
  | { kind: 'paged'; pageMap: number; pageCount: number }

/** What the next cycle will be. */
export type NextCycle = 'instruction' | 'timer' | 'keyboard' | 'mouse' | 'illegal' | 'memoryFault'

export interface ConsoleState {
  /** What WRCHAR wrote lately, a UTF-16 unit each time: at least the last 65,536. */
  codes: string
  /** What those codes show as, with UTF-8 decoded. */
  text: string
  /** How many codes were ever written. */
  written: number
  /** Java's String.hashCode of all of them. */
  hash: number
  /** Keys typed and not yet read. */
  waitingKeys: number
}

/** Everything but memory, as plain JSON. Cheap to take, and never changed once taken. */
export type CoreState = Readonly<Record<string, unknown>>

export interface Machine {
  readonly config: MachineConfig
  readonly engine: EngineName
  /** Completed since reset. A HALT counts; an instruction that stops the machine with a fault does not. */
  readonly cycles: number
  readonly pc: number
  /** With `halted` and `faulted`, `run` does nothing. */
  readonly status: 'ready' | 'halted' | 'faulted'
  readonly fault: Fault | undefined
  readonly pending: { timer: boolean; keyboard: boolean; mouse: boolean }
  /** In kernel mode: why, and the first cycle of this stay, and the ticks lost during it. */
  readonly kernelStay: { cause: KernelCause; since: number; missedTicks: number } | undefined
  /** The physical address that the last `write` stop stored to. */
  readonly trappedAddress: number
  /** Physical memory, for reading only: change it with `writeWord`. */
  readonly memory: Uint32Array
  observer: MachineObserver | undefined

  /** Runs at most `cycles` more cycles. */
  run(cycles: number): RunStop
  /** Replaces the conditions. Cheap when `breakpoints` and `writes` stay the same. */
  stopAt(conditions: StopConditions): void
  nextCycle(): NextCycle

  register(index: number): number
  setRegister(index: number, value: number): void
  /** Also makes a halted or faulted machine ready. */
  setPc(value: number): void
  /** Physical memory or a device register, without side effects. Undefined past memory. */
  readWord(address: number): number | undefined
  /** Physical memory, protected or not. */
  writeWord(address: number, value: number): void

  /** The space that the MMU now selects for user mode. */
  userSpace(): AddressSpace
  /** The physical address, or undefined where it would fault. Sets no flags. */
  translate(address: number, space: AddressSpace): number | undefined

  typeKey(console: number, code: number): void
  click(x: number, y: number): void
  console(index: number): ConsoleState
  /** Raises the timer's request now, as a tick would. Graders use it to interrupt anywhere. */
  raiseTimer(): void

  accounts(): Accounts
  /** Of all state, memory included; equal on both engines however the run was sliced. */
  stateHash(): string
  /** A number for each 4 KiB of memory. Where two calls give the same one, the page is unchanged. */
  pageVersions(): Float64Array
  saveCore(): CoreState
  /**
   * Restores a state of a machine with the same config. `pages` holds all of memory in equal
   * consecutive pieces. Translated code survives where memory is unchanged. Throws an Error that
   * names the cause, and changes nothing, when `core` is malformed.
   */
  restore(core: CoreState, pages: readonly Uint32Array[]): void
}
