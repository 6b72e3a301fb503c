/** What the observer keeps of each thread and process. All of it is plain JSON but the registers. */
import { SAVED_REGISTER_COUNT } from '../isa/architecture'

/** Further processes are all counted as the last, so a wild kernel cannot exhaust memory. */
export const MAX_PROCESSES = 64
/** Past this many, a new thread takes the record of the one that has waited longest. */
export const MAX_THREADS = 256

/** In place of any id, index, address or key. */
export const NONE = -1

/**
 * One line of execution. A *key* is what the kernel's current-process variable holds, and an
 * *origin* and *extent* are the MMU's two registers.
 */
export interface ThreadRecord {
  id: number
  process: number
  key: number
  origin: number
  extent: number
  /** How it began. */
  startPc: number
  startRegisters: Int32Array
  /**
   * How it last left user mode: the instruction that was interrupted or that trapped. NONE for a
   * thread that has not left yet, or that comes from a snapshot which did not record this.
   */
  pc: number
  registers: Int32Array
  /** Where its stack, or without one its code, then lay in physical memory, which tells apart the users of one page map. */
  frame: number
  /** An index into KERNEL_CAUSES. */
  cause: number
  /** The cycle that took it into the kernel. */
  leftAt: number
  /** The service that it has asked for and not yet got past, its argument, and since when. */
  service: number
  argument: number
  askedAt: number
  /** It has lost the CPU to another and got it back where it left off. */
  survivedSwitch: boolean
  ended: boolean
}

/** `idle` runs the kernel's own code beside listed programs. `stray` was sent where there is no code. */
export const ROLES = ['program', 'idle', 'stray'] as const

export interface ProcessRecord {
  id: number
  role: (typeof ROLES)[number]
  /** Which of the project's programs it runs. */
  program: number
  /** The process that forked it. */
  parent: number
  pid: number
  /** It has replaced the program that it was started from. */
  hasExeced: boolean
  hasRequested: boolean
  /** The key at its start, and its entry in the kernel's table now. */
  firstKey: number
  entry: number
  /** Its state in that entry, when last seen. */
  state: number
  /** The cycle after which it last became ready, or NONE while it is blocked or has ended. */
  readySince: number
  /** What it is blocked on, or empty. */
  waitsFor: string
  /** The thread that last ran. */
  thread: number
  userCycles: number
  /** How often it was given the CPU when another process, or none, had it before. */
  switches: number
}

export interface SemaphoreRecord {
  id: number
  /** The process that passed it last and has not given it back. */
  holder: number
  signalledAt: number
  /** So far, only one process at a time has held it, and only that one has given it back. */
  isLock: boolean
}

export function newThread(id: number, process: number): ThreadRecord {
  return {
    id,
    process,
    key: NONE,
    origin: 0,
    extent: 0,
    startPc: NONE,
    startRegisters: new Int32Array(SAVED_REGISTER_COUNT),
    pc: NONE,
    registers: new Int32Array(SAVED_REGISTER_COUNT),
    frame: NONE,
    cause: 0,
    leftAt: 0,
    service: NONE,
    argument: 0,
    askedAt: 0,
    survivedSwitch: false,
    ended: false,
  }
}

export function newProcess(
  id: number,
  role: ProcessRecord['role'],
  program: number,
): ProcessRecord {
  return {
    id,
    role,
    program,
    parent: NONE,
    pid: NONE,
    hasExeced: false,
    hasRequested: false,
    firstKey: NONE,
    entry: NONE,
    state: NONE,
    readySince: 0,
    waitsFor: '',
    thread: NONE,
    userCycles: 0,
    switches: 0,
  }
}
