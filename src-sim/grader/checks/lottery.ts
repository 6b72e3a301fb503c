/** Who wins each draw cannot be foretold from who won the earlier ones. */
import { z } from 'zod'
import { counted, grouped } from '../../source/format'
import { foretell } from '../measures/randomness'
import { MeasuredSpan } from '../running/measured'
import type { Turn } from '../running/recording'
import { checkKind } from './check-kind'

const schema = z.strictObject({
  kind: z.literal('lottery'),
  fromTick: z.number().min(0).default(0).describe('Leaves out the draws before this tick.'),
})

/** A few turns may be cut short, as by a process that blocks. */
const SHARE_OF_WHOLE_TURNS = 0.9
const WINNERS_SHOWN = 12

export const lottery = checkKind(schema, ({ fromTick }, trial) => {
  const recording = trial.recording({ mustFinish: true })
  const { turns, machine } = recording
  const { cycles: cycle } = machine
  const first = new MeasuredSpan(recording, fromTick).start
  const timed = turns
    .slice(1)
    .filter(({ start, endedBy }) => start >= first && endedBy?.cause === 'timer')
  const quantum = quantumOf(timed)
  // A process that wins twice running keeps the CPU, so one turn may be several draws.
  const draws = timed.flatMap((turn) => Array<Turn>(Math.ceil(turn.ticks / quantum)).fill(turn))
  const foretelling = foretell(draws.map(({ process }) => process))
  if (!foretelling) {
    const message = `The run had ${counted(timed.length, 'turn')} that the timer ended, which make ${counted(draws.length, 'draw')}. That is too few to tell a lottery from a pattern.`
    return { message, cycle }
  }

  const { right, byChance, isBeyondChance } = foretelling
  if (!isBeyondChance) return undefined
  const percent = (fraction: number): string => `${Math.round(100 * fraction)}%`
  const shown = draws.slice(-WINNERS_SHOWN)
  const names = shown.map(({ process }) => trial.layout.nameOf(process)).join(', ')
  return {
    message: `The winners follow a pattern: ${percent(right)} of ${grouped(draws.length)} draws could be foretold from those before, where a lottery allows about ${percent(byChance)}. From cycle ${grouped(shown[0].start)} they went ${names}.`,
    advice:
      'Each draw needs a fresh random number. A counter is none, and neither are the low bits of a simple generator.',
    cycle: shown[0].start,
  }
})

/** The most ticks of which nearly every turn is a multiple. */
function quantumOf(turns: Turn[]): number {
  const lengths = [...new Set(turns.map(({ ticks }) => ticks))].sort((a, b) => b - a)
  const divides = (length: number): boolean =>
    turns.filter(({ ticks }) => ticks % length === 0).length >= SHARE_OF_WHOLE_TURNS * turns.length
  return lengths.find(divides) ?? 1
}
