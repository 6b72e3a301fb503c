/** Compares a process's memory as it was resumed with how it was left. */
import { PAGE_WORDS, WORD_BYTES } from '../../isa/architecture'
import { inKernel } from '../../machine/contract'
import { hex } from '../../source/format'
import type { Failure, Trial } from '../running/trial'
import { when } from '../../processes/diagnoses/lost-state'
import type { Absence } from '../../processes/resumption'
import { isPush } from '../../processes/diagnoses/last-steps'
import type { Playback } from '../../machine/playback'
import type { ObservedMachine } from '../../processes/observed-machine'

/** A copy, as the process sees it. Empty when it is part of the kernel's unit, whose memory does change. */
export function memoryOf(
  { layout }: Trial,
  machine: ObservedMachine,
  process: number,
): Uint32Array {
  const { range, origin } = layout.programs[process] ?? { range: { start: 0, end: 0 }, origin: 0 }
  const words = new Uint32Array((range.end - range.start) >>> 2)
  const space = machine.spaceOf(process) ?? machine.userSpace()
  for (let at = 0; at < words.length; at += PAGE_WORDS) {
    const start = machine.translate(origin + at * WORD_BYTES, space)
    const length = Math.min(PAGE_WORDS, words.length - at)
    if (start !== undefined)
      words.set(machine.memory.subarray(start >>> 2, (start >>> 2) + length), at)
  }
  return words
}

/** `was` is the process's memory when it left, and the machine, given `ticks`, has just resumed it. */
export function overwrittenMemory(
  trial: Trial,
  absence: Absence,
  was: Uint32Array,
  { machine, inputs }: Playback<ObservedMachine>,
  ticks = inputs,
): Failure | undefined {
  const { layout } = trial
  const { before, after } = absence
  const now = memoryOf(trial, machine, before.process)
  const index = was.findIndex((word, at) => word !== now[at])
  if (index < 0) return undefined

  const own = layout.unitOf(before.process).origin + index * WORD_BYTES
  const address = machine.translate(own, machine.userSpace()) ?? own
  const playback = trial.replay(before.cycle, ticks)
  playback.runUntil({ writes: [address] }, after.cycle)
  const writer = playback.machine
  const advice = !inKernel(writer)
    ? 'That is another process: look at the registers that it was resumed with.'
    : isPush(writer, address)
      ? "The kernel is using that process's SP as its own: point SP at the kernel's stack before pushing anything or calling C."
      : "A handler must leave the process's memory alone."
  const message =
    `${layout.nameOf(before.process)}'s word at ${hex(address)} held ${hex(was[index])} ${when(absence)}, ` +
    `and ${hex(now[index])} when it resumed. It was overwritten at ${layout.placeOf(writer.pc - WORD_BYTES)}.`
  return { message, advice, cycle: writer.cycles - 1 }
}
