/** A word of the kernel always holds the number of timer interrupts so far. */
import { z } from 'zod'
import { symbolField } from '../format/fields'
import { judgeRule } from '../rules/judge-rule'
import { checkKind } from './check-kind'

const schema = z.strictObject({
  kind: z
    .literal('counts-ticks')
    .describe('A word always holds the number of timer interrupts so far.'),
  symbol: symbolField.default('TOD'),
})

export const countsTicks = checkKind(schema, ({ symbol }, trial) => {
  const address = trial.layout.addressOf(symbol)
  if (address === undefined) return { message: `The kernel has no global \`${symbol}\`.`, cycle: 0 }
  const word = trial.layout.typeOf(symbol)?.kind === 'integer' ? symbol : `*(int *)${address}`
  const counts = {
    always: `${word} == ticks()`,
    message: `After {stay()}, \`${symbol}\` is {${word}}, but there {ticks() == 1 ? "has" : "have"} been {counted(ticks(), "tick")}.`,
    advice: [
      { when: 'cause() != "timer"', say: 'It must start at 0, and only a tick may change it.' },
      {
        when: `ticks() > 2 && ${word} < ticks() - 1`,
        say: 'It has started again: it must only ever grow, so make it an `int` and never reset it.',
      },
      { say: 'Each tick must add exactly one to it.' },
    ],
  }
  const ticked = { that: 'ticks() > 0', message: 'No timer interrupt was ever handled.' }
  return judgeRule(counts, trial) ?? judgeRule(ticked, trial)
})
