/** Something measured has a value, or lies within bounds. */
import { z } from 'zod'
import { textField } from '../format/fields'
import { formatReading } from '../measures/measure-kind'
import { measureSchema, takeReading } from '../measures/registry'
import { describeMissingMoment, momentSchema, runUpTo } from '../running/moment'
import type { Failure } from '../running/trial'
import { checkKind } from './check-kind'
import { capitalised } from '../../processes/diagnoses/explanation'

const schema = z
  .strictObject({
    kind: z.literal('target').describe('A measure has a value.'),
    measure: measureSchema,
    at: momentSchema.optional(),
    equals: z.union([z.number(), z.string()]).optional(),
    atLeast: z.number().optional(),
    atMost: z.number().optional(),
    /** Sentences for a value that is too low, or too high. */
    ifLess: textField.optional(),
    ifMore: textField.optional(),
  })
  .refine(({ equals, atLeast, atMost }) => (equals ?? atLeast ?? atMost) !== undefined, {
    error: "Give 'equals', 'atLeast' or 'atMost'",
  })

export const target = checkKind(schema, (settings, trial) => {
  const { at, measure, equals, atLeast = -Infinity, atMost = Infinity } = settings
  const soFar = runUpTo(trial, at)
  if (!soFar)
    return {
      message: at ? describeMissingMoment(at) : '',
      cycle: trial.recording({ mustFinish: true }).machine.cycles,
    }
  const { recording, inputs } = soFar
  const reading = takeReading(measure, trial, recording)
  const cycle = reading.cycle ?? recording.machine.cycles
  const { value, what } = reading
  if (value === undefined) return { message: `${capitalised(what)}.`, cycle, inputs }

  const missed = (bound: string, limit: number | string): Failure => {
    const advice = Number(value) < Number(limit) ? settings.ifLess : settings.ifMore
    const facts = `${capitalised(what)} is ${formatReading(reading)}, but it should be ${bound}${formatReading({ ...reading, value: limit })}.`
    return { message: facts, advice, cycle, inputs }
  }
  const same =
    typeof value === 'number' && Number.isInteger(value) && Number.isInteger(equals)
      ? value >>> 0 === Number(equals) >>> 0
      : value === equals
  if (equals !== undefined && !same) return missed('', equals)
  if (Number(value) < atLeast) return missed('at least ', atLeast)
  return Number(value) > atMost ? missed('at most ', atMost) : undefined
})
