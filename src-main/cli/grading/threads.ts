import { Worker } from 'node:worker_threads'
import type { WorkerStarter } from '@sim/host/job-pool'
import { messageOf } from '@sim/source/format'

const WORKER_MEMORY_MB = 1024

/** `script` is the built grade.worker.ts. */
export function threadsRunning(script: string): WorkerStarter {
  return (died) => {
    const resourceLimits = { maxOldGenerationSizeMb: WORKER_MEMORY_MB }
    const worker = new Worker(script, { resourceLimits })
    worker.on('error', (error) => died(messageOf(error)))
    return {
      port: {
        send: (message) => worker.postMessage(message),
        listen: (listener) => worker.on('message', listener),
      },
      stop: () => void worker.terminate(),
    }
  }
}
