/** One end of a channel that carries structured clones. */
export interface Port {
  send(message: unknown): void
  listen(listener: (message: unknown) => void): void
}

export type ClientMessage =
  | { type: 'call'; id: number; name: string; params: unknown }
  | { type: 'watch'; id: number; name: string; params: unknown }
  | { type: 'unwatch'; id: number }
  /** The last frame has been drawn, so another may be sent. */
  | { type: 'drawn' }

export type ViewUpdate = { id: number; value: unknown } | { id: number; error: string }

export type ServerMessage =
  | { type: 'result'; id: number; value: unknown }
  | { type: 'failure'; id: number; message: string }
  | { type: 'progress'; id: number; value: unknown }
  | { type: 'frame'; updates: ViewUpdate[] }

interface MessageTarget {
  postMessage(message: unknown): void
  onmessage: ((event: MessageEvent) => unknown) | null
}

/** For a MessagePort, a Worker or a worker's own scope. */
export function portOf(target: MessageTarget): Port {
  return {
    send: (message) => target.postMessage(message),
    listen: (listener) => {
      target.onmessage = (event): void => listener(event.data)
    },
  }
}
