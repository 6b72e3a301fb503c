/** Phrases that several messages share. */
import { CAUSE_NAMES } from '../../processes/diagnoses/explanation'
import { grouped } from '../../source/format'
import type { Visit } from './recording'

/** `the timer interrupt of cycle 20,000` */
export function describeVisit({ cause, before, service }: Visit): string {
  if (!before) return 'boot'
  const what = service === undefined ? CAUSE_NAMES[cause] : `SVC(${service})`
  return `the ${what} of cycle ${grouped(before.cycle)}`
}

const MAX_QUOTED_CHARACTERS = 60

/** In quotes, with control characters escaped, and cut short when it is long. */
export function quoted(text: string): string {
  const shown =
    text.length > MAX_QUOTED_CHARACTERS ? `${text.slice(0, MAX_QUOTED_CHARACTERS)}…` : text
  // JSON has no short escape for the bell, which C writes as \a.
  return JSON.stringify(shown).replace(/\\(u0007|.)/g, (escape, code) =>
    code === 'u0007' ? '\\a' : escape,
  )
}
