import { Disconnected } from '@sim/rpc/client'
import { messageOf } from '@sim/source/format'
import { shallowRef } from 'vue'

export type Tone = 'info' | 'good' | 'warning' | 'danger'

export interface Notice {
  id: number
  message: string
  tone: Tone
  action?: { title: string; run(): unknown }
}

const SHOWN_MS = 6000
const MAX_SHOWN = 3

export const notices = shallowRef<Notice[]>([])
let nextId = 0

/** A short message in a corner. Failures and offers stay until dismissed, or the project is left. */
export function notify(message: string, tone: Tone = 'info', action?: Notice['action']): void {
  const notice = { id: nextId++, message, tone, action }
  const others = notices.value.filter((other) => other.message !== message)
  notices.value = [...others, notice].slice(-MAX_SHOWN)
  if (tone !== 'danger' && !action) setTimeout(() => dismiss(notice), SHOWN_MS)
}

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice)
}

export function notifyFailure(error: unknown): void {
  // Whoever cuts a connection says why; Monaco rejects with 'Canceled' as a matter of course.
  if (error instanceof Disconnected || (error instanceof Error && error.name === 'Canceled')) return
  if (error instanceof TypeError || error instanceof ReferenceError) reportError(error)
  notify(messageOf(error), 'danger')
}
