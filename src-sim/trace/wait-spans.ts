/** When each process was blocked, and on what. Where it neither runs nor is blocked, it is ready. */
import { kindOf, reasonOf, WAIT, waiterOf } from './event-log'
import type { Recording } from './recording'

/** The index of the reason for which a process that is ready waits. */
export const READY = 0

export interface WaitSpan {
  process: number
  start: number
  end: number
  /** `semaphore 2`, one of the kernel's states such as `SLEEPING`, `SVC(4)`, or `ended`. */
  reason: string
}

/** Of the events from `first` up to `end`, cut to the times from `from` to `to`. */
export function waitSpansOf(
  recording: Recording,
  first: number,
  end: number,
  from: number,
  to: number,
): WaitSpan[] {
  const { log, reasons } = recording
  if (reasons.length === 1) return []
  const spans: WaitSpan[] = []
  const open = new Map(
    reasonsBefore(recording, first).map((reason, process) => [process, { reason, start: from }]),
  )
  const close = (process: number, time: number): void => {
    const { reason = READY, start = time } = open.get(process) ?? {}
    if (reason !== READY && time > start)
      spans.push({ process, start, end: time, reason: reasons[reason] })
  }
  for (let number = first; number < end; number++) {
    const event = log.eventOf(number)
    if (kindOf(event) !== WAIT) continue
    close(waiterOf(event), log.timeOf(number))
    open.set(waiterOf(event), { reason: reasonOf(event), start: log.timeOf(number) })
  }
  for (const process of open.keys()) close(process, Math.min(to, recording.present))
  return spans
}

/** By process. One that has not changed since has its present reason; one that has, its last before. */
function reasonsBefore({ log, tally }: Recording, first: number): number[] {
  const reasons = tally.reasons()
  const changed = new Set<number>()
  for (let number = first; number < log.next; number++) {
    if (kindOf(log.eventOf(number)) === WAIT) changed.add(waiterOf(log.eventOf(number)))
  }
  for (const process of changed) reasons[process] = READY
  for (let number = first - 1; number >= log.oldest && changed.size > 0; number--) {
    const event = log.eventOf(number)
    if (kindOf(event) === WAIT && changed.delete(waiterOf(event)))
      reasons[waiterOf(event)] = reasonOf(event)
  }
  return reasons
}
