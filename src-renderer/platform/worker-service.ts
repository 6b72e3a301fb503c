import { Client } from '@sim/rpc/client'
import { portOf } from '@sim/rpc/messages'
import type { Contract } from '@sim/rpc/operation'

/** A service in a web worker, which starts when it is first needed. */
export class WorkerService<Api extends Contract> {
  private readonly connection = new Client<Api>()
  private worker: Worker | undefined

  constructor(private readonly create: () => Worker) {}

  client(): Client<Api> {
    if (!this.worker) {
      this.worker = this.create()
      this.connection.connect(portOf(this.worker))
    }
    return this.connection
  }

  /** Ends whatever it is doing, at once. Calls that wait are rejected as Disconnected. */
  stop(): void {
    this.worker?.terminate()
    this.worker = undefined
    this.connection.disconnect('It was cancelled.')
  }
}
