/** What the files of this folder share. A message says what happened, where, and what to look at. */
import type { KernelCause } from '../../machine/contract'
import type { Playback } from '../../machine/playback'
import type { ObservedMachine } from '../observed-machine'

/** The run after so many cycles, on a machine of its own that may be run further. */
export type Replay = (cycle: number) => Playback<ObservedMachine>

export interface Explanation {
  /** Plain text, with names in `backticks`. */
  message: string
  /** The instruction to blame, where the linker put it. */
  address?: number
  /** How the message begins, where it goes on to a cause: what was seen. */
  seen?: string
}

export const CAUSE_NAMES: Record<KernelCause, string> = {
  boot: 'boot',
  timer: 'timer interrupt',
  keyboard: 'keyboard interrupt',
  mouse: 'mouse interrupt',
  service: 'service request',
  fault: 'illegal instruction or fault',
}

/** The facts, then their cause, whose instruction is the one to blame if it names any. */
export function because(facts: Explanation, cause: Explanation | undefined): Explanation {
  const message = `${facts.message} ${cause?.message ?? ''}`.trimEnd()
  return { message, address: cause?.address ?? facts.address, seen: facts.seen ?? facts.message }
}

/** What the message says after what was seen. */
export function causeIn({ message, seen = message }: Explanation): string {
  return message.slice(seen.length).trim()
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** `Layout.nameOf` may give a phrase, which takes a capital first in a sentence. A name never does. */
export function withCapitals(message: string): string {
  return message.replace(
    /(?<=^|\. )(the idle process|the user program|no process|a further process)/g,
    capitalised,
  )
}

/** `P0, P1 and P2` */
export function listed(names: readonly string[]): string {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`
}
