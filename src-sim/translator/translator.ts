import { WORD_ADDRESS_MASK } from '../isa/architecture'
import type { Core, Engine } from '../machine/core'
import { interpret } from '../machine/interpreter'
import { READY_TO_READ, currentMapping, mapAddress, type Mapping } from '../machine/mmu'
import { operandAddress } from '../machine/special'
import { Mark } from '../machine/storage'
import { MAX_SPAN_BYTES } from './access-groups'
import { MAX_BLOCK_LENGTH } from './blocks'
import { RegionCache } from './cache'
import type { Exit } from './emitter'
import { Hotspots, type Eagerness } from './hotspots'
import { BUDGET_OFFSET, LIMIT_OFFSET, type Layout } from './layout'
import type { Entry } from './region'
import { Tlb } from './tlb'

export interface Statistics {
  /** Run by translated code. */
  cycles: number
  /** Regions that were ever made. */
  translations: number
  /** Regions in the cache now. */
  regions: number
}

/** V8 swaps in optimised code only between calls, so no call may last long. */
const MAX_CYCLES_PER_CALL = 1 << 18
/** What leaving translated code and coming back costs, in interpreted cycles. */
const CROSSING_COST = 10
const CROSSINGS_PER_SAMPLE = 61
const CALLS_PER_REVIEW = 64
const SAMPLES_PER_REOPENING = 4096

/** Runs translated code wherever there is some, and the interpreter in between. */
export class Translator implements Engine {
  readonly name = 'wasm'
  private readonly cache: RegionCache
  private readonly hotspots: Hotspots
  private readonly tlb: Tlb
  private readonly cells: Int32Array
  private untilSample: number
  private samples = 0
  private crossings = 0
  private translatedCycles = 0

  constructor(
    private readonly core: Core,
    memory: WebAssembly.Memory,
    layout: Layout,
    private readonly eagerness: Eagerness,
  ) {
    this.cache = new RegionCache(core, memory, layout)
    this.hotspots = new Hotspots(core, this.cache, eagerness)
    this.tlb = new Tlb(core, layout)
    this.cells = new Int32Array(memory.buffer)
    // A run that ends too soon for any translation is spared the sampling too.
    this.untilSample = eagerness.price
  }

  get statistics(): Statistics {
    const { translations, size } = this.cache
    return { cycles: this.translatedCycles, translations, regions: size }
  }

  execute(budget: number): number {
    const { core } = this
    if (budget < MAX_BLOCK_LENGTH || core.trappedRegisters !== 0) {
      return interpret(core, budget, Mark.breakpoint)
    }

    const mapping = currentMapping(core)
    const index = mapAddress(core, mapping, core.pc & WORD_ADDRESS_MASK, READY_TO_READ) >>> 2
    if (index < core.marks.length && core.marks[index] & Mark.entry) {
      const entry = this.cache.find(index, mapping)
      const done = entry && this.prepare(entry, mapping) ? this.enter(entry, budget) : 0
      if (done > 0) return done
    }
    this.untilSample -= CROSSING_COST
    if (this.untilSample <= 0) this.sample()
    const done = interpret(core, Math.min(budget, this.untilSample), Mark.breakpoint | Mark.entry)
    this.untilSample -= done
    return done
  }

  wordChanged(index: number): void {
    const marks = this.core.marks[index]
    if (marks & Mark.pageEntry) this.tlb.invalidate()
    if (marks & Mark.code) this.hotspots.dropRewritten(index)
  }

  breakpointAdded(index: number): void {
    this.cache.drop(this.cache.madeFrom(index))
  }

  memoryReplaced(): void {
    this.tlb.invalidate()
    this.cache.dropOutdated()
  }

  /** Samples come at uneven times, so that they cannot keep falling on one place in a loop. */
  private sample(): void {
    const { samplePeriod } = this.eagerness
    const jitter = (Math.imul(++this.samples, 0x9e3779b1) >>> 8) % samplePeriod
    this.untilSample = (samplePeriod >>> 1) + jitter + 1
    if (this.samples % SAMPLES_PER_REOPENING === 0) this.cache.reopenEntries()
    this.hotspots.warm(samplePeriod, false)
  }

  /** Tells translated code the MMU's state. False if the region cannot run in that state. */
  private prepare({ region }: Entry, mapping: Mapping): boolean {
    if (mapping === 'paged') {
      this.tlb.synchronize()
      return this.tlb.fill(this.core.pc)
    }
    if (mapping !== 'segmented') return true
    const { devices, memory } = this.core
    const limit = Math.min(devices.bounds, memory.byteLength - (devices.base & WORD_ADDRESS_MASK))
    this.cells[LIMIT_OFFSET >>> 2] = limit
    return region.lastAddress < limit
  }

  private enter(entry: Entry, budget: number): number {
    const { region } = entry
    const allowed = Math.min(budget, MAX_CYCLES_PER_CALL)
    const exit = region.exits[region.run(entry.target, allowed)]
    const done = allowed - this.cells[BUDGET_OFFSET >>> 2] - exit.refund
    this.translatedCycles += done
    region.cycles += done
    if (exit.address >= 0) this.core.pc = region.mode | exit.address
    if (exit.reason === 'budget') return done

    if (exit.reason === 'unusual' && region.mapping === 'paged') this.fillTlb(exit)
    if (exit.reason === 'leave' && ++this.crossings === CROSSINGS_PER_SAMPLE) {
      this.crossings = 0
      const sameMode = (this.core.pc ^ region.mode) >= 0
      if (sameMode) this.hotspots.warm(CROSSINGS_PER_SAMPLE * CROSSING_COST, true)
    }
    this.review(entry, done)
    return done
  }

  /** Adds the page that a guard missed, or any that a group of accesses may have. */
  private fillTlb({ address, site }: Exit): void {
    const { core, tlb } = this
    if (!site) {
      tlb.fill(address)
    } else if (site.instruction.signals.ALUFN !== 'DIV') {
      const operand = operandAddress(core, site.instruction, site.word)
      tlb.fill((operand - MAX_SPAN_BYTES) & WORD_ADDRESS_MASK)
      tlb.fill((operand + MAX_SPAN_BYTES) & WORD_ADDRESS_MASK)
    }
  }

  /** Closes an entry from which translated code keeps coming back too soon to be worth it. */
  private review(entry: Entry, done: number): void {
    entry.cycles += done
    if (++entry.calls < CALLS_PER_REVIEW) return
    if (entry.cycles < CALLS_PER_REVIEW * CROSSING_COST) this.cache.closeEntry(entry)
    entry.calls = entry.cycles = 0
  }
}
