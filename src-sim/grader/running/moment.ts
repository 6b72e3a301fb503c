/** A point in a run, as a question or a check names it. */
import { z } from 'zod'
import type { TimedInput } from '../../machine/inputs'
import { grouped } from '../../source/format'
import { cyclesField, symbolField } from '../format/fields'
import { record, type Recording } from './recording'
import type { Trial } from './trial'

export const momentSchema = z
  .strictObject({
    cycle: cyclesField.optional(),
    /** Just after the cycle that enters the kernel, returns from it, or starts a new turn. */
    event: z
      .enum(['timer', 'keyboard', 'mouse', 'service', 'fault', 'return', 'switch'])
      .optional(),
    /** Just before the instruction at this label, or the first of this function. */
    label: symbolField.optional(),
    /** As `label`, and the timer's request arrives right then. */
    interruptAt: symbolField.optional(),
    count: z.int().min(1).max(100_000).default(1),
    offset: z.int().default(0),
  })
  .refine(
    ({ cycle, event, label, interruptAt }) =>
      [cycle, event, label, interruptAt].filter((field) => field !== undefined).length === 1,
    { error: "Give one of 'cycle', 'event', 'label' and 'interruptAt'" },
  )

export type MomentSettings = z.infer<typeof momentSchema>

/** A run cut short at a moment. */
export interface RunSoFar {
  recording: Recording
  inputs: TimedInput[]
}

/** The run up to the moment, or all of it without one. Undefined when the moment never comes. */
export function runUpTo(trial: Trial, moment: MomentSettings | undefined): RunSoFar | undefined {
  if (!moment) return { recording: trial.recording({ mustFinish: true }), inputs: trial.inputs }
  const found = moment.cycle ?? cycleOfLabel(trial, moment) ?? cycleOfEvent(trial, moment)
  if (found === undefined) return undefined
  const tick: TimedInput[] = moment.interruptAt ? [{ kind: 'tick', cycle: found }] : []
  const inputs = [...trial.inputs, ...tick].sort((a, b) => a.cycle - b.cycle)
  const cycle = Math.max(0, Math.min(found + moment.offset, trial.cycles))
  const playback = trial.boot(inputs)
  const recording = record(trial, cycle, playback)
  playback.advanceTo(recording.machine.cycles) // Takes the inputs that are due at this very cycle.
  return recording.machine.cycles === cycle ? { recording, inputs } : undefined
}

function cycleOfLabel(trial: Trial, moment: MomentSettings): number | undefined {
  const name = moment.label ?? moment.interruptAt
  if (name === undefined) return undefined
  const address = trial.layout.addressOf(name) ?? trial.layout.addressOf(name, 0)
  if (address === undefined) return undefined
  const playback = trial.boot()
  for (let passes = 0; passes < moment.count; passes++)
    if (playback.runUntil({ breakpoints: [address] }, trial.cycles) !== 'breakpoint')
      return undefined
  return playback.machine.cycles
}

function cycleOfEvent(trial: Trial, { event, count }: MomentSettings): number | undefined {
  if (event === undefined) return undefined
  const { visits, turns } = trial.recording({ mustFinish: true })
  if (event === 'switch') return turns[count]?.start
  if (event === 'return') return visits[count]?.after?.cycle
  return visits.filter(({ cause }) => cause === event)[count - 1]?.before?.cycle
}

const EVENT_NAMES = {
  timer: 'timer interrupt',
  keyboard: 'keyboard interrupt',
  mouse: 'mouse interrupt',
  service: 'service request',
  fault: 'fault',
  return: 'return from a handler',
  switch: 'context switch',
}

export function describeMissingMoment(moment: MomentSettings): string {
  const { event, count, label = moment.interruptAt, cycle = 0 } = moment
  if (event) return `The run ends before ${EVENT_NAMES[event]} number ${count}.`
  if (label) return `The run does not get to \`${label}\`${count > 1 ? ` ${count} times` : ''}.`
  return `The run ends before cycle ${grouped(cycle)}.`
}
