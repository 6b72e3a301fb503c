/**
 * The timer's stub resumes whatever the handler leaves in UserMState. The check plays the part of
 * a scheduler: as the handler starts, it puts other values in all 31 words.
 */
import { z } from 'zod'
import type { TimedInput } from '../../machine/inputs'
import { registerName, SAVED_REGISTER_COUNT, WORD_BYTES, XP } from '../../isa/architecture'
import { grouped, hex } from '../../source/format'
import { symbolField } from '../format/fields'
import { record } from '../running/recording'
import { abnormalEndOf } from '../running/abnormal-end'
import { describeVisit } from '../running/wording'
import { checkKind } from './check-kind'
import { firstVisit } from './first-visit'
import { capitalised } from '../../processes/diagnoses/explanation'

const schema = z.strictObject({
  kind: z
    .literal('reloads')
    .describe(
      'When the check changes all 31 saved words as the handler starts, the process resumes with them.',
    ),
  from: symbolField.default('UserMState'),
  /** The handler, which may change any of them. */
  after: symbolField.default('Clock_Handler'),
})

/** Rn becomes this plus n. */
const OTHER_VALUES = 0xeeeeee00
/** How far the saved XP is moved back: into the same program, and unlike any slip with XP. */
const OTHER_PLACE = 3 * WORD_BYTES

export const reloads = checkKind(schema, (settings, trial) => {
  const { layout, run } = trial
  const [area, handler] = [layout.addressOf(settings.from), layout.addressOf(settings.after)]
  if (area === undefined) return { message: `The kernel has no \`${settings.from}\`.`, cycle: 0 }
  if (handler === undefined)
    return { message: `The kernel has no \`${settings.after}\`.`, cycle: 0 }
  const { visit, failure } = firstVisit(trial, 'timer')
  if (!visit?.before) return failure

  const { before } = visit
  const playback = trial.replay(before.cycle)
  const last = before.cycle + run.kernelBudget
  if (playback.runUntil({ breakpoints: [handler], userReturn: true }, last) !== 'breakpoint') {
    const message = `${capitalised(describeVisit(visit))} never got to \`${settings.after}\`.`
    return { message, advice: 'The stub must call it.', cycle: before.cycle }
  }

  const { cycles: cycle } = playback.machine
  const savedXp = playback.machine.readWord(area + XP * WORD_BYTES) ?? 0
  const values = Array.from({ length: SAVED_REGISTER_COUNT }, (_, register) =>
    register === XP ? (savedXp - OTHER_PLACE) >>> 0 : OTHER_VALUES + register,
  )
  const edits = values.map((value, register): TimedInput => ({
    kind: 'word',
    cycle,
    address: area + register * WORD_BYTES,
    value,
  }))
  const inputs = [...trial.inputs.filter((input) => input.cycle <= cycle), ...edits]
  const resumed = trial.replay(cycle, inputs)
  const { machine } = resumed
  if (resumed.runUntil({ userReturn: true }, last) !== 'userReturn') {
    const abnormalEnd = abnormalEndOf(trial, record(trial, last, trial.boot(inputs)))
    return { message: 'The stub never returned to user mode.', cycle, ...abnormalEnd, inputs }
  }

  const moved = machine.pc === before.pc - OTHER_PLACE
  const wrong = values.findIndex((value, register) =>
    register === XP ? !moved : machine.register(register) !== value,
  )
  if (wrong < 0) return undefined
  const name = registerName(wrong)
  const got =
    wrong === XP ? `at ${hex(machine.pc)}` : `with ${name} = ${hex(machine.register(wrong))}`
  const mixedUp = wrong === XP ? -1 : values.indexOf(machine.register(wrong))
  const advice =
    mixedUp >= 0
      ? `That is the word meant for ${registerName(mixedUp)}.`
      : `The stub never reloads ${name} from \`${settings.from}\`, or changes it afterwards.`
  const message =
    `At cycle ${grouped(cycle)} the check changed every word of \`${settings.from}\`, as a scheduler would. ` +
    `It put ${hex(values[wrong])} in ${name}'s place, \`${settings.from}+${wrong * WORD_BYTES}\`, ` +
    `but ${layout.nameOf(before.process)} resumed ${got}.`
  return { message, advice, cycle: machine.cycles, inputs }
})
