import type { Memory } from '../../debugger/thread'
import { lineAt, nearestLabel } from '../../project/debug-lookup'
import type { DebugInfo } from '../../project/program'
import type { Loaded } from '../session'

/** The label that stands exactly at a physical address. */
export function labelAt(debug: DebugInfo, address: number | undefined): string | undefined {
  const label = address === undefined ? undefined : nearestLabel(debug, address)
  return label?.offset === 0 ? label.name : undefined
}

/** `loop+8`, for an address in something that the program assembled. */
export function placeName(debug: DebugInfo, memory: Memory, address: number): string | undefined {
  const physical = memory.linked(address)
  if (physical === undefined || !lineAt(debug, physical)) return undefined
  const label = nearestLabel(debug, physical)
  return label && (label.offset === 0 ? label.name : `${label.name}+${label.offset}`)
}

/** Names the machine's state. It changes when the machine moves, and not when it is edited. */
export function momentOf(generation: number, { machine }: Loaded): string {
  return `${generation}:${machine.cycles}`
}
