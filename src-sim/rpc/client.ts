import type { ClientMessage, Port, ServerMessage, ViewUpdate } from './messages'
import type { Contract, InputOf, ProgressOf, ResultOf } from './operation'

interface Call {
  resolve(value: unknown): void
  reject(error: Error): void
  progress?(value: unknown): void
}

interface Watch {
  request: ClientMessage
  receive(update: ViewUpdate): void
}

/** Parameters may be left out when the command takes none. */
export type CallArguments<Operation extends Contract['commands'][string]> =
  undefined extends InputOf<Operation>
    ? [params?: InputOf<Operation>]
    : [params: InputOf<Operation>, onProgress?: (progress: ProgressOf<Operation>) => void]

/** The other end went away before it answered. */
export class Disconnected extends Error {}

/** The asking end of a channel. It outlives its port: watches carry over to the next one. */
export class Client<Api extends Contract> {
  private port: Port | undefined
  private unsent: ClientMessage[] = []
  private readonly calls = new Map<number, Call>()
  private readonly watches = new Map<number, Watch>()
  private nextId = 1

  /** `afterDrawing` calls back once the screen shows a frame; until then no other is sent. */
  constructor(private readonly afterDrawing: (done: () => void) => void = (done) => done()) {}

  connect(port: Port): void {
    if (this.port) this.disconnect('The connection was replaced.')
    this.port = port
    port.listen((message) => this.port === port && this.receive(message as ServerMessage))
    for (const watch of this.watches.values()) port.send(watch.request)
    for (const message of this.unsent.splice(0)) port.send(message)
  }

  /** Fails every call that is still waiting. Later calls wait for the next `connect`. */
  disconnect(reason: string): void {
    this.port = undefined
    this.unsent = []
    for (const call of this.calls.values()) call.reject(new Disconnected(reason))
    this.calls.clear()
  }

  call<Name extends keyof Api['commands'] & string>(
    name: Name,
    ...[params, progress]: CallArguments<Api['commands'][Name]>
  ): Promise<ResultOf<Api['commands'][Name]>> {
    return new Promise((resolve, reject) => {
      const id = this.nextId++
      const request: ClientMessage = { type: 'call', id, name, params }
      if (this.port) this.port.send(request)
      else this.unsent.push(request)
      this.calls.set(id, { resolve, reject, progress })
    })
  }

  /** Returns the function that ends the watch. */
  watch<Name extends keyof Api['views'] & string>(
    name: Name,
    params: InputOf<Api['views'][Name]>,
    onValue: (value: ResultOf<Api['views'][Name]>) => void,
    onError: (message: string) => void,
  ): () => void {
    const id = this.nextId++
    const request: ClientMessage = { type: 'watch', id, name, params }
    this.watches.set(id, {
      request,
      receive: (update) =>
        'error' in update
          ? onError(update.error)
          : onValue(update.value as ResultOf<Api['views'][Name]>),
    })
    this.port?.send(request)
    return () => {
      this.watches.delete(id)
      this.port?.send({ type: 'unwatch', id })
    }
  }

  private receive(message: ServerMessage): void {
    if (message.type === 'frame') {
      const port = this.port
      try {
        for (const update of message.updates) this.watches.get(update.id)?.receive(update)
      } finally {
        this.afterDrawing(() => port?.send({ type: 'drawn' }))
      }
      return
    }
    const call = this.calls.get(message.id)
    if (message.type === 'progress') return call?.progress?.(message.value)
    this.calls.delete(message.id)
    if (message.type === 'result') call?.resolve(message.value)
    else call?.reject(new Error(message.message))
  }
}
