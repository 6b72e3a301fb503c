/** Everything that can be measured. To add a measure, write it and list it here. */
import { z } from 'zod'
import type { Recording } from '../running/recording'
import type { Trial } from '../running/trial'
import { missedTicks, overhead, share, switches, visitCount, visitLength } from './cpu-time'
import { cycle, mode, process, register, routine, text, word } from './machine-state'
import type { MeasureKind, Reading } from './measure-kind'
import { signal } from './signal'
import { physicalAddress, wordAt } from './translation'
import { value } from './value'
import { longestWait, response } from './waiting'

const KINDS: MeasureKind<z.ZodObject>[] = [
  register,
  signal,
  word,
  wordAt,
  physicalAddress,
  process,
  mode,
  routine,
  text,
  cycle,
  share,
  overhead,
  visitLength,
  visitCount,
  switches,
  missedTicks,
  longestWait,
  response,
  value,
]

/** Settings that the schema of their kind has accepted. */
export type Measure = Record<string, unknown>

const [first, ...rest] = KINDS.map(({ schema }) => schema)
export const measureSchema: z.ZodType<Measure> = z.discriminatedUnion('kind', [first, ...rest])

export function takeReading(measure: Measure, trial: Trial, recording: Recording): Reading {
  const kind = KINDS.find(({ schema }) => schema.shape.kind.value === measure.kind)
  if (!kind) throw new Error(`There is no measure named '${measure.kind}'.`)
  return kind.read(measure, trial, recording)
}
