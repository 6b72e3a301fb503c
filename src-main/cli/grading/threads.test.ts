import { join } from 'node:path'
import { expect } from 'vitest'
import { JobPool } from '@sim/host/job-pool'
import { test } from '../testing/shell'
import { threadsRunning } from './threads'

const WORKER = `
const { parentPort } = require('node:worker_threads')
parentPort.on('message', ({ id, params: { request } }) => {
  while (request === 'hangs');
  if (request === 'throws') throw new Error('out of luck')
  parentPort.postMessage({ type: 'result', id, value: request })
})`

test('a thread that hangs or dies costs one job, and is replaced', async ({ shell }) => {
  shell.write({ 'worker.cjs': WORKER })
  const pool = new JobPool(threadsRunning(join(shell.folder, 'worker.cjs')), 1, 3)
  await expect(pool.call('score', 'hangs')).rejects.toThrow('it took more than 3 seconds')
  await expect(pool.call('score', 'throws')).rejects.toThrow('out of luck')
  expect(await pool.call('score', 'fine')).toBe('fine')
  pool.stop()
})
