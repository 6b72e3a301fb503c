/** Where the processes' memories are not separate, by mistake or by design. */
import type { AddressRange } from '../../project/program'
import { named, type Named } from './roster'

/** What one process has mapped. */
export interface Mapped extends Named {
  regions: (AddressRange & { writable: boolean })[]
}

/** Physical memory that belongs to a process, or without one, to the kernel. */
export type Home = AddressRange & { process?: Named }

export interface Reach {
  process?: Named
  writes: boolean
}

export type Shared = AddressRange & { processes: Named[] }

export function reachOf({ id, regions }: Mapped, homes: Home[]): Reach[] {
  return homes.flatMap((home) => {
    const inside = regions.filter((region) => overlap(region, home))
    if (home.process?.id === id || inside.length === 0) return []
    return { process: home.process, writes: inside.some(({ writable }) => writable) }
  })
}

/** The stretches that several have mapped, but for those of regions that touch a home. */
export function sharedAmong(spaces: Mapped[], homes: Home[]): Shared[] {
  const away = spaces.flatMap((space) =>
    space.regions
      .filter((region) => !homes.some((home) => overlap(region, home)))
      .map(({ start, end }) => ({ start, end, space })),
  )
  const edges = [...new Set(away.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b)
  return edges.slice(1).flatMap((end, index) => {
    const stretch = { start: edges[index], end }
    const holders = new Set(away.filter((each) => overlap(each, stretch)).map(({ space }) => space))
    return holders.size > 1 ? { ...stretch, processes: [...holders].map(named) } : []
  })
}

function overlap(a: AddressRange, b: AddressRange): boolean {
  return a.start < b.end && b.start < a.end
}
