/**
 * Decides what a return to user mode is: it resumes the waiting thread that fits best, or starts a
 * new one. The evidence is the address space, the stack, the PC and the other registers, in about
 * that order. The kernel's own key only breaks ties.
 */
import { SP, WORD_BYTES, XP } from '../isa/architecture'
import type { AddressSpace } from '../machine/contract'
import { Cause } from '../machine/ledger'
import { KERNEL_CODE, type Programs } from './programs'
import { NONE, type ProcessRecord, type ThreadRecord } from './records'
import { bytesToNextInstruction } from './resumption'

/** A stub that is wrong about XP misses by an instruction or two. */
const MAX_SLIP_BYTES = 2 * WORD_BYTES
const WEIGHT = { space: 100, stack: 10, place: 8, registers: 3, frame: 1, key: 0.5 }

export interface Arrival {
  pc: number
  registers: Int32Array
  space: AddressSpace
  origin: number
  key: number
  /** The key names no entry of the kernel's table. */
  keyIsOutside: boolean
  /** The programs that the code could be, as `Programs.candidatesAt` gives them. */
  code: number[]
  /** The instruction before the PC is a service request. */
  followsRequest: boolean
}

export interface Scene {
  threads: readonly ThreadRecord[]
  /** The thread that ran last. */
  last: ThreadRecord | undefined
  programs: Programs
  processOf(thread: ThreadRecord): ProcessRecord
  /** Whether the MMU now puts a thread's stack where it was when the thread left. */
  keepsFrame(thread: ThreadRecord): boolean
  /** Whether a program has yet to run, and the kernel's table has an entry ready to start it. */
  awaitsStart(program: number): boolean
  /** The thread that last made a request from where this arrival returns to. */
  requester(arrival: Arrival): ThreadRecord | undefined
}

export type Identity =
  /** `thread` is the one resumed, replacing its program, forked, or joined by a new thread. */
  | { event: 'resume' | 'exec' | 'fork' | 'thread'; thread: ThreadRecord }
  | { event: 'start' | 'idle' | 'stray' }

interface Fit {
  thread: ThreadRecord
  space: boolean
  stack: boolean
  /** The PC is where it left off, or nearly. */
  place: boolean
  /** Of its registers that were not 0, how many are still there; and how many of all differ. */
  kept: number
  lost: number
  /** SP is as it was, and a register holds a value that it worked out: a new thread has none. */
  carriesOn: boolean
  key: boolean
  score: number
}

/** A trap may be tried again or passed, and may leave a result in R0. */
export function trapped({ cause }: ThreadRecord): boolean {
  return cause === Cause.service || cause === Cause.fault
}

/** Whether a thread goes on just as it left. This runs at every return, and settles nearly all. */
export function goesOnExactly(thread: ThreadRecord, pc: number, registers: Int32Array): boolean {
  const isTrap = trapped(thread)
  if (pc !== thread.pc && !(isTrap && pc === thread.pc + WORD_BYTES)) return false
  const left = thread.registers
  let difference = (isTrap ? 0 : left[0] ^ registers[0]) | (left[SP] ^ registers[SP])
  // R1 to LP, four a turn.
  for (let at = 1; at < SP; at += 4) {
    difference |=
      (left[at] ^ registers[at]) |
      (left[at + 1] ^ registers[at + 1]) |
      (left[at + 2] ^ registers[at + 2]) |
      (left[at + 3] ^ registers[at + 3])
  }
  return difference === 0
}

export function identify(scene: Scene, arrival: Arrival): Identity {
  return new Inquiry(scene, arrival).identify()
}

class Inquiry {
  private readonly fits: Fit[]
  private readonly best: Fit | undefined
  private readonly mapped: boolean
  private readonly listed: boolean
  /** The kernel's variable has a value that no living thread has run under. */
  private readonly keyIsNew: boolean

  constructor(
    private readonly scene: Scene,
    private readonly arrival: Arrival,
  ) {
    const { threads, programs, last } = scene
    this.mapped = arrival.space.kind !== 'physical'
    this.listed = programs.units.length > 0
    this.keyIsNew =
      arrival.key !== NONE && !threads.some(({ key, ended }) => key === arrival.key && !ended)
    this.fits = threads
      .filter((thread) => scene.processOf(thread).role === 'program')
      .map((thread) => this.fitOf(thread))
      .sort((a, b) => b.score - a.score || Number(b.thread === last) - Number(a.thread === last))
    this.best = this.fits[0]
  }

  identify(): Identity {
    const { scene, arrival, best, listed, mapped } = this
    const { pc, space, code, registers } = arrival
    const exact = this.fits.filter(({ thread }) => goesOnExactly(thread, pc, registers))
    // Its registers alone identify a thread, even in a space where it has never run.
    const twin =
      exact.find((each) => each.space && !this.keyIsNew) ??
      exact.find(({ key }) => key) ??
      exact.find(({ kept }) => kept > 0)
    const inPlace = best?.space && best.place

    const parent = mapped && !(inPlace && best.stack && !this.keyIsNew) && this.parent(twin)
    if (parent) return { event: 'fork', thread: parent }
    if (this.isEntry()) return best && this.passesEntry(best) ? resume(best) : this.start()
    const isOutweighed =
      !inPlace || (twin?.carriesOn && !best.key && (twin.key || best.lost > best.kept))
    if (twin && isOutweighed && (mapped || twin.thread.origin !== 0)) return resume(twin)
    if (listed && code[0] === KERNEL_CODE) {
      if (twin) return resume(twin)
      const hasIdled = scene.threads.some((thread) => scene.processOf(thread).role === 'idle')
      const isMeant = hasIdled || !arrival.keyIsOutside || this.isLabelled()
      return { event: isMeant && scene.programs.isRunnable(pc, space) ? 'idle' : 'stray' }
    }
    if (best?.space) return this.isNewThread(best) ? this.beside(best.thread) : resume(best)

    const isRecognised = best && (best.kept > best.lost || (best.stack && (!mapped || best.key)))
    const isOtherProgram = listed && !mapped && code.length > 0
    if (isRecognised && !isOtherProgram && !(this.keyIsNew && (mapped || this.isLabelled())))
      return resume(best)
    return { event: code[0] >= 0 || scene.programs.isRunnable(pc, space) ? 'start' : 'stray' }
  }

  private fitOf(thread: ThreadRecord): Fit {
    const { pc, registers } = this.arrival
    const key = thread.key !== NONE && thread.key === this.arrival.key
    const known = thread.pc !== NONE
    let [kept, lost, carriesOn] = [0, 0, false]
    for (let register = trapped(thread) ? 1 : 0; known && register < XP; register++) {
      const value = registers[register]
      if (thread.registers[register] !== value) lost++
      else if (value !== 0) {
        kept++
        carriesOn ||= value !== thread.startRegisters[register]
      }
    }
    carriesOn &&= registers[SP] === thread.registers[SP]
    const stack = known && registers[SP] !== 0 && registers[SP] === thread.registers[SP]
    const place = known
      ? Math.abs(pc - thread.pc) <= MAX_SLIP_BYTES || pc === this.afterInlineData(thread)
      : !this.keyIsNew && (key || thread.key === NONE)
    const space = this.sharesSpace(thread, key, place)
    const score =
      WEIGHT.space * Number(space) +
      WEIGHT.stack * Number(stack) +
      WEIGHT.place * Number(place) +
      (WEIGHT.registers * (kept + 1)) / (kept + lost + 1) +
      WEIGHT.frame * Number(this.scene.keepsFrame(thread)) +
      WEIGHT.key * Number(key)
    return { thread, space, stack, place, kept, lost, carriesOn, key, score }
  }

  private afterInlineData(thread: ThreadRecord): number {
    if (thread.cause !== Cause.service) return NONE
    const { programs, processOf } = this.scene
    const request = programs.linkedAddress(processOf(thread).program, thread.pc, this.arrival.space)
    return thread.pc + bytesToNextInstruction(programs.program.debug, request)
  }

  private sharesSpace(thread: ThreadRecord, sameKey: boolean, inPlace: boolean): boolean {
    const { origin, key, code, pc } = this.arrival
    if (thread.origin !== origin || (thread.ended && !inPlace)) return false
    const { program } = this.scene.processOf(thread)
    if (this.listed && !this.mapped)
      return code[0] === program || (program === NONE && !code.length)
    if (!this.mapped) return inPlace || this.lastStartBefore(pc) === thread.startPc
    if (code[0] >= 0 && !code.includes(program)) return false
    // A kernel may keep one page map, and rewrite it at each switch.
    return sameKey || key === NONE || !this.keyIsNew || this.scene.keepsFrame(thread)
  }

  /** Where all programs are in the kernel's files, each is taken to reach to the start of the next. */
  private lastStartBefore(pc: number): number {
    const starts = this.scene.threads.map(({ startPc }) => startPc).filter((start) => start <= pc)
    return Math.max(NONE, ...starts)
  }

  /** The thread whose request this is a second return from, in another address space. */
  private parent(twin: Fit | undefined): ThreadRecord | undefined {
    const { arrival, scene } = this
    if (!arrival.followsRequest) return undefined
    // Where the child runs first, only its key or its result tells it from a parent that has moved.
    const looksLikeChild =
      arrival.key === NONE
        ? arrival.registers[0] === 0 && arrival.space.kind === 'paged'
        : !twin?.key
    if (twin && !looksLikeChild) return undefined
    const parent = twin?.thread.cause === Cause.service ? twin.thread : scene.requester(arrival)
    const fit = this.fits.find(({ thread }) => thread === parent)
    return fit && !fit.space && !fit.key ? parent : undefined
  }

  private isEntry(): boolean {
    const { pc, code } = this.arrival
    if (this.listed) return this.scene.programs.units[code[0]]?.origin === pc
    return this.scene.threads.some((thread) => this.beganHere(thread))
  }

  /** Boot may start the first process directly, and a stub that is wrong about XP the others. */
  private beganHere({ startPc }: ThreadRecord): boolean {
    return Math.abs(startPc - this.arrival.pc) <= (this.keyIsNew ? WORD_BYTES : 0)
  }

  /** A loop can lead back to the entry. Then the registers are more like those left than fresh ones. */
  private passesEntry(best: Fit): boolean {
    if (!best.space || !best.place) return false
    const fresh = Math.min(...this.fits.map(({ thread }) => this.differencesFromStart(thread)))
    if (best.carriesOn || best.lost !== fresh) return best.carriesOn || best.lost < fresh
    const { thread } = best
    const sameStack = this.arrival.registers[SP] === thread.registers[SP]
    // Otherwise this is a true tie: it has not changed since it began.
    const hasNeverRun = this.mapped && this.scene.processOf(thread).userCycles === 0
    return sameStack && (!this.keyIsNew || hasNeverRun) && this.scene.keepsFrame(thread)
  }

  private differencesFromStart(thread: ThreadRecord): number {
    const { registers } = this.arrival
    if (!this.beganHere(thread)) return Infinity
    return thread.startRegisters.filter(
      (value, register) => register < XP && value !== registers[register],
    ).length
  }

  /** A return to an entry is an `exec`, a thread sent back to its beginning, or a new process. */
  private start(): Identity {
    const { arrival, scene, listed, mapped } = this
    const { key, registers, origin, code } = arrival
    const onItsStack = ({ startRegisters }: ThreadRecord): boolean =>
      registers[SP] !== 0 && startRegisters[SP] === registers[SP]

    const asker = this.fits.find(({ thread, key: sameKey }) => {
      if (thread.ended || thread.cause !== Cause.service || !listed) return false
      if (key !== NONE) return sameKey && (mapped || onItsStack(thread))
      const isOtherProgram = !code.includes(scene.processOf(thread).program)
      return thread === scene.last && mapped && thread.origin === origin && isOtherProgram
    })
    if (asker && !code.some((program) => scene.awaitsStart(program)))
      return { event: 'exec', thread: asker.thread }

    const restarted = this.fits.find(({ thread, space, key: sameKey }) => {
      if (!space || thread.startPc !== arrival.pc || !scene.keepsFrame(thread)) return false
      const asItBegan = this.differencesFromStart(thread) === 0
      if (sameKey) return asItBegan || onItsStack(thread)
      if (listed && !mapped) return asItBegan || onItsStack(thread)
      return key === NONE && asItBegan && (listed || onItsStack(thread))
    })
    return restarted ? resume(restarted) : { event: 'start' }
  }

  private isLabelled(): boolean {
    const { pc, space, code } = this.arrival
    const { programs } = this.scene
    return programs.isLabelled(programs.linkedAddress(code[0] ?? NONE, pc, space))
  }

  /** A thread resumed with some wrong registers is still that thread. A new one has little of it. */
  private isNewThread({ thread, stack, place, kept, lost, carriesOn, key }: Fit): boolean {
    if (thread.pc === NONE) return !place
    const labelled = this.isLabelled()
    if (place && (carriesOn || (this.listed && !this.scene.processOf(thread).hasRequested)))
      return false
    if (labelled && this.keyIsNew) return !this.listed || !stack
    const { pc, registers } = this.arrival
    const sameSp = registers[SP] === thread.registers[SP]
    if (pc === thread.pc && sameSp) return false
    // Processes in the kernel's own files may never use a stack, and so all start with the same SP.
    const isAlike = this.listed ? stack : kept >= lost && (stack || place)
    if (place) return labelled && !(isAlike || kept >= lost || (key && sameSp))
    return labelled ? !isAlike : !this.listed && !(stack || kept > lost || key)
  }

  /** Only a process that has asked for something can have made a thread. */
  private beside(thread: ThreadRecord): Identity {
    const { pc, space } = this.arrival
    if (!this.scene.programs.isRunnable(pc, space)) return { event: 'stray' }
    const hasOwnSpace = this.listed || this.mapped
    return hasOwnSpace && this.scene.processOf(thread).hasRequested
      ? { event: 'thread', thread }
      : { event: 'start' }
  }
}

function resume({ thread }: Fit): Identity {
  return { event: 'resume', thread }
}
