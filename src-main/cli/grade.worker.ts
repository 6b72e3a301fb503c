/** One of `timeslice grade`'s threads. */
import { parentPort } from 'node:worker_threads'
import { classJobsContract } from '@sim/host/class-jobs'
import { Server } from '@sim/rpc/server'

new Server(classJobsContract, undefined, {
  send: (message) => parentPort?.postMessage(message),
  listen: (listener) => parentPort?.on('message', listener),
})
