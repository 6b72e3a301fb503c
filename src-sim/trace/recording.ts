/**
 * Turns the machine's events into the trace's three records: the tally, the log and the samples.
 *
 * A *time* is a count of completed cycles, so cycle c lasts from time c - 1 to time c.
 */
import type { MachineObserver } from '../machine/contract'
import { FIRST_CAUSE, isInterrupt, KEYS, LOST_TICKS, TICKS } from './counters'
import { Echoes, NO_PROCESS, type EchoState } from './echoes'
import {
  ECHO,
  ENTER,
  EventLog,
  KEY,
  LOST_TICK,
  packEvent,
  packWait,
  SWITCH,
  TICK,
} from './event-log'
import { sampleIndex, Samples, sampleTime } from './samples'
import { Tally, type TallyState } from './tally'

/** Further reasons to wait all count as the last. */
export const MAX_REASONS = 1024

export type RecordingMark = {
  present: number
  lastEventTime: number
  events: number
  tally: TallyState
  echoes: EchoState
}

export class Recording implements MachineObserver {
  readonly tally = new Tally()
  readonly echoes = new Echoes()
  readonly log = new EventLog()
  readonly samples = new Samples()
  /** What processes have waited for. The first stands for being ready. It only ever grows. */
  reasons = ['']
  present = 0
  lastEventTime = 0
  /** Sample 0 is all zeros. */
  private nextSample = 1
  private nextSampleTime = sampleTime(1)

  enterKernel(cycle: number, cause: number): void {
    const time = this.reach(cycle - 1)
    this.tally.enterKernel(time, FIRST_CAUSE + cause)
    this.log.add(time, packEvent(ENTER, this.tally.owner))
  }

  enterUser(cycle: number, process: number): void {
    const time = this.reach(cycle - 1)
    const switched = this.tally.enterUser(time, process)
    this.log.add(time, packEvent(switched ? SWITCH : ENTER, this.tally.owner))
  }

  tick(cycle: number, lost: boolean): void {
    const time = this.reach(cycle - 1)
    this.tally.totals[TICKS]++
    if (lost) this.tally.totals[LOST_TICKS]++
    this.log.add(time, packEvent(lost ? LOST_TICK : TICK, this.tally.owner))
  }

  key(cycle: number, console: number, code: number): void {
    const time = this.reach(cycle)
    this.tally.totals[KEYS]++
    this.echoes.key(time, console, code)
    this.log.add(time, packEvent(KEY, this.tally.owner, console, code))
  }

  output(cycle: number, console: number, code: number): void {
    const { owner, process } = this.tally
    if (!this.echoes.output(cycle, console, code, isInterrupt(owner) ? NO_PROCESS : process)) return
    this.log.add(this.reach(cycle - 1), packEvent(ECHO, owner, console, code))
  }

  waits(cycle: number, process: number, reason = ''): void {
    const { reasons, tally } = this
    if (!reasons.includes(reason) && reasons.length < MAX_REASONS) reasons.push(reason)
    const index = (reasons.indexOf(reason) + MAX_REASONS) % MAX_REASONS
    const time = this.reach(cycle)
    tally.setReason(time, process, index)
    this.log.add(time, packWait(tally.owner, process, index))
  }

  advanceTo(cycle: number): void {
    this.present = Math.max(cycle, this.lastEventTime)
    if (this.present >= this.nextSampleTime) this.sampleUpTo(this.present)
  }

  mark(): RecordingMark {
    return {
      present: this.present,
      lastEventTime: this.lastEventTime,
      events: this.log.next,
      tally: this.tally.save(),
      echoes: this.echoes.save(),
    }
  }

  seek(mark: RecordingMark): void {
    this.present = mark.present
    this.lastEventTime = mark.lastEventTime
    this.log.moveTo(mark.events)
    this.tally.restore(mark.tally)
    this.echoes.restore(mark.echoes)
    this.nextSample = sampleIndex(mark.present) + 1
    this.nextSampleTime = sampleTime(this.nextSample)
  }

  /** Samples need no discarding: none is read past the present, and a new future overwrites them. */
  discardFuture(): void {
    this.log.discardFuture()
  }

  /** Called before each event is counted, so a sample holds the events strictly before its time. */
  private reach(time: number): number {
    if (time > this.lastEventTime) this.lastEventTime = time
    if (time >= this.nextSampleTime) this.sampleUpTo(time)
    return this.lastEventTime
  }

  private sampleUpTo(time: number): void {
    const { samples, tally } = this
    while (this.nextSampleTime <= time) {
      samples.reserve(tally.width, this.nextSample + 1)
      for (let counter = 0; counter < samples.width; counter++) {
        samples.set(counter, this.nextSample, tally.valueAt(counter, this.nextSampleTime))
      }
      this.nextSampleTime = sampleTime(++this.nextSample)
    }
  }
}
