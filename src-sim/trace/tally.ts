import { BOOT, FIRST_PROCESS, MAX_COUNTERS, SWITCHES } from './counters'

/** A stretch of time in which a process did not run. */
export interface Wait {
  start: number
  cycles: number
}

export interface Waits {
  /** Whatever began it, so sleep counts too. */
  longest: Wait
  /** While the process was ready to run. */
  longestReady: Wait
}

interface ProcessState extends Waits {
  leftAt: number
  /** What it waits for, as an index that is 0 while it is ready, and since when. */
  reason: number
  reasonSince: number
}

export interface TallyState {
  owner: number
  since: number
  process: number
  bootEnd: number
  totals: number[]
  processes: ProcessState[]
}

/** Exact running totals, and how long each process has had to wait. */
export class Tally {
  /** By counter. The owner's cycles after `since` are not in it yet. */
  readonly totals = new Float64Array(MAX_COUNTERS)
  owner = BOOT
  /** The process that last ran, or -1. */
  process = -1
  private since = 0
  /** When the first process started, which is when all the others began to wait. */
  private bootEnd = 0
  private processes: ProcessState[] = []

  /** How many counters are in use. */
  get width(): number {
    return FIRST_PROCESS + this.processes.length
  }

  /** A counter's value at `time`, which must not be before the last change of owner. */
  valueAt(counter: number, time: number): number {
    return this.totals[counter] + (counter === this.owner ? time - this.since : 0)
  }

  enterKernel(time: number, owner: number): void {
    if (this.owner >= FIRST_PROCESS) this.processes[this.process].leftAt = time
    this.handOver(time, owner)
  }

  /** Returns whether this is a context switch. */
  enterUser(time: number, process: number): boolean {
    if (this.process < 0) this.bootEnd = time
    if (this.owner >= FIRST_PROCESS) this.processes[this.process].leftAt = time
    while (this.processes.length <= process) this.processes.push(this.newProcess())
    endWait(this.processes[process], time)
    this.handOver(time, FIRST_PROCESS + process)

    if (process === this.process) return false
    this.process = process
    this.totals[SWITCHES]++
    return true
  }

  setReason(time: number, process: number, reason: number): void {
    while (this.processes.length <= process) this.processes.push(this.newProcess())
    const state = this.processes[process]
    if (state.reason === 0) lengthen(state.longestReady, readyFrom(state), time)
    state.reason = reason
    state.reasonSince = time
  }

  /** By process. */
  reasons(): number[] {
    return this.processes.map(({ reason }) => reason)
  }

  /** A wait that is still going on at `time` counts, or starvation would never show. */
  waitsAt(process: number, time: number): Waits {
    const state = copyOf(this.processes[process] ?? this.newProcess())
    if (this.process >= 0 && this.owner !== FIRST_PROCESS + process) endWait(state, time)
    return { longest: state.longest, longestReady: state.longestReady }
  }

  save(): TallyState {
    return {
      owner: this.owner,
      since: this.since,
      process: this.process,
      bootEnd: this.bootEnd,
      totals: Array.from(this.totals.subarray(0, this.width)),
      processes: this.processes.map(copyOf),
    }
  }

  restore(state: TallyState): void {
    this.owner = state.owner
    this.since = state.since
    this.process = state.process
    this.bootEnd = state.bootEnd
    this.totals.fill(0).set(state.totals)
    this.processes = state.processes.map(copyOf)
  }

  private handOver(time: number, owner: number): void {
    this.totals[this.owner] += time - this.since
    this.owner = owner
    this.since = time
  }

  private newProcess(): ProcessState {
    const none = { start: 0, cycles: 0 }
    return copyOf({
      leftAt: this.bootEnd,
      reason: 0,
      reasonSince: 0,
      longest: none,
      longestReady: none,
    })
  }
}

function endWait(state: ProcessState, time: number): void {
  lengthen(state.longest, state.leftAt, time)
  if (state.reason === 0) lengthen(state.longestReady, readyFrom(state), time)
}

function readyFrom({ leftAt, reasonSince }: ProcessState): number {
  return Math.max(leftAt, reasonSince)
}

function lengthen(wait: Wait, start: number, end: number): void {
  if (end - start <= wait.cycles) return
  wait.start = start
  wait.cycles = end - start
}

function copyOf({
  leftAt,
  reason,
  reasonSince,
  longest,
  longestReady,
}: ProcessState): ProcessState {
  return {
    leftAt,
    reason,
    reasonSince,
    longest: { start: longest.start, cycles: longest.cycles },
    longestReady: { start: longestReady.start, cycles: longestReady.cycles },
  }
}
