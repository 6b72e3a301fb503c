/** A timer that is off, and ticks that come while the kernel cannot take them. */
import { GENERATED_PREFIX, LIBRARY_PREFIX } from '../../source/files'
import { counted, grouped } from '../../source/format'
import type { FindingOf } from '../findings'
import type { Layout } from '../layout'
import type { ObservedMachine } from '../observed-machine'
import { CAUSE_NAMES, type Explanation } from './explanation'

/** Once a process has run for as long as a tick would take to come. */
export function describeTimerOff(
  layout: Layout,
  machine: ObservedMachine,
): Explanation | undefined {
  const { clock, timerPeriod } = machine.config
  const address = layout.description.timerHandler
  if (clock || address === undefined || machine.process < 0 || machine.cycles < timerPeriod)
    return undefined
  if (machine.accounts().ticks > 0 || layout.lineOf(address)?.file.startsWith(GENERATED_PREFIX))
    return undefined
  const handler = layout.routineAt(address)
  const setting = layout.program.entry.endsWith('.json')
    ? 'Set `"clock": true` under `"machine"` in timeslice.json.'
    : 'Add `.options clock`.'
  const message = `The timer's vector leads to ${handler ? `\`${handler}\`` : 'a handler'}, but the timer is off, so that never runs and no process is ever interrupted. ${setting}`
  return { message, address }
}

/** The function to name is the innermost that is not the C library's. */
export function describeLostTicks(
  layout: Layout,
  { cycle, since, cause, calls }: FindingOf<'lost-ticks'>,
): Explanation {
  const isOwn = (pc: number): boolean =>
    layout.lineOf(pc)?.file.startsWith(`${LIBRARY_PREFIX}libc/`) === false
  const address = calls.find(isOwn) ?? calls[0]
  const [own, innermost] = [address, calls[0]].map((pc) => layout.routineAt(pc))
  const within = own
    ? `in \`${own}\`${innermost && innermost !== own ? `, calling \`${innermost}\`` : ''}`
    : 'running'
  const message =
    `A tick was lost at cycle ${grouped(cycle)}: the kernel was still ${within} (${layout.placeOf(address)}), ` +
    `${counted(cycle - since, 'cycle')} into the ${CAUSE_NAMES[cause]} of cycle ${grouped(since)}, and the tick before was still waiting. ` +
    `Interrupts are off in the kernel, and a tick comes every ${counted(layout.program.config.timerPeriod, 'cycle')}.`
  return { message, address }
}
