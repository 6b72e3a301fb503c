/** Phrases that several messages share. */
import type { KernelCause } from '../../machine/contract'
import { grouped } from '../../source/format'
import type { Visit } from './recording'

export const CAUSE_NAMES: Record<KernelCause, string> = {
  boot: 'boot',
  timer: 'timer interrupt',
  keyboard: 'keyboard interrupt',
  mouse: 'mouse interrupt',
  service: 'service request',
  fault: 'illegal instruction or fault',
}

/** `the timer interrupt of cycle 20,000` */
export function describeVisit({ cause, before, service }: Visit): string {
  if (!before) return 'boot'
  const what = service === undefined ? CAUSE_NAMES[cause] : `SVC(${service})`
  return `the ${what} of cycle ${grouped(before.cycle)}`
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** `Layout.nameOf` may give a phrase, which takes a capital first in a sentence. A name never does. */
export function withCapitals(message: string): string {
  return message.replace(/(?<=^|\. )(the idle process|the user program|no process)/g, capitalised)
}

const LONGEST_QUOTATION = 60

/** In quotes, with control characters escaped, and cut short when it is long. */
export function quoted(text: string): string {
  return JSON.stringify(
    text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text,
  )
}

/** `P0, P1 and P2` */
export function listed(names: readonly string[]): string {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`
}
