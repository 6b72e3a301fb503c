import type { z } from 'zod'
import { counted, grouped, hex } from '../../source/format'
import type { Recording } from '../running/recording'
import type { Trial } from '../running/trial'

export const UNITS = ['hex', 'percent', 'tick', 'cycle'] as const

export interface Reading {
  /** Undefined when there was nothing to measure, and then `what` is a clause that says why. */
  value: number | string | undefined
  /** What was measured, to be followed by "is": `the kernel's share of all cycles`. */
  what: string
  unit?: (typeof UNITS)[number]
  /** Where it shows best, if not at the end. */
  cycle?: number
}

/** Something that a question asks about, or that a `target` sets a value for. */
export interface MeasureKind<Schema extends z.ZodObject> {
  schema: Schema
  /** The recording ends at the moment that is being asked about. */
  read(settings: z.infer<Schema>, trial: Trial, recording: Recording): Reading
}

export function measureKind<Schema extends z.ZodObject>(
  schema: Schema,
  read: MeasureKind<Schema>['read'],
): MeasureKind<Schema> {
  return { schema, read }
}

export function formatReading({ value, unit }: Reading): string {
  if (typeof value !== 'number') return value ?? 'nothing'
  if (unit === 'hex') return hex(value)
  const rounded = Math.round(value * 100) / 100
  if (unit === 'percent') return `${grouped(rounded)}%`
  return unit ? counted(rounded, unit) : grouped(rounded)
}
