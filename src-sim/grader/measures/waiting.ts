/** How long processes and people are kept waiting, in ticks. */
import { z } from 'zod'
import { consoleField, processField } from '../format/fields'
import { longestWaitOf, MeasuredSpan, responseOn } from '../running/measured'
import { fromTickField } from './cpu-time'
import { measureKind } from './measure-kind'

export const longestWait = measureKind(
  z.strictObject({
    kind: z.literal('longest-wait').describe('The longest wait for the CPU, in ticks.'),
    process: processField.optional(),
    fromTick: fromTickField,
  }),
  ({ process, fromTick }, trial, recording) => {
    const { layout, program } = trial
    const span = new MeasuredSpan(recording, fromTick)
    const worst = longestWaitOf(span.measures(), layout, process)
    const what = `${layout.nameOf(worst.process)}'s longest wait for the CPU`
    return {
      value: worst.cycles / program.config.timerPeriod,
      what,
      unit: 'tick',
      cycle: Math.min(recording.machine.cycles, span.start + worst.start + worst.cycles),
    }
  },
)

export const response = measureKind(
  z.strictObject({
    kind: z.literal('response').describe('Ticks from a key to its echo.'),
    console: consoleField.default(0),
    of: z.enum(['worst', 'mean']).default('worst'),
    fromTick: fromTickField,
  }),
  ({ console, of, fromTick }, trial, recording) => {
    const measured = responseOn(recording, console, new MeasuredSpan(recording, fromTick).start)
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
