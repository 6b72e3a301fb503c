/** Compares a process's memory as it was resumed with how it was left. */
import { WORD_BYTES } from '../../isa/architecture'
import type { Machine } from '../../machine/contract'
import { hex } from '../../source/format'
import { inKernel, isPush } from '../running/player'
import type { Failure, Trial } from '../running/trial'
import { when, type Absence } from './lost-state'

/** A copy. Empty when the process is part of the kernel's unit, whose memory does change. */
export function memoryOf({ layout }: Trial, machine: Machine, process: number): Uint32Array {
  const { start, end } = layout.programs[process]?.range ?? { start: 0, end: 0 }
  return machine.memory.slice(start / WORD_BYTES, end / WORD_BYTES)
}

/** `was` is the process's memory when it left, and `machine` has just resumed it. */
export function overwrittenMemory(
  trial: Trial,
  absence: Absence,
  was: Uint32Array,
  machine: Machine,
): Failure | undefined {
  const { layout } = trial
  const { before, after } = absence
  const now = memoryOf(trial, machine, before.process)
  const index = was.findIndex((word, at) => word !== now[at])
  if (index < 0) return undefined

  const address = layout.unitOf(before.process).range.start + index * WORD_BYTES
  const player = absence.replay(before.cycle)
  player.runUntil({ writes: [address] }, after.cycle)
  const writer = player.machine
  const cause = !inKernel(writer)
    ? 'That is another process: look at the registers that it was resumed with.'
    : isPush(writer, address)
      ? "The kernel is using that process's SP as its own: point SP at the kernel's stack before pushing anything or calling C."
      : "A handler must leave the process's memory alone."
  const message =
    `${layout.nameOf(before.process)}'s word at ${hex(address)} held ${hex(was[index])} ${when(absence)}, ` +
    `and ${hex(now[index])} when it resumed. It was overwritten at ${layout.placeOf(writer.pc - WORD_BYTES)}. ${cause}`
  return { message, cycle: writer.cycles - 1 }
}
