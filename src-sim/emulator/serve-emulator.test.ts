import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { BETA } from '../project/testing/builds'
import { Client } from '../rpc/client'
import { serveEmulator } from './serve-emulator'
import { channel } from '../rpc/testing/channel'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

test('a running machine is drawn more often after a gesture, but not after a checkpoint', async () => {
  const [near, far] = channel()
  const stop = serveEmulator(far)
  const client = new Client()
  client.connect(near)
  const frame = vi.fn()
  client.watch('status', undefined, frame, frame)
  await client.call('build', { entry: 'a.uasm', files: { 'a.uasm': `${BETA}spin: BR(spin)` } })
  await client.call('setSpeed', 1000)
  await client.call('run')

  async function framesInTwoSecondsAfter(request) {
    await vi.advanceTimersByTimeAsync(2000)
    frame.mockClear()
    await Promise.all([request(), vi.advanceTimersByTimeAsync(2000)])
    return frame.mock.calls.length
  }
  expect(await framesInTwoSecondsAfter(() => {})).toBe(5)
  expect(await framesInTwoSecondsAfter(() => client.call('saveSnapshot'))).toBe(5)
  expect(await framesInTwoSecondsAfter(() => client.call('setSpeed', 2000))).toBeGreaterThan(12)
  stop()
})
