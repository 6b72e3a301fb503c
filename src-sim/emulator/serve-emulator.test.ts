import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { BETA } from '../project/testing/builds'
import { Client } from '../rpc/client'
import { serveEmulator } from './serve-emulator'
import { channel } from '../rpc/testing/channel'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

test('a running machine is drawn about 30 times a second, and a paused one not at all', async () => {
  const [near, far] = channel()
  const stop = serveEmulator(far)
  const client = new Client()
  client.connect(near)
  const frame = vi.fn()
  client.watch('status', undefined, frame, frame)
  await client.call('build', { entry: 'a.uasm', files: { 'a.uasm': `${BETA}spin: BR(spin)` } })
  await client.call('setSpeed', 1000)
  await client.call('run')

  frame.mockClear()
  await vi.advanceTimersByTimeAsync(2000)
  expect(frame.mock.calls.length / 2).toBeGreaterThanOrEqual(28)
  expect(frame.mock.calls.length / 2).toBeLessThanOrEqual(33)

  await client.call('pause')
  await vi.advanceTimersByTimeAsync(100)
  expect(vi.getTimerCount()).toBe(0)
  stop()
})
