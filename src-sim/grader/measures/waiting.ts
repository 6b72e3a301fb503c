/** How long processes and people are kept waiting, in ticks. */
import { z } from 'zod'
import { consoleField, processField } from '../format/fields'
import { measuredFrom, measuresOf, responseOn } from '../running/measured'
import { fromTickField } from './cpu-time'
import { measureKind } from './measure-kind'

export const longestWait = measureKind(
  z.strictObject({
    kind: z.literal('longest-wait'),
    process: processField.optional(),
    fromTick: fromTickField,
  }),
  ({ process, fromTick }, trial, recording) => {
    const { layout, program } = trial
    const start = measuredFrom(recording, fromTick)
    const measures = measuresOf(recording, start)
    const waiters = process === undefined ? [0, ...layout.programs.keys()] : [process]
    const worst = waiters
      .map((waiter) => ({ process: waiter, ...measures.waits(waiter).longest }))
      .reduce((a, b) => (b.cycles > a.cycles ? b : a))
    const what = `${layout.nameOf(worst.process)}'s longest wait for the CPU`
    return {
      value: worst.cycles / program.config.timerPeriod,
      what,
      unit: 'tick',
      cycle: start + worst.start + worst.cycles,
    }
  },
)

export const response = measureKind(
  z.strictObject({
    kind: z.literal('response'),
    console: consoleField.default(0),
    of: z.enum(['worst', 'mean']).default('worst'),
    fromTick: fromTickField,
  }),
  ({ console, of, fromTick }, trial, recording) => {
    const measured = responseOn(recording, console, measuredFrom(recording, fromTick))
    if (!measured) return { value: undefined, what: `no key was typed on console ${console}` }
    const cycles = of === 'mean' ? measured.meanCycles : measured.longestCycles
    const what = `the ${of === 'mean' ? 'mean' : 'longest'} time from a key to its echo on console ${console}`
    return {
      value: cycles / trial.program.config.timerPeriod,
      what,
      unit: 'tick',
      cycle: measured.longestAt,
    }
  },
)
