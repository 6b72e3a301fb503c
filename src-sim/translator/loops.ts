/** Nests blocks into loops, since WebAssembly can branch only out of a block or back to a loop's top. */
import type { Block } from './blocks'
import { isCall } from './sites'

/** The blocks numbered `first` to `last`: one block, or a loop of smaller parts. */
export interface Part {
  first: number
  last: number
  /** In order. Empty for a block. */
  parts: Part[]
  parent: Part | undefined
  /** The blocks at which control may arrive from outside this loop or from its back edges. */
  targets: number[]
}

export interface Nesting {
  /** The loop around everything. */
  root: Part
  /** By block number. */
  leaves: Part[]
}

export function contains(part: Part, block: number): boolean {
  return part.first <= block && block <= part.last
}

/** `numberAt` gives the number of the block at an address. */
export function nestLoops(blocks: Block[], numberAt: ReadonlyMap<number, number>): Nesting {
  const loopEnds = findLoops(blocks, numberAt)
  const root: Part = {
    first: 0,
    last: blocks.length - 1,
    parts: [],
    parent: undefined,
    targets: [],
  }
  let open = root
  const add = (first: number, last: number): Part => {
    const part = { first, last, parts: [], parent: open, targets: [] }
    open.parts.push(part)
    return part
  }
  const leaves = blocks.map((_, number) => {
    while (number > open.last) open = open.parent!
    if (loopEnds[number] >= 0) open = add(number, loopEnds[number])
    return add(number, number)
  })

  const addDoors = (to: number, from: number): void => {
    for (let loop = leaves[to].parent; loop; loop = loop.parent) {
      const fromInside = contains(loop, from)
      if ((!fromInside || to <= from) && !loop.targets.includes(to)) loop.targets.push(to)
      if (fromInside) break
    }
  }
  blocks.forEach((block, number) => {
    if (block.isEntry) addDoors(number, -1)
    for (const address of [block.target, block.following]) {
      const to = address === undefined ? undefined : numberAt.get(address)
      if (to !== undefined) addDoors(to, number)
    }
  })
  return { root, leaves }
}

/**
 * For each block, the last block of the loop that it heads, or -1. A loop with a call in it is left
 * to the root: every return would otherwise have to find its way in through each loop around it.
 */
function findLoops(blocks: Block[], numberAt: ReadonlyMap<number, number>): number[] {
  const ends = blocks.map(() => -1)
  let lastCall = -1
  blocks.forEach(({ target, sites }, number) => {
    if (isCall(sites.at(-1)!)) lastCall = number
    const head = target === undefined ? undefined : numberAt.get(target)
    if (head !== undefined && lastCall < head && head <= number) ends[head] = number
  })
  // A loop grows to hold any that begins inside it, so that they nest.
  for (let head = ends.length - 1; head >= 0; head--) {
    for (let inner = head + 1; inner <= ends[head]; inner = Math.max(inner, ends[inner]) + 1) {
      ends[head] = Math.max(ends[head], ends[inner])
    }
  }
  return ends
}
