/** The timer's stub stores R0 to R30 in order, before it calls the handler or stops. */
import { z } from 'zod'
import { registerName, WORD_BYTES, XP } from '../../isa/architecture'
import { grouped, hex } from '../../source/format'
import { symbolField } from '../format/fields'
import { checkKind } from './check-kind'
import { firstVisit } from './first-visit'

const schema = z.strictObject({
  kind: z
    .literal('saves')
    .describe("The first tick's R0 to R30 are stored before the handler starts."),
  in: symbolField.default('UserMState'),
  /** The handler, by whose start they must all be there. */
  before: symbolField.default('Clock_Handler'),
})

export const saves = checkKind(schema, (settings, trial) => {
  const { layout } = trial
  const area = layout.addressOf(settings.in)
  if (area === undefined) return { message: `The kernel has no \`${settings.in}\`.`, cycle: 0 }
  const { visit, failure } = firstVisit(trial, 'timer')
  if (!visit?.before) return failure

  const { registers, cycle } = visit.before
  const handler = layout.addressOf(settings.before)
  const playback = trial.replay(cycle)
  const { machine } = playback
  const slot = (register: number): number => machine.readWord(area + register * WORD_BYTES) ?? 0
  const untouched = registers.map((_, register) => slot(register))
  const stop = playback.runUntil(
    { breakpoints: handler === undefined ? [] : [handler], userReturn: true },
    cycle + trial.run.kernelBudget,
  )

  // A stub may back XP up before it saves it just as well as afterwards.
  const wrong = registers.findIndex(
    (value, register) =>
      slot(register) !== value && !(register === XP && slot(XP) === value - WORD_BYTES),
  )
  if (wrong < 0) return undefined
  const name = registerName(wrong)
  const mixedUp = registers.indexOf(slot(wrong))
  const advice =
    slot(wrong) === untouched[wrong]
      ? `The stub never stores ${name} there${stop === 'breakpoint' ? ` before it calls \`${settings.before}\`` : ''}.`
      : mixedUp >= 0
        ? `That is ${registerName(mixedUp)}'s value. Each register takes 4 bytes, so Rn belongs at ${settings.in} + 4n.`
        : `The stub changed ${name} before it saved it.`
  const message =
    `${name} held ${hex(registers[wrong])} when the timer interrupted ${layout.nameOf(visit.before.process)} at cycle ${grouped(cycle)}, ` +
    `but its place, \`${settings.in}+${wrong * WORD_BYTES}\`, holds ${hex(slot(wrong))}.`
  return { message, advice, cycle: machine.cycles }
})
