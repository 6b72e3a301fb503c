/** Compares a process as it was resumed with how it was left, and works out what went wrong. */
import { registerName, SAVED_REGISTER_COUNT, WORD_BYTES, XP } from '../../isa/architecture'
import type { KernelCause } from '../../machine/contract'
import { functionAt } from '../../project/debug-lookup'
import { grouped, hex } from '../../source/format'
import { writesRegister } from '../kernel/code'
import type { Layout } from '../layout'
import { differenceIn, type Absence } from '../resumption'
import { because, type Explanation, type Replay } from './explanation'
import { adjustsXp, lastSetBy, lastSteps, storesTo, traceWrongExit, type Step } from './last-steps'

const INTERRUPTERS: Partial<Record<KernelCause, string>> = {
  timer: 'the timer interrupted it',
  keyboard: 'a key interrupted it',
  mouse: 'the mouse interrupted it',
  service: 'it made a service request',
}
/** A stub saves the registers within this many cycles. */
const MAX_SAVING_CYCLES = 20_000

/** Undefined unless the process could tell that it had been away. Without `replay`, only the facts. */
export function describeLostState(
  layout: Layout,
  absence: Absence,
  replay?: Replay,
): Explanation | undefined {
  const { before, after } = absence
  const { slip, changed } = differenceIn(layout.program.debug, absence)
  const name = layout.nameOf(before.process)
  const facts = (message: string): Explanation => ({ message, address: before.linkedPc })
  if (slip !== 0) {
    return because(
      facts(
        `${name} resumed at ${hex(after.pc)}, but it was at ${hex(before.pc)} ${when(absence)}.`,
      ),
      replay && whyWrongPc(layout, absence, slip, replay),
    )
  }
  if (changed.length === 0) return undefined

  const [register] = changed
  const explanation = because(
    facts(
      `${name} resumed with ${registerName(register)} = ${hex(after.registers[register])}, ` +
        `but it held ${hex(before.registers[register])} ${when(absence)}.`,
    ),
    replay && whereItWasLost(layout, absence, register, replay),
  )
  const others = `(${changed.length} registers differ in all.)`
  return because(explanation, changed.length > 1 ? { message: others } : undefined)
}

/** `when the timer interrupted it at cycle 20,000` */
export function when({ cause, before }: Absence): string {
  return `when ${INTERRUPTERS[cause] ?? 'it trapped'} at cycle ${grouped(before.cycle)}`
}

function whyWrongPc(
  layout: Layout,
  absence: Absence,
  slip: number,
  replay: Replay,
): Explanation | undefined {
  const { cause, before, after } = absence
  const { saveArea, table } = layout.description
  const steps = lastSteps(layout, replay, before.cycle, after.cycle)
  const place = layout.placeOf(before.linkedPc ?? before.pc)
  const adjustment = steps.find(adjustsXp)
  const blame = (message: string, step = adjustment ?? steps[0]): Explanation => ({
    message,
    address: step?.address,
  })

  const asker = askerBefore(replay, after.cycle)
  const reloadsXp = steps.findIndex((step) => writesRegister(step, XP) && !adjustsXp(step))
  const undone =
    slip === 1 &&
    reloadsXp >= 0 &&
    !steps.slice(0, reloadsXp).some(adjustsXp) &&
    undoneBackUp(layout, absence, replay, steps[reloadsXp])
  if (slip === 1 && asker !== undefined && asker !== before.process && adjustment) {
    return blame(
      `It seems that it got the reply meant for ${layout.nameOf(asker)}: finish a request before you switch, while \`${saveArea?.name ?? 'the saved state'}\` is still the process that asked.`,
    )
  }
  if (cause === 'service' && slip === 1)
    return blame(`It skipped the instruction after the SVC (${place}).`)
  if (undone) {
    return blame(
      `The instruction there (${place}) never ran. ${undone.description} does back XP up, but then ${steps[reloadsXp].description} reloads XP and undoes that: subtract 4 from XP after it is reloaded.`,
      steps[reloadsXp],
    )
  }
  if (slip === 1) {
    return blame(
      `The instruction there (${place}) never ran. The hardware leaves PC + 4 in XP, so subtract 4 from XP before JMP(XP).`,
      steps[0],
    )
  }
  if (slip === -1)
    return blame(
      `It ran the instruction before that one (${place}) a second time: XP was backed up too far.`,
    )
  if (cause !== 'service' && slip === 2) {
    return blame(
      'It skipped two instructions. XP is already 4 too far on: subtract 4 from it, and do not add.',
    )
  }
  const exit = traceWrongExit(layout, replay, before.cycle, after.cycle)
  if (!table) return exit
  const from = saveArea ? `copied from \`${saveArea.name}\`` : 'saved'
  const message = `What it had done since was lost: its state must be ${from} into its own entry of \`${table.name}\` when it loses the CPU, and back when it gets it again.`
  return { message, address: exit?.address }
}

/** The process whose service request ended at a cycle. */
function askerBefore(replay: Replay, cycle: number): number | undefined {
  const { machine } = replay(cycle - 1)
  return machine.kernelStay?.cause === 'service' ? machine.process : undefined
}

/** A subtraction from XP whose result was never stored, since it came before a reload. */
function undoneBackUp(
  layout: Layout,
  { before }: Absence,
  replay: Replay,
  reload: Step,
): Step | undefined {
  const beforeReload = lastSteps(layout, replay, before.cycle, reload.cycle - 1)
  const onEntry = lastSteps(
    layout,
    replay,
    before.cycle,
    Math.min(reload.cycle - 1, before.cycle + 100),
  )
  return [...beforeReload, ...onEntry].find(
    (step) => adjustsXp(step) && (step.instruction?.mnemonic === 'SUBC') === step.literal > 0,
  )
}

/** Follows a register's value into the save area and out again. */
function whereItWasLost(
  layout: Layout,
  absence: Absence,
  register: number,
  replay: Replay,
): Explanation {
  const { cause, before, after } = absence
  const { saveArea, table, timerHandler } = layout.description
  const [name, value] = [registerName(register), before.registers[register]]
  if (!saveArea) return whoChanged(layout, absence, register, replay)

  const slot = saveArea.address + register * WORD_BYTES
  const area = `\`${saveArea.name}\``
  const handler = cause === 'timer' && timerHandler !== undefined ? timerHandler : undefined
  const label = handler === undefined ? undefined : layout.routineAt(handler)
  const stub = label ? `\`${label}\`` : 'The stub'
  const playback = replay(before.cycle)
  const stop = playback.runUntil(
    { writes: [slot], userReturn: true },
    before.cycle + MAX_SAVING_CYCLES,
  )
  const [stored, store] = [playback.machine.readWord(slot), playback.machine.linkedPc! - WORD_BYTES]
  const byCopy = functionAt(layout.program.debug, store) !== undefined
  if (stop !== 'write' || (stored !== value && byCopy)) {
    const reload = lastSetBy(lastSteps(layout, replay, before.cycle, after.cycle), register)
    return {
      ...because({ message: `${stub} never stores ${name} in ${area}.` }, reload),
      address: reload?.address ?? handler,
    }
  }
  if (stored !== value) {
    const message = `${stub} stores ${hex(stored ?? 0)} in ${name}'s place in ${area} (${layout.placeOf(store)}): either ${name} was changed before it was saved, or that is another register.`
    return { message, address: store }
  }

  const last = storesTo(replay, slot, before.cycle, after.cycle).at(-1)
  if (!last || last.value === value) return whyNotReloaded(layout, absence, register, replay)
  const place = layout.placeOf(last.address)
  const message = table
    ? `${name} was saved in ${area}, but did not come back there: its place was last written at ${place}. All ${SAVED_REGISTER_COUNT} registers must go into \`${table.name}\` and out again, and no copy may go beyond word ${SAVED_REGISTER_COUNT - 1}.`
    : `${name} was saved in ${area}, but it was overwritten there at ${place}.`
  return { message, address: last.address }
}

function whyNotReloaded(
  layout: Layout,
  absence: Absence,
  register: number,
  replay: Replay,
): Explanation {
  const { before, after } = absence
  const area = layout.description.saveArea!.name
  const [name, got] = [registerName(register), after.registers[register]]
  const mixedUp = got === 0 ? -1 : before.registers.indexOf(got)
  const message =
    mixedUp >= 0
      ? `That is ${registerName(mixedUp)}'s value: ${name} must be reloaded from \`${area}+${register * WORD_BYTES}\`.`
      : `\`${area}\` holds the right value, but ${name} is not reloaded from there, or is changed afterwards.`
  const steps = lastSteps(layout, replay, before.cycle, after.cycle)
  return because({ message, address: steps[0]?.address }, lastSetBy(steps, register))
}

/** Of a kernel with no save area: the instruction that last set the register, and what fed it. */
function whoChanged(
  layout: Layout,
  { before, after }: Absence,
  register: number,
  replay: Replay,
): Explanation {
  const name = registerName(register)
  const steps = lastSteps(layout, replay, before.cycle, after.cycle)
  const step = steps.find((each) => writesRegister(each, register))
  if (!step) {
    const message = `The kernel does not reload ${name} before ${steps[0]?.description ?? 'it returns'}.`
    return { message, address: steps[0]?.address }
  }
  const setter = lastSetBy(steps, register)!
  if (step.instruction?.form !== 'load') {
    return because({ message: `The handler changes ${name} and does not put it back.` }, setter)
  }
  const store = storesTo(replay, step.operand, before.cycle, step.cycle).at(-1)
  const word = `That word, in ${layout.contentsOf(step.operand)},`
  const message = store
    ? `${word} was last written at ${layout.placeOf(store.address)}.`
    : `${word} was not written after the interrupt, so ${name} was not saved there.`
  return because(setter, { message, address: store?.address })
}
