/** The ways into and out of kernel mode. */
import { SUPERVISOR_BIT, WORD_ADDRESS_MASK, XP } from '../isa/architecture'
import { followingPc } from '../isa/decode'
import type { Core } from './core'
import { Cause, IN_USER_MODE } from './ledger'

export type Interrupt = 'timer' | 'keyboard' | 'mouse'

/** The PC after the hardware has gone through the vector at an address. */
export function vectorTarget({ config, memory }: Core, vector: number): number {
  const address = config.vectors === 'table' ? memory[vector >>> 2] : vector
  return SUPERVISOR_BIT | (address & WORD_ADDRESS_MASK)
}

/** Raises the timer's request at the start of the next cycle. */
export function tick(core: Core): void {
  const { devices } = core
  const lost = devices.timerPending
  devices.timerPending = true
  devices.ticks++
  if (lost) devices.missedTicks++
  if (lost && !core.inUserMode) devices.missedTicksThisStay++
  if (lost) core.monitor?.lostTick()
  core.observer?.tick(core.cycles + 1, lost)
}

export function keyboardPending({ config, keyQueue }: Core): boolean {
  return config.tty && keyQueue.keys.length > keyQueue.announced
}

/** The interrupt that the next cycle will take. */
export function dueInterrupt(core: Core): Interrupt | undefined {
  if (!core.inUserMode) return undefined
  const { devices } = core
  if (devices.timerPending || devices.nextTick === core.cycles + 1) return 'timer'
  if (keyboardPending(core)) return 'keyboard'
  return devices.mousePending ? 'mouse' : undefined
}

/** The cycle that takes an interrupt, which is the kernel's. */
export function takeInterrupt(core: Core, interrupt: Interrupt): void {
  if (interrupt === 'timer') core.devices.timerPending = false
  if (interrupt === 'keyboard') core.keyQueue.announced++
  if (interrupt === 'mouse') core.devices.mousePending = false
  chargeKernel(core, Cause[interrupt], core.pc)
  enterHandler(core, core.vectors[interrupt])
}

/** The cycle of an instruction that traps. It belongs to whoever began the instruction. */
export function trap(core: Core, vector: number, cause: number): void {
  const { pc } = core
  enterHandler(core, vector)
  if (core.ledger.cause === IN_USER_MODE) chargeKernel(core, cause, pc)
}

function enterHandler(core: Core, vector: number): void {
  if (core.trapsKernelEntry) core.stop = 'kernelEntry'
  core.writeRegister(XP, followingPc(core.pc))
  core.pc = vectorTarget(core, vector)
  core.cycles++
}

/** The cycles from the next one on are the kernel's. User mode is left at `pc`. */
export function chargeKernel(core: Core, cause: number, pc: number): void {
  core.monitor?.leftUser(cause, pc)
  core.ledger.handOver(core.cycles, cause)
  core.observer?.enterKernel(core.cycles + 1, cause)
}

/** The PC has just lost its supervisor bit: the cycles from the next one on are a process's. */
export function chargeUser(core: Core): void {
  const process = core.monitor?.enteredUser() ?? 0
  core.ledger.handOver(core.cycles, IN_USER_MODE)
  core.devices.missedTicksThisStay = 0
  if (core.trapsUserReturn) core.stop = 'userReturn'
  core.observer?.enterUser(core.cycles + 1, process)
}
