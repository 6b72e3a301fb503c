import type { ClassJobs, JobRunner } from '../classroom/grading/jobs'
import { Client } from '../rpc/client'
import type { Port } from '../rpc/messages'
import { counted } from '../source/format'
import type { ClassJobsContract } from './class-jobs'

export const DEFAULT_TIMEOUT_SECONDS = 60

/** Starts a worker that serves `classJobsContract`. It calls `died` with the cause, as a clause. */
export type WorkerStarter = (died: (cause: string) => void) => { port: Port; stop(): void }

interface PoolWorker {
  client: Client<ClassJobsContract>
  end(cause: string): void
}

/** Gives each call a worker of its own, and replaces one that hangs or dies. */
export class JobPool implements JobRunner {
  private readonly live = new Set<PoolWorker>()
  private readonly idle = new Set<PoolWorker>()

  /** Runs have cycle budgets. The timeout is for a build that takes too long. */
  constructor(
    private readonly start: WorkerStarter,
    readonly size: number,
    private readonly timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
  ) {}

  async call<Name extends keyof ClassJobs>(
    name: Name,
    request: Parameters<ClassJobs[Name]>[0],
  ): Promise<ReturnType<ClassJobs[Name]>> {
    const [worker = this.newWorker()] = this.idle
    this.idle.delete(worker)
    const giveUp = (): void =>
      worker.end(`it took more than ${counted(this.timeoutSeconds, 'second')}`)
    // The other jobs run no student's code.
    const mayHang = name !== 'refuse' && name !== 'findSimilar'
    const timer = mayHang ? setTimeout(giveUp, this.timeoutSeconds * 1000) : undefined
    try {
      return (await worker.client.call('run', { name, request })) as ReturnType<ClassJobs[Name]>
    } finally {
      clearTimeout(timer)
      if (this.live.has(worker)) this.idle.add(worker)
    }
  }

  /** Calls that are under way fail. Later ones start new workers. */
  stop(): void {
    for (const worker of this.live) worker.end('it was cancelled')
  }

  private newWorker(): PoolWorker {
    const client = new Client<ClassJobsContract>()
    const worker: PoolWorker = {
      client,
      end: (cause) => {
        this.live.delete(worker)
        this.idle.delete(worker)
        stop()
        client.disconnect(cause)
      },
    }
    const { port, stop } = this.start(worker.end)
    client.connect(port)
    this.live.add(worker)
    return worker
  }
}
