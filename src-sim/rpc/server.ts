import { z } from 'zod'
import { messageOf } from '../source/format'
import type { ClientMessage, Port, ServerMessage, ViewUpdate } from './messages'
import type { Contract } from './operation'

interface Watcher {
  read(previous: unknown): unknown
  previous?: unknown
}

/** Answers one client: runs its commands, and sends the views it watches a frame at a time. */
export class Server<Context> {
  private readonly watchers = new Map<number, Watcher>()
  private stale = false
  private drawing = false
  private lastFrameAt = -Infinity
  private nextFrame: { at: number; timer: ReturnType<typeof setTimeout> } | undefined

  /** `frameMs` gives the least time between frames. */
  constructor(
    private readonly contract: Contract<Context>,
    private readonly context: Context,
    private readonly port: Port,
    private readonly frameMs: () => number = () => 0,
  ) {
    port.listen((message) => this.receive(message as ClientMessage))
  }

  /** Says that the views may have changed. Cheap enough to call after every slice. */
  changed(): void {
    this.stale = true
    if (this.drawing || this.watchers.size === 0) return
    const now = performance.now()
    const at = this.lastFrameAt + this.frameMs()
    // A machine that has just stopped must not wait for the frame planned while it ran.
    if (this.nextFrame && this.nextFrame.at <= Math.max(at, now)) return
    clearTimeout(this.nextFrame?.timer)
    this.nextFrame = { at, timer: setTimeout(() => this.sendFrame(), Math.max(0, at - now)) }
  }

  private receive(message: ClientMessage): void {
    switch (message.type) {
      case 'call':
        void this.call(message.id, message.name, message.params)
        break
      case 'watch':
        this.watchers.set(message.id, this.watcher(message.name, message.params))
        this.changed()
        break
      case 'unwatch':
        this.watchers.delete(message.id)
        break
      case 'drawn':
        this.drawing = false
        if (this.stale) this.changed()
    }
  }

  private async call(id: number, name: string, params: unknown): Promise<void> {
    try {
      const command = find(this.contract.commands, name)
      const value = await command.run(this.context, check(command.params, params, name), (value) =>
        this.send({ type: 'progress', id, value }),
      )
      this.send({ type: 'result', id, value })
    } catch (error) {
      this.send({ type: 'failure', id, message: messageOf(error) })
    }
    this.changed()
  }

  private watcher(name: string, params: unknown): Watcher {
    return {
      read: (previous) => {
        const view = find(this.contract.views, name)
        return view.read(this.context, check(view.params, params, name), previous)
      },
    }
  }

  private sendFrame(): void {
    this.nextFrame = undefined
    this.stale = false
    this.lastFrameAt = performance.now()
    const updates: ViewUpdate[] = []
    for (const [id, watcher] of this.watchers) {
      try {
        const value = watcher.read(watcher.previous)
        if ('previous' in watcher && value === watcher.previous) continue
        watcher.previous = value
        updates.push({ id, value })
      } catch (error) {
        updates.push({ id, error: messageOf(error) })
      }
    }
    if (updates.length === 0) return
    this.drawing = true
    this.send({ type: 'frame', updates })
  }

  private send(message: ServerMessage): void {
    this.port.send(message)
  }
}

function find<Operation>(operations: Record<string, Operation>, name: string): Operation {
  if (!Object.hasOwn(operations, name)) throw new Error(`There is no request named '${name}'.`)
  return operations[name]
}

function check(schema: z.ZodType, params: unknown, name: string): unknown {
  const parsed = schema.safeParse(params)
  if (!parsed.success) throw new Error(`Bad request '${name}': ${z.prettifyError(parsed.error)}`)
  return parsed.data
}
