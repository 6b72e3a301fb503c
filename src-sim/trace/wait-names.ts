import { ENDED } from '../processes/waits'

/** `Ready`, `Ended`, `Blocked: semaphore 2`, or for the state WAITING_FOR_KEY, `Blocked: waiting for key`. */
export function waitName(reason: string | undefined): string {
  if (!reason) return 'Ready'
  if (reason === ENDED) return 'Ended'
  const isState = /^\w+$/.test(reason)
  const words = isState ? reason.toLowerCase().replaceAll('_', ' ') : reason
  return words === 'blocked' ? 'Blocked' : `Blocked: ${words}`
}
