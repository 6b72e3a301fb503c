/** Who used the CPU, and when. recording.ts says what a time is, and counters.ts what an owner is. */
import type { Recorder, TraceMark } from './contract'
import type { EchoTimes } from './echoes'
import { Measures } from './measures'
import { blockedOf, bucketsOf, detailOf, type Buckets, type Detail } from './queries'
import { Recording, type RecordingMark } from './recording'
import { readTrace, writeTrace } from './trace-file'
import type { WaitSpan } from './wait-spans'

export class Trace extends Recording implements Recorder {
  /** Where the run had got to before it last went back in time. */
  private furthest: RecordingMark | undefined

  /** The end of what is known: later than the present after going back in time. */
  get end(): number {
    return Math.max(this.present, this.furthest?.present ?? 0)
  }

  override seek(mark: TraceMark): void {
    if (this.present >= this.end) this.furthest = this.mark()
    super.seek(mark as RecordingMark)
  }

  override discardFuture(): void {
    this.furthest = undefined
    super.discardFuture()
  }

  /** Runs queries that end at `end` and not at the present. */
  withFuture<Result>(query: () => Result): Result {
    if (!this.furthest || this.end === this.present) return query()
    const present = this.mark()
    super.seek(this.furthest)
    try {
      return query()
    } finally {
      super.seek(present)
    }
  }

  save(): Uint8Array {
    return writeTrace(this)
  }

  /** Becomes a saved trace. Throws an Error that names the cause when the bytes are malformed. */
  load(bytes: Uint8Array): void {
    this.log.clear()
    this.samples.clear()
    readTrace(bytes, this)
    this.furthest = undefined
  }

  /** The memory that it holds, apart from a few running figures. */
  get bytes(): number {
    return this.log.bytes + this.samples.bytes
  }

  /** Each counter's value at the present. */
  totals(): number[] {
    const { tally, present } = this
    return Array.from({ length: tally.width }, (_, counter) => tally.valueAt(counter, present))
  }

  /** From reset to the present. */
  measures(): Measures {
    return new Measures(this.tally, this.present)
  }

  echoTimes(): EchoTimes[] {
    return this.echoes.save().times
  }

  detail(from: number, to: number, limit: number): Detail | undefined {
    return detailOf(this, from, to, limit)
  }

  blocked(from: number, to: number): WaitSpan[] | undefined {
    return blockedOf(this, from, to)
  }

  buckets(from: number, to: number, count: number): Buckets {
    return bucketsOf(this, from, to, count)
  }
}

export function createTrace(): Trace {
  return new Trace()
}

export function loadTrace(bytes: Uint8Array): Trace {
  const trace = new Trace()
  trace.load(bytes)
  return trace
}
