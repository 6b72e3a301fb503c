/** A word of the kernel always holds the number of timer interrupts so far. */
import { z } from 'zod'
import { counted, grouped } from '../../source/format'
import { symbolField } from '../format/fields'
import { describeVisit } from '../running/wording'
import { checkKind } from './check-kind'

const schema = z.strictObject({
  kind: z.literal('counts-ticks'),
  symbol: symbolField.default('TOD'),
})

export const countsTicks = checkKind(schema, ({ symbol }, trial) => {
  const read = trial.layout.readerOf(symbol)
  if (!read) return { message: `The kernel has no global \`${symbol}\`.`, cycle: 0 }

  const { visits, machine } = trial.recording({ mustFinish: true })
  const playback = trial.boot()
  let ticks = 0
  for (const visit of visits) {
    if (!visit.after) break
    if (visit.cause === 'timer') ticks++
    playback.advanceTo(visit.after.cycle)
    const value = read(playback.machine)
    if (value === ticks) continue
    const advice =
      visit.cause !== 'timer'
        ? 'It must start at 0, and only a tick may change it.'
        : ticks > 2 && value < ticks - 1
          ? 'It has started again: it must only ever grow, so make it an `int` and never reset it.'
          : 'Each tick must add exactly one to it.'
    const message = `After ${describeVisit(visit)}, \`${symbol}\` is ${grouped(value)}, but there ${ticks === 1 ? 'has' : 'have'} been ${counted(ticks, 'tick')}.`
    return { message, advice, cycle: visit.after.cycle }
  }
  return ticks > 0
    ? undefined
    : { message: 'No timer interrupt was ever handled.', cycle: machine.cycles }
})
