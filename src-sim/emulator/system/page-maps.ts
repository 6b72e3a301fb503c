/** Where each process's addresses lie in physical memory, and who can reach whose. */
import { PAGE_BYTES, PageFlag, WORD_ADDRESS_MASK, WORD_BYTES } from '../../isa/architecture'
import { memoryIn } from '../../debugger/thread'
import { inKernel, type AddressSpace } from '../../machine/contract'
import type { AddressRange, MachineConfig } from '../../project/program'
import type { Loaded } from '../session'
import { reachOf, sharedAmong, type Home, type Reach, type Shared } from './overlaps'
import { named, rosterOf, type Listed, type Named } from './roster'
import { entryField } from '../../processes/kernel/process-table'
import type { ObservedMachine } from '../../processes/observed-machine'

/** As many pages as the largest memory has. A wild page count is read only this far. */
const MAX_ENTRIES_READ = 16_384
const MAX_PAGES_LISTED = 256

export interface Page {
  /** Its first virtual address. */
  address: number
  physical: number
  /** PageFlags. */
  flags: number
}

/** Consecutive virtual addresses that are consecutive in physical memory too. */
export interface Region extends AddressRange {
  virtual: number
  writable: boolean
}

export interface ProcessSpace extends Named {
  /** Absent until the kernel has chosen one. */
  space?: AddressSpace
  /** The MMU selects it now. */
  selected: boolean
  /** The first of its valid pages, and how many there are in all. */
  pages: Page[]
  validPages: number
  regions: Region[]
  /** The others whose program it can reach. No process stands for the kernel. */
  reaches: Reach[]
}

/** Where a virtual address leads one process. Both are absent where it would fault. */
export interface Translation extends Named {
  physical?: number
  word?: number
}

export interface PageMaps {
  mmu: MachineConfig['mmu']
  /** Where the linker put the kernel, which has no process, and each program. */
  loaded: Home[]
  spaces: ProcessSpace[]
  /** Memory outside every program that several processes have mapped. */
  shared: Shared[]
}

export function pageMapsOf(loaded: Loaded): PageMaps {
  const { machine, program } = loaded
  const { mmu } = machine.config
  const roster = mappedProcesses(loaded)
  const spaces = roster.map((process): ProcessSpace => {
    const space = spaceOf(loaded, process)
    const pages = space?.kind === 'paged' ? pagesOf(machine, space) : []
    return {
      ...named(process),
      space,
      selected: JSON.stringify(space) === JSON.stringify(machine.userSpace()),
      pages: pages.slice(0, MAX_PAGES_LISTED),
      validPages: pages.length,
      regions: regionsOf(machine, space, pages).slice(0, MAX_PAGES_LISTED),
      reaches: [],
    }
  })
  const places = placesOf(loaded, roster)
  // Where the kernel's files hold the processes' code too, nothing says which part is whose.
  const homes = program.debug.units.length > 1 ? places : []
  for (const each of spaces) each.reaches = reachOf(each, homes)
  return { mmu, loaded: places, spaces, shared: sharedAmong(spaces, homes) }
}

export function translationsOf(loaded: Loaded, address: number): Translation[] {
  return mappedProcesses(loaded).map((process) => {
    const space = spaceOf(loaded, process)
    const memory = space && memoryIn(loaded.machine, space)
    return {
      ...named(process),
      physical: memory?.physical(address),
      word: memory?.readWord(address),
    }
  })
}

/** The idle process is the kernel's own loop, so it is no breach that it sees the kernel's memory. */
function mappedProcesses(loaded: Loaded): Listed[] {
  const translates = loaded.machine.config.mmu !== 'none'
  return translates
    ? rosterOf(loaded).filter(({ id }) => id !== loaded.machine.processes.roster.idle)
    : []
}

function placesOf({ program }: Loaded, roster: Listed[]): Home[] {
  const [kernel, ...programs] = program.debug.units
  const places = programs.flatMap(({ range }, index) => {
    const process = roster.find(({ id }) => id === index)
    return process ? { ...range, process: named(process) } : []
  })
  return [kernel.range, ...places]
}

/** The one that it really last ran in. Before its first turn, the one in its control block. */
function spaceOf(loaded: Loaded, { id, entry }: Listed): AddressSpace | undefined {
  const { machine } = loaded
  const used =
    id === machine.process && !inKernel(machine) ? machine.userSpace() : machine.spaceOf(id)
  if (used) return used
  const [pageMap, pageCount, base, bounds] = (
    ['pageMap', 'pageCount', 'base', 'bounds'] as const
  ).map((name) => entryField(machine.memory, machine.processes.kernel.table, entry, name))
  if (machine.config.mmu === 'paged') {
    return pageMap && pageCount ? { kind: 'paged', pageMap, pageCount } : undefined
  }
  return base !== undefined && bounds ? { kind: 'segmented', base, bounds } : undefined
}

function pagesOf(machine: ObservedMachine, space: { pageMap: number; pageCount: number }): Page[] {
  const first = (space.pageMap & WORD_ADDRESS_MASK) / WORD_BYTES
  const entries = machine.memory.subarray(
    first,
    first + Math.min(space.pageCount, MAX_ENTRIES_READ),
  )
  const pages: Page[] = []
  entries.forEach((entry, page) => {
    if (!(entry & PageFlag.valid)) return
    const flags = entry % PAGE_BYTES
    pages.push({ address: page * PAGE_BYTES, physical: (entry - flags) & WORD_ADDRESS_MASK, flags })
  })
  return pages
}

function regionsOf(
  machine: ObservedMachine,
  space: AddressSpace | undefined,
  pages: Page[],
): Region[] {
  const { memoryBytes } = machine.config
  if (space?.kind === 'physical')
    return [{ virtual: 0, start: 0, end: memoryBytes, writable: true }]
  if (space?.kind === 'segmented') {
    const start = Math.min(space.base & WORD_ADDRESS_MASK, memoryBytes)
    return [{ virtual: 0, start, end: Math.min(start + space.bounds, memoryBytes), writable: true }]
  }
  const regions: Region[] = []
  for (const { address, physical, flags } of pages) {
    if (physical >= memoryBytes) continue
    const writable = (flags & PageFlag.writable) !== 0
    const last = regions.at(-1)
    const follows = last?.end === physical && last.virtual + last.end - last.start === address
    if (follows && last.writable === writable) last.end += PAGE_BYTES
    else regions.push({ virtual: address, start: physical, end: physical + PAGE_BYTES, writable })
  }
  return regions
}
