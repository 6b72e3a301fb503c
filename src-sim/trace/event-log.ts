/** The most recent events, exactly. Events are numbered from 0 at reset. */

export const LOG_CAPACITY = 1 << 16
const SLOT_MASK = LOG_CAPACITY - 1

/** `enter` is a change of owner that is no context switch. */
export const EVENT_KINDS = ['enter', 'switch', 'tick', 'lostTick', 'key', 'echo', 'wait'] as const
export type EventKind = (typeof EVENT_KINDS)[number]
export const [ENTER, SWITCH, TICK, LOST_TICK, KEY, ECHO, WAIT] = EVENT_KINDS.keys()

/** An event is one word: its kind, the owner after it, and a key's console and code. */
export function packEvent(kind: number, owner: number, console = 0, code = 0): number {
  return kind | (owner << 3) | ((console & 0xf) << 10) | ((code & 0xffff) << 14)
}
export const kindOf = (event: number): number => event & 0x7
export const ownerOf = (event: number): number => (event >> 3) & 0x7f
export const consoleOf = (event: number): number => (event >> 10) & 0xf
export const codeOf = (event: number): number => (event >> 14) & 0xffff

/** In place of a console and a code, a `wait` has a process and the index of its reason. */
export function packWait(owner: number, process: number, reason: number): number {
  return packEvent(WAIT, owner) | (process << 10) | (reason << 17)
}
export const waiterOf = (event: number): number => (event >> 10) & 0x7f
export const reasonOf = (event: number): number => event >> 17

export class EventLog {
  /** The number of the next event. Less than `end` after going back in time. */
  next = 0
  private start = 0
  private end = 0
  private readonly times = new Float64Array(LOG_CAPACITY)
  private readonly events = new Int32Array(LOG_CAPACITY)

  get bytes(): number {
    return this.times.byteLength + this.events.byteLength
  }

  /** The oldest event before the present that is still held; `next` when there is none. */
  get oldest(): number {
    return Math.min(this.next, Math.max(this.start, this.end - LOG_CAPACITY))
  }

  add(time: number, event: number): void {
    if (this.next++ < this.end) return // A replay of what is already known.
    const slot = this.end++ & SLOT_MASK
    this.times[slot] = time
    this.events[slot] = event
  }

  timeOf(number: number): number {
    return this.times[number & SLOT_MASK]
  }

  eventOf(number: number): number {
    return this.events[number & SLOT_MASK]
  }

  /** The first event held that is at or after `time`; `next` when there is none. */
  firstFrom(time: number): number {
    let low = this.oldest
    let high = this.next
    while (low < high) {
      const middle = Math.floor((low + high) / 2)
      if (this.timeOf(middle) < time) low = middle + 1
      else high = middle
    }
    return low
  }

  moveTo(next: number): void {
    if (next > this.end) this.start = this.end = next
    this.next = next
  }

  clear(): void {
    this.next = this.start = this.end = 0
  }

  discardFuture(): void {
    this.start = this.oldest
    this.end = this.next
  }
}
