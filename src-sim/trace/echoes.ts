/** The time from a key to its echo: the next output of the same character on the same console. */

/** Beyond this many keys without an echo, the oldest is given up. */
export const MAX_UNECHOED_KEYS = 256

/** For an echo written by an interrupt handler, on behalf of no process that the trace can name. */
export const NO_PROCESS = -1

export interface EchoTimes {
  console: number
  process: number
  count: number
  totalCycles: number
  longestCycles: number
  /** When the key that waited longest was typed. */
  longestAt: number
}

interface TypedKey {
  time: number
  console: number
  character: number
}

export interface EchoState {
  unechoed: TypedKey[]
  times: EchoTimes[]
}

export class Echoes {
  private unechoed: TypedKey[] = []
  private times: EchoTimes[] = []

  /** `onMissed` is told of each key that a later one's echo passes over. */
  constructor(
    private readonly maxUnechoed = MAX_UNECHOED_KEYS,
    private readonly onMissed?: (key: TypedKey) => void,
  ) {}

  key(time: number, console: number, code: number): void {
    if (this.unechoed.length === this.maxUnechoed) this.unechoed.shift()
    this.unechoed.push({ time, console, character: characterOf(code) })
  }

  /** Returns whether this output echoes a key. */
  output(time: number, console: number, code: number, process: number): boolean {
    const character = characterOf(code)
    for (let index = 0; index < this.unechoed.length; index++) {
      const key = this.unechoed[index]
      if (key.console !== console || key.character !== character) continue
      this.record(key, index, time - key.time, process)
      return true
    }
    return false
  }

  save(): EchoState {
    return { unechoed: [...this.unechoed], times: this.times.map((times) => ({ ...times })) }
  }

  restore(state: EchoState): void {
    this.unechoed = [...state.unechoed]
    this.times = state.times.map((times) => ({ ...times }))
  }

  private record(
    { console, time }: TypedKey,
    index: number,
    cycles: number,
    process: number,
  ): void {
    // Keys are read in order, so this console's earlier ones will never be echoed.
    for (const key of this.unechoed.slice(0, index))
      if (key.console === console) this.onMissed?.(key)
    this.unechoed = this.unechoed.filter((key, at) => at > index || key.console !== console)

    let times = this.times.find((each) => each.console === console && each.process === process)
    if (!times) {
      times = { console, process, count: 0, totalCycles: 0, longestCycles: 0, longestAt: time }
      this.times.push(times)
    }
    times.count++
    times.totalCycles += cycles
    if (cycles > times.longestCycles) times.longestAt = time
    times.longestCycles = Math.max(times.longestCycles, cycles)
  }
}

const CARRIAGE_RETURN = 0x0d
const LINE_FEED = 0x0a
const LOWER_A = 0x61
const LOWER_Z = 0x7a
const CASE_BIT = 0x20

/** Enter comes back as a line feed, and many programs echo in capitals. */
function characterOf(code: number): number {
  if (code === CARRIAGE_RETURN) return LINE_FEED
  return code >= LOWER_A && code <= LOWER_Z ? code - CASE_BIT : code
}
