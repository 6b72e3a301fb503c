/** Compares a process as it was resumed with how it was left, and works out what went wrong. */
import { registerName, SAVED_REGISTER_COUNT, WORD_BYTES, XP } from '../../isa/architecture'
import type { KernelCause } from '../../machine/contract'
import { grouped, hex } from '../../source/format'
import {
  describeWrongExit,
  lastSetBy,
  lastSteps,
  type Replay,
  type Step,
} from '../running/last-steps'
import type { ProcessState } from '../running/process-state'
import type { Visit } from '../running/recording'
import type { Trial } from '../running/trial'

export interface Absence {
  cause: KernelCause
  before: ProcessState
  after: ProcessState
  /** The visit at whose end it was resumed, where that is known. */
  resumedBy?: Visit
  /** The run in which it happened. */
  replay: Replay
}

const INTERRUPTERS: Partial<Record<KernelCause, string>> = {
  timer: 'the timer interrupted it',
  keyboard: 'a key interrupted it',
  mouse: 'the mouse interrupted it',
  service: 'it made a service request',
}

/** A message when the process could tell that it had been away. */
export function describeLostState(trial: Trial, absence: Absence): string | undefined {
  const { cause, before, after } = absence
  // A service request is either done, with its result in R0, or backed up to be made again.
  const served = cause === 'service' && after.pc === before.pc + WORD_BYTES
  const changed = before.registers.flatMap((value, register) =>
    value === after.registers[register] || register === XP || (served && register === 0)
      ? []
      : [register],
  )
  if (!served && after.pc !== before.pc) return describeWrongPc(trial, absence)
  if (changed.length === 0) return undefined

  const [register] = changed
  const name = trial.layout.nameOf(before.process)
  const others = changed.length > 1 ? ` (${changed.length} registers differ in all.)` : ''
  return (
    `${name} resumed with ${registerName(register)} = ${hex(after.registers[register])}, ` +
    `but it held ${hex(before.registers[register])} ${when(absence)}. ` +
    `${whereItWasLost(trial, absence, register)}${others}`
  )
}

/** `when the timer interrupted it at cycle 20,000` */
export function when({ cause, before }: Absence): string {
  return `when ${INTERRUPTERS[cause] ?? 'it trapped'} at cycle ${grouped(before.cycle)}`
}

function stepsBeforeResuming(trial: Trial, { replay, before, after }: Absence): Step[] {
  return lastSteps(trial, replay, before.cycle, after.cycle)
}

function describeWrongPc(trial: Trial, absence: Absence): string {
  const { layout } = trial
  const { cause, before, after } = absence
  const name = layout.nameOf(before.process)
  const facts = `${name} resumed at ${hex(after.pc)}, but it was at ${hex(before.pc)} ${when(absence)}.`
  const place = layout.placeOf(before.physicalPc ?? before.pc)
  const ahead = (after.pc - before.pc) / WORD_BYTES
  const asker = absence.resumedBy?.cause === 'service' ? absence.resumedBy.before : undefined
  if (ahead === 1 && asker && asker.process !== before.process)
    return `${facts} It seems that it got the reply meant for ${layout.nameOf(asker.process)}: finish a request before you switch, while \`UserMState\` is still the process that asked.`
  if (cause === 'service' && ahead === 2)
    return `${facts} It skipped the instruction after the SVC (${place}).`
  if (cause !== 'service' && ahead === 1)
    return `${facts} The instruction there (${place}) never ran. The hardware leaves PC + 4 in XP, so subtract 4 from XP before JMP(XP).`
  if (ahead === -1)
    return `${facts} It ran the instruction before that one (${place}) a second time: XP was backed up too far.`
  if (cause !== 'service' && ahead === 2)
    return `${facts} It skipped two instructions. XP is already 4 too far on: subtract 4 from it, and do not add.`
  if (layout.addressOf('ProcTable') === undefined)
    return `${facts} ${describeWrongExit(stepsBeforeResuming(trial, absence))}`
  return `${facts} What it had done since was lost: its state must be copied from \`UserMState\` into its own entry of \`ProcTable\` when it loses the CPU, and back when it gets it again.`
}

/** Follows a register's value into `UserMState` and out again. */
function whereItWasLost(trial: Trial, absence: Absence, register: number): string {
  const { layout } = trial
  const { cause, before, after } = absence
  const [name, value] = [registerName(register), before.registers[register]]
  const saved = layout.addressOf('UserMState')
  if (saved === undefined || register >= SAVED_REGISTER_COUNT)
    return `The handler changes ${name} and does not put it back.${lastSetBy(stepsBeforeResuming(trial, absence), register)}`

  const slot = saved + register * WORD_BYTES
  const hasStub = cause === 'timer' && layout.addressOf('clock_h') !== undefined
  const stub = hasStub ? '`clock_h`' : 'The stub'
  const player = absence.replay(before.cycle)
  const stop = player.runUntil({ writes: [slot], userReturn: true }, after.cycle)
  const stored = player.machine.readWord(slot)
  const byCopy = layout.kernel.functions.some(
    ({ name }) => name === layout.routineAt(player.machine.pc),
  )
  if (stop !== 'write' || (stored !== value && byCopy))
    return `${stub} never stores ${name} in \`UserMState\`.`
  if (stored !== value)
    return `${stub} stores ${hex(stored ?? 0)} in ${name}'s place in \`UserMState\` (${layout.placeOf(player.machine.pc - WORD_BYTES)}): either ${name} was changed before it was saved, or that is another register.`

  let overwrittenAt = ''
  while (player.runUntil({ writes: [slot] }, after.cycle) === 'write')
    overwrittenAt = layout.placeOf(player.machine.pc - WORD_BYTES)
  if (player.machine.readWord(slot) === value) return whyNotReloaded(trial, absence, register)
  return layout.addressOf('ProcTable') === undefined
    ? `${name} was saved in \`UserMState\`, but it was overwritten there at ${overwrittenAt}.`
    : `${name} was saved in \`UserMState\`, but did not come back there. All ${SAVED_REGISTER_COUNT} registers must go into \`ProcTable\` and out again, and no copy may go beyond word ${SAVED_REGISTER_COUNT - 1}.`
}

function whyNotReloaded(trial: Trial, absence: Absence, register: number): string {
  const [name, got] = [registerName(register), absence.after.registers[register]]
  const mixedUp = got === 0 ? -1 : absence.before.registers.indexOf(got)
  const cause =
    mixedUp >= 0
      ? `That is ${registerName(mixedUp)}'s value: ${name} must be reloaded from \`UserMState+${register * WORD_BYTES}\`.`
      : `\`UserMState\` holds the right value, but ${name} is not reloaded from there, or is changed afterwards.`
  return cause + lastSetBy(stepsBeforeResuming(trial, absence), register)
}
