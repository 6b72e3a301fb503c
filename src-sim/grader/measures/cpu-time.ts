/** Where the cycles went. */
import { z } from 'zod'
import { causeField, processField } from '../format/fields'
import { MeasuredSpan } from '../running/measured'
import { measureKind } from './measure-kind'
import { CAUSE_NAMES } from '../../processes/diagnoses/explanation'

/** Leaves out what came before this tick. The moment `at` is the other end. */
export const fromTickField = z.number().min(0).default(0)

export const share = measureKind(
  z.strictObject({
    kind: z.literal('share').describe("A process's percentage of the cycles since boot."),
    process: processField,
    fromTick: fromTickField,
  }),
  ({ process, fromTick }, trial, recording) => {
    const value = 100 * new MeasuredSpan(recording, fromTick).measures().share(process)
    return { value, what: `${trial.layout.nameOf(process)}'s share of all cycles`, unit: 'percent' }
  },
)

export const overhead = measureKind(
  z.strictObject({
    kind: z.literal('overhead').describe("The kernel's percentage."),
    cause: causeField.optional(),
    fromTick: fromTickField,
  }),
  ({ cause, fromTick }, _, recording) => {
    const value = 100 * new MeasuredSpan(recording, fromTick).measures().overhead(cause)
    const what = cause
      ? `the share of all cycles that each ${CAUSE_NAMES[cause]} adds up to`
      : "the kernel's share of all cycles"
    return { value, what, unit: 'percent' }
  },
)

export const visitLength = measureKind(
  z.strictObject({
    kind: z.literal('visit-length').describe('Cycles of the last stay in the kernel for a cause.'),
    cause: causeField,
  }),
  ({ cause }, _, { visits }) => {
    const visit = visits.filter((candidate) => candidate.cause === cause && candidate.after).at(-1)
    if (!visit?.after)
      return { value: undefined, what: `the kernel never came back from a ${CAUSE_NAMES[cause]}` }
    const value = visit.after.cycle - visit.start + 1
    return {
      value,
      what: `the length of the last ${CAUSE_NAMES[cause]}`,
      unit: 'cycle',
      cycle: visit.start,
    }
  },
)

export const visitCount = measureKind(
  z.strictObject({
    kind: z.literal('visits').describe('How often the kernel was entered for a cause.'),
    cause: causeField,
    process: processField.optional(),
  }),
  ({ cause, process }, _, { visits }) => ({
    value: visits.filter(
      (visit) =>
        visit.cause === cause && (process ?? visit.before?.process) === visit.before?.process,
    ).length,
    what: `the number of times that a ${CAUSE_NAMES[cause]} entered the kernel`,
  }),
)

export const switches = measureKind(
  z.strictObject({
    kind: z.literal('switches').describe('How many context switches there were.'),
  }),
  (_, __, recording) => ({
    value: new MeasuredSpan(recording).measures().switches,
    what: 'the number of context switches',
  }),
)

export const missedTicks = measureKind(
  z.strictObject({ kind: z.literal('missed-ticks').describe('How many ticks were lost.') }),
  (_, __, { machine }) => ({
    value: machine.accounts().missedTicks,
    what: 'the number of ticks lost',
  }),
)
