/** Saved states of one run. They share the pages that did not change between them. */
import { PAGE_WORDS } from '../isa/architecture'
import type { CoreState } from '../machine/contract'
import type { TraceMark } from '../trace/contract'
import type { ObservedMachine } from '../processes/observed-machine'

export interface Checkpoint {
  cycle: number
  core: CoreState
  pages: readonly Uint32Array[]
  inputsApplied: number
  mark: TraceMark
}

export interface HistoryLimits {
  bytes: number
  checkpoints: number
}

const DEFAULT_LIMITS: HistoryLimits = { bytes: 192 << 20, checkpoints: 512 }
const POINTER_BYTES = 8
/** Thinning keeps checkpoints evenly spaced, except in this last part of the run. */
const DENSE_FRACTION = 1 / 8
/** Even past the budget: a few copies of a 64 MiB memory that never stops changing. */
const FEWEST_KEPT = 3

interface Entry extends Checkpoint {
  /** Roughly what the core state and the mark hold. */
  fixedBytes: number
  /** Of the pages that the entry before does not share. */
  ownBytes: number
}

export class Checkpoints {
  /** In cycle order, no two at one cycle. */
  private entries: Entry[] = []
  private lastCopy: { pages: Uint32Array[]; versions: Float64Array } | undefined

  constructor(private readonly limits = DEFAULT_LIMITS) {}

  get first(): Checkpoint {
    return this.entries[0]
  }

  get last(): Checkpoint {
    return this.entries[this.entries.length - 1]
  }

  /** An upper estimate of the memory that they hold. */
  get bytes(): number {
    return this.entries.reduce((sum, entry) => sum + entry.fixedBytes + entry.ownBytes, 0)
  }

  atOrBefore(cycle: number): Checkpoint {
    return this.entries[Math.max(0, this.countThrough(cycle) - 1)]
  }

  take(machine: ObservedMachine, inputsApplied: number, mark: TraceMark): void {
    const cycle = machine.cycles
    const index = this.countThrough(cycle)
    const previous = this.entries[index - 1] as Entry | undefined
    if (previous?.cycle === cycle) return
    const pages = this.copyChangedPages(machine, previous?.pages)
    const core = machine.saveCore()
    const fixedBytes = pages.length * POINTER_BYTES + weigh(core) + weigh(mark)
    const entry = { cycle, core, pages, inputsApplied, mark, fixedBytes, ownBytes: 0 }
    this.entries.splice(index, 0, entry)
    this.reweigh(index)
    this.reweigh(index + 1)
    this.thin(entry)
  }

  /** The first is always kept. */
  discardFrom(cycle: number): void {
    this.entries.length = Math.max(1, this.countThrough(cycle - 1))
  }

  /** Takes over the checkpoints of the same run that precede all of these. */
  prepend(earlier: Checkpoints): void {
    const adopted = earlier.entries.filter(({ cycle }) => cycle < this.first.cycle)
    this.entries = [...adopted, ...this.entries]
    this.thin(this.entries[adopted.length])
  }

  /** Reads only the pages that have been written since the last copy, if that is `previous`. */
  private copyChangedPages(
    machine: ObservedMachine,
    previous?: readonly Uint32Array[],
  ): Uint32Array[] {
    const { memory } = machine
    const { lastCopy } = this
    const versions = machine.pageVersions()
    const pages: Uint32Array[] = []
    for (let page = 0, start = 0; start < memory.length; page++, start += PAGE_WORDS) {
      const old = previous?.[page] ?? ZERO_PAGE
      const unwritten = old === lastCopy?.pages[page] && versions[page] === lastCopy.versions[page]
      const whole = start + PAGE_WORDS <= memory.length
      const unchanged = unwritten || (whole && holdsPage(memory, start, old))
      pages.push(unchanged ? old : memory.slice(start, start + PAGE_WORDS))
    }
    this.lastCopy = { pages, versions }
    return pages
  }

  private countThrough(cycle: number): number {
    let count = this.entries.length
    while (count > 0 && this.entries[count - 1].cycle > cycle) count--
    return count
  }

  private reweigh(index: number): void {
    const entry = this.entries[index] as Entry | undefined
    if (!entry) return
    const before = this.entries[index - 1]?.pages
    entry.ownBytes = 0
    entry.pages.forEach((page, at) => {
      if (page !== (before?.[at] ?? ZERO_PAGE)) entry.ownBytes += page.byteLength
    })
  }

  /** Drops the checkpoints whose loss leaves the smallest gap for its distance from `present`. */
  private thin(present: Entry): void {
    const { entries, limits } = this
    const horizon = this.last.cycle * DENSE_FRACTION
    const overLimits = (): boolean =>
      entries.length > limits.checkpoints || this.bytes > limits.bytes
    while (entries.length > FEWEST_KEPT && overLimits()) {
      let [cheapest, lowestCost] = [1, Infinity]
      for (let index = 1; index < entries.length - 1; index++) {
        const gap = entries[index + 1].cycle - entries[index - 1].cycle
        const cost = gap / Math.min(horizon, Math.abs(present.cycle - entries[index].cycle))
        if (cost < lowestCost) [cheapest, lowestCost] = [index, cost]
      }
      entries.splice(cheapest, 1)
      this.reweigh(cheapest)
    }
  }
}

const ZERO_PAGE = new Uint32Array(PAGE_WORDS)

/** Four words a turn, since the first copy and one after going back read all of memory. */
function holdsPage(memory: Uint32Array, start: number, page: Uint32Array): boolean {
  for (let index = 0, at = start; index < PAGE_WORDS; index += 4, at += 4) {
    const difference =
      (memory[at] ^ page[index]) |
      (memory[at + 1] ^ page[index + 1]) |
      (memory[at + 2] ^ page[index + 2]) |
      (memory[at + 3] ^ page[index + 3])
    if (difference !== 0) return false
  }
  return true
}

function weigh(value: unknown): number {
  if (typeof value === 'string') return POINTER_BYTES + 2 * value.length
  if (typeof value !== 'object' || value === null) return POINTER_BYTES
  if (ArrayBuffer.isView(value)) return value.byteLength
  return Object.values(value).reduce<number>((sum, part) => sum + weigh(part), 4 * POINTER_BYTES)
}
