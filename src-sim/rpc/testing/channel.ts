import type { Port } from '../messages'

/** Both ends of a channel that copies each message, as a real one does. */
export function channel(): Port[] {
  const listeners: ((message: unknown) => void)[] = []
  return [0, 1].map((end) => ({
    listen: (listener) => void (listeners[end] = listener),
    send(message) {
      const copy = structuredClone(message)
      queueMicrotask(() => listeners[1 - end](copy))
    },
  }))
}
