import { PAGE_SHIFT } from '../isa/architecture'
import type { Core } from '../machine/core'
import type { Mapping } from '../machine/mmu'
import type { Block } from './blocks'
import type { Assumptions, Exit } from './emitter'
import { generate } from './generate'
import { JUMP_TABLE_BYTES, WINDOW_BYTES } from './layout'
import { indexAt, type Site } from './sites'

export interface Entry {
  region: Region
  pc: number
  index: number
  target: number
  /** Recent calls, and the cycles that they ran. */
  calls: number
  cycles: number
}

/** Instructions of one window that were compiled together, into one WebAssembly function. */
export class Region {
  /** Gives the number of the exit that it took. */
  readonly run: (target: number, budget: number) => number
  readonly mode: number
  readonly mapping: Mapping
  readonly exits: Exit[]
  readonly entries: Entry[]
  /** What it was made from, by address. */
  readonly sites: ReadonlyMap<number, Site>
  readonly firstAddress: number
  readonly lastAddress: number
  /** How many it has run. */
  cycles = 0
  readonly jumpTable: Uint16Array
  private readonly siteOfEachPage: Site[]

  constructor(blocks: Block[], assumptions: Assumptions, memory: WebAssembly.Memory) {
    const { module, exits, entries } = generate(blocks, assumptions)
    const instance = new WebAssembly.Instance(new WebAssembly.Module(module), {
      machine: { memory },
    })
    const sites = blocks.flatMap((block) => block.sites)
    this.run = instance.exports.run as Region['run']
    this.mode = assumptions.mode
    this.mapping = assumptions.mapping
    this.exits = exits
    this.entries = entries.map(({ site: { address, index }, target }) => {
      return { region: this, pc: address | this.mode, index, target, calls: 0, cycles: 0 }
    })
    this.sites = new Map(sites.map((site) => [site.address, site]))
    this.firstAddress = sites[0].address
    this.lastAddress = sites.at(-1)!.address
    this.siteOfEachPage = [
      ...new Map(sites.map((site) => [site.address >>> PAGE_SHIFT, site])).values(),
    ]
    this.jumpTable = new Uint16Array(memory.buffer, assumptions.jumpTable, JUMP_TABLE_BYTES / 2)
    for (const { pc, target } of this.entries) this.jumpTable[placeInTable(pc)] = target
  }

  /** Leaves the table empty for the next region that gets it. */
  clearJumpTable(): void {
    for (const { pc } of this.entries) this.jumpTable[placeInTable(pc)] = 0
  }

  /** Whether the running code has these same words at these addresses. */
  isMapped(core: Core): boolean {
    return this.siteOfEachPage.every(({ address, index }) => indexAt(core, address) === index)
  }

  hasSite(isWanted: (site: Site) => boolean): boolean {
    for (const site of this.sites.values()) if (isWanted(site)) return true
    return false
  }
}

function placeInTable(pc: number): number {
  return (pc & (WINDOW_BYTES - 1)) >>> 2
}
