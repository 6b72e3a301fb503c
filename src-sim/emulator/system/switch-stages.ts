/** Sorts a stay's moves into the four copies that make a context switch. */
import { SAVED_REGISTER_COUNT } from '../../isa/architecture'
import type { Move, Stay } from './state-moves'

export const STAGE_KINDS = ['save', 'store', 'fetch', 'restore'] as const
export type StageKind = (typeof STAGE_KINDS)[number]

export interface Stage {
  kind: StageKind
  /** How many registers it has copied so far. */
  copied: number
  /** Its first and last cycle, which may be still to come. Absent if this stay leaves it out. */
  cycles?: { first: number; last: number }
  /** Registers that it will never copy. */
  skipped: number[]
}

export function stagesOf(stay: Stay, present: number): Stage[] {
  const kindOf = sorterFor(stay)
  return STAGE_KINDS.map((kind) => {
    const moves = stay.moves.filter((move) => kindOf(move) === kind)
    const all = new Set(moves.map(({ register }) => register))
    const done = moves.filter(({ cycle }) => cycle <= present).map(({ register }) => register)
    const registers = Array.from({ length: SAVED_REGISTER_COUNT }, (_, register) => register)
    return {
      kind,
      copied: new Set(done).size,
      cycles: moves[0] && { first: moves[0].cycle, last: moves[moves.length - 1].cycle },
      skipped: moves.length > 0 ? registers.filter((register) => !all.has(register)) : [],
    }
  })
}

export function nextCopyOf(stay: Stay, present: number): number | undefined {
  const kindOf = sorterFor(stay)
  return stay.moves.find((move) => move.cycle > present && kindOf(move))?.cycle ?? stay.end?.cycle
}

/** Says which copy a move is part of, if any. */
export function sorterFor(stay: Stay): (move: Move) => StageKind | undefined {
  // Until its last write, a register is only a word's way from one place in memory to another.
  const lastWrites = new Map<number, Move>()
  for (const move of stay.moves) if (move.to === 'cpu') lastWrites.set(move.register, move)
  const isFinal = (move: Move): boolean => !!stay.end && lastWrites.get(move.register) === move

  return (move) => {
    const { to, from } = move
    if (from?.register !== move.register || from.holder === to) return undefined
    if (to === 'cpu') return isFinal(move) ? 'restore' : undefined
    if (to === 'saveArea') return from.holder === 'cpu' ? 'save' : 'fetch'
    return typeof from.holder === 'number' ? undefined : 'store'
  }
}
