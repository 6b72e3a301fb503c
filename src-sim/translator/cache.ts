/** The translated regions of one machine: at most MAX_REGIONS, of bounded length each. */
import { SUPERVISOR_BIT, WORD_ADDRESS_MASK } from '../isa/architecture'
import type { Core } from '../machine/core'
import { currentMapping, type Mapping } from '../machine/mmu'
import { Mark } from '../machine/storage'
import type { Block } from './blocks'
import { JUMP_TABLE_BYTES, MAX_REGIONS, type Layout } from './layout'
import { Region, type Entry } from './region'
import type { Site } from './sites'

const RECENT_SLOTS = 1024

export class RegionCache {
  translations = 0
  /** Oldest first. */
  private regions: Region[] = []
  /** By their word's index. Older come first, since the hottest code is translated first. */
  private readonly entries = new Map<number, Entry[]>()
  /** The last found, by the low bits of its index: `find` runs at every move between regions. */
  private readonly recent = Array<Entry | undefined>(RECENT_SLOTS).fill(undefined)

  constructor(
    private readonly core: Core,
    private readonly memory: WebAssembly.Memory,
    private readonly layout: Layout,
  ) {}

  get size(): number {
    return this.regions.length
  }

  /** The entry for the instruction at the PC, which is the word at `index`. */
  find(index: number, mapping: Mapping): Entry | undefined {
    const { pc } = this.core
    const slot = index & (RECENT_SLOTS - 1)
    const recent = this.recent[slot]
    if (recent?.index === index && recent.pc === pc && recent.region.mapping === mapping)
      return recent
    for (const entry of this.entries.get(index) ?? []) {
      if (entry.pc === pc && entry.region.mapping === mapping) return (this.recent[slot] = entry)
    }
    return undefined
  }

  /** The regions of the running code that reach into a range of addresses, which ends before `end`. */
  within(start: number, end: number): Region[] {
    const { core } = this
    const mapping = currentMapping(core)
    return this.regions.filter(
      (region) =>
        region.firstAddress < end &&
        region.lastAddress >= start &&
        region.mode === (core.pc & SUPERVISOR_BIT) &&
        region.mapping === mapping &&
        region.isMapped(core),
    )
  }

  /** Whether an instruction of the running code has been translated. */
  covers({ address }: Site): boolean {
    return this.within(address, address + 1).some(({ sites }) => sites.has(address))
  }

  /** Translates blocks of the running code. */
  add(blocks: Block[]): void {
    const { core, layout } = this
    if (this.regions.length === MAX_REGIONS) this.drop([this.regions[0]])
    const taken = this.regions.map((region) => region.jumpTable.byteOffset)
    let jumpTable = layout.jumpTables
    while (taken.includes(jumpTable)) jumpTable += JUMP_TABLE_BYTES

    const mapping = currentMapping(core)
    const assumptions = {
      mode: core.pc & SUPERVISOR_BIT,
      mapping,
      base: mapping === 'segmented' ? core.devices.base & WORD_ADDRESS_MASK : 0,
      kalways: core.config.kalways,
      memoryBytes: core.memory.byteLength,
      layout,
      jumpTable,
    }
    const region = new Region(blocks, assumptions, this.memory)
    this.regions.push(region)
    this.translations++
    this.publish(region)
  }

  drop(doomed: Region[]): void {
    if (doomed.length === 0) return
    const { marks } = this.core
    for (const region of doomed) {
      region.clearJumpTable()
      for (const { index } of region.sites.values()) marks[index] &= ~(Mark.code | Mark.entry)
    }
    // Regions overlap, so the others must put back what they shared.
    this.regions = this.regions.filter((region) => !doomed.includes(region))
    this.entries.clear()
    this.recent.fill(undefined)
    for (const region of this.regions) this.publish(region)
  }

  madeFrom(index: number): Region[] {
    if (!(this.core.marks[index] & Mark.code)) return []
    return this.regions.filter((region) => region.hasSite((site) => site.index === index))
  }

  dropOutdated(): void {
    const isOutdated = ({ index, word }: Site): boolean => this.core.memory[index] !== word
    this.drop(this.regions.filter((region) => region.hasSite(isOutdated)))
  }

  /** Makes the interpreter pass an entry by, until `reopenEntries`. */
  closeEntry({ index }: Entry): void {
    this.core.marks[index] &= ~Mark.entry
  }

  reopenEntries(): void {
    for (const index of this.entries.keys()) this.core.marks[index] |= Mark.entry
  }

  private publish(region: Region): void {
    const { marks } = this.core
    for (const { index } of region.sites.values()) marks[index] |= Mark.code
    for (const entry of region.entries) {
      marks[entry.index] |= Mark.entry
      this.entries.set(entry.index, [...(this.entries.get(entry.index) ?? []), entry])
    }
  }
}
