import { KERNEL_CAUSES, type MachineObserver } from '../machine/contract'
import type { ObservedMachine } from '../processes/observed-machine'
import { FIRST_CAUSE } from './counters'
import { ENTER, packEvent } from './event-log'
import { blockedOf, bucketsOf, detailOf, type Buckets, type Detail } from './queries'
import { Recording } from './recording'
import type { WaitSpan } from './wait-spans'

/**
 * A stretch from the middle of a run, recorded again from a replay. Inside, its times count from
 * its own start, so it is kept as finely as the first cycles after reset are.
 */
export class Excerpt implements MachineObserver {
  readonly start: number
  private readonly recording = new Recording()

  /** Starts where the machine stands. */
  constructor({ cycles, process, kernelStay, processes }: ObservedMachine) {
    const { tally, log } = this.recording
    this.start = cycles
    if (process >= 0) tally.enterUser(0, process)
    if (kernelStay) tally.enterKernel(0, FIRST_CAUSE + KERNEL_CAUSES.indexOf(kernelStay.cause))
    tally.totals.fill(0)
    log.add(0, packEvent(ENTER, tally.owner))
    for (const { id, waitsFor } of processes.roster.processes)
      if (waitsFor) this.waits(cycles, id, waitsFor)
  }

  enterKernel(cycle: number, cause: number): void {
    this.recording.enterKernel(cycle - this.start, cause)
  }

  enterUser(cycle: number, process: number): void {
    this.recording.enterUser(cycle - this.start, process)
  }

  tick(cycle: number, lost: boolean): void {
    this.recording.tick(cycle - this.start, lost)
  }

  key(cycle: number, console: number, code: number): void {
    this.recording.key(cycle - this.start, console, code)
  }

  output(cycle: number, console: number, code: number): void {
    this.recording.output(cycle - this.start, console, code)
  }

  waits(cycle: number, process: number, reason: string | undefined): void {
    this.recording.waits(cycle - this.start, process, reason)
  }

  advanceTo(cycle: number): void {
    this.recording.advanceTo(cycle - this.start)
  }

  detail(from: number, to: number, limit: number): Detail | undefined {
    const { start } = this
    const detail = detailOf(this.recording, from - start, to - start, limit)
    if (!detail) return undefined
    return {
      spans: detail.spans.map((span) => this.shifted(span)),
      blocked: detail.blocked.map((span) => this.shifted(span)),
      markers: detail.markers.map((marker) => ({ ...marker, time: marker.time + start })),
    }
  }

  blocked(from: number, to: number): WaitSpan[] | undefined {
    const spans = blockedOf(this.recording, from - this.start, to - this.start)
    return spans?.map((span) => this.shifted(span))
  }

  buckets(from: number, to: number, count: number): Buckets {
    const buckets = bucketsOf(this.recording, from - this.start, to - this.start, count)
    return { ...buckets, edges: buckets.edges.map((edge) => edge + this.start) }
  }

  private shifted<Each extends { start: number; end: number }>(span: Each): Each {
    return { ...span, start: span.start + this.start, end: span.end + this.start }
  }
}
