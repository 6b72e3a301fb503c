/** Whether a thread could tell that it had been away. The grader and the diagnoses share this. */
import { WORD_BYTES, XP } from '../isa/architecture'
import type { KernelCause } from '../machine/contract'
import { countAtOrBelow } from '../project/debug-lookup'
import type { DebugInfo } from '../project/program'
import type { Edge } from './findings'

export interface Absence {
  cause: KernelCause
  before: Edge
  after: Edge
}

export interface Difference {
  /** How many instructions later than it should it goes on: negative for earlier. */
  slip: number
  changed: number[]
}

export function differenceIn(debug: DebugInfo, { cause, before, after }: Absence): Difference {
  // A service request is either done, with its result in R0, or backed up to be made again. One
  // that is followed by data, such as text to print, is done anywhere up to the next instruction.
  const ahead = after.pc - before.pc
  const reach = cause === 'service' ? bytesToNextInstruction(debug, before.linkedPc) : 0
  const served = ahead > 0 && cause === 'service'
  const changed = before.registers.flatMap((value, register) =>
    value === after.registers[register] || register === XP || (served && register === 0)
      ? []
      : register,
  )
  return { slip: (ahead < 0 ? ahead : Math.max(0, ahead - reach)) / WORD_BYTES, changed }
}

/** How far past a service request its next instruction is: further than 4 where data follows it. */
export function bytesToNextInstruction({ lines }: DebugInfo, request: number | undefined): number {
  if (request === undefined) return WORD_BYTES
  const following = request + WORD_BYTES
  let index = countAtOrBelow(lines, following, ({ start }) => start) - 1
  if (index < 0 || lines[index].code || lines[index].end <= following) return WORD_BYTES
  while (lines[index + 1] && !lines[index + 1].code) index++
  return Math.ceil((lines[index].end - request) / WORD_BYTES) * WORD_BYTES
}
