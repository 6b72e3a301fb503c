import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { channel } from './testing/channel'
import { Client, Disconnected } from './client'
import { command, view } from './operation'
import { Server } from './server'

const contract = {
  commands: {
    add: command(z.int(), (counter, amount, report) => {
      report('adding')
      return (counter.value += amount)
    }),
    never: command(z.undefined(), () => new Promise(() => {})),
  },
  views: {
    value: view(z.undefined(), ({ value }) => {
      if (value < 0) throw new Error('It is negative.')
      return value
    }),
  },
}

function serve(client, counter = { value: 0 }, frameMs = undefined) {
  const [near, far] = channel()
  const server = new Server(contract, counter, far, frameMs)
  client.connect(near)
  return { server, counter }
}

function watchValue(client) {
  const seen = []
  const note = (news) => seen.push(news)
  return { seen, stop: client.watch('value', undefined, note, note) }
}

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

test('a call made before the connection waits for it, and reports its progress', async () => {
  const client = new Client()
  const progress = []
  const sum = client.call('add', 2, (step) => progress.push(step))
  serve(client, { value: 40 })
  expect(await sum).toBe(42)
  expect(progress).toEqual(['adding'])
})

test('an unknown request or a wrong payload is refused by name, and changes nothing', async () => {
  const client = new Client()
  const { counter } = serve(client)
  await expect(client.call('constructor')).rejects.toThrow("no request named 'constructor'")
  await expect(client.call('add', '1')).rejects.toThrow("Bad request 'add'")
  expect(counter.value).toBe(0)
})

test('a view is sent when it changes, with its errors, until it is no longer watched', async () => {
  const client = new Client()
  serve(client)
  const { seen, stop } = watchValue(client)
  for (const amount of [1, 0, -5, 6]) {
    await client.call('add', amount)
    await vi.runAllTimersAsync()
  }
  stop()
  await client.call('add', 1)
  await vi.runAllTimersAsync()
  expect(seen).toEqual([1, 'It is negative.', 2])
})

test('while a frame is being drawn no other is sent, and the next is the latest', async () => {
  let finishDrawing
  const client = new Client((done) => (finishDrawing = done))
  const { server, counter } = serve(client)
  const { seen } = watchValue(client)
  for (; counter.value < 100; counter.value++) {
    server.changed()
    await vi.runAllTimersAsync()
  }
  expect(seen).toEqual([0])
  finishDrawing()
  await vi.runAllTimersAsync()
  expect(seen).toEqual([0, 100])
})

test('a frame that was planned for later comes at once when the pace changes', async () => {
  let frameMs = 1000
  const client = new Client()
  const { server, counter } = serve(client, undefined, () => frameMs)
  const { seen } = watchValue(client)
  await vi.advanceTimersByTimeAsync(10)
  counter.value = 1
  server.changed()
  await vi.advanceTimersByTimeAsync(10)
  expect(seen).toEqual([0])
  frameMs = 0
  server.changed()
  await vi.advanceTimersByTimeAsync(1)
  expect(seen).toEqual([0, 1])
})

test('a new connection fails the calls that wait, and takes over the watches', async () => {
  const client = new Client()
  serve(client)
  const { seen } = watchValue(client)
  const waiting = client.call('never')
  await vi.runAllTimersAsync()
  serve(client, { value: 7 })
  await expect(waiting).rejects.toBeInstanceOf(Disconnected)
  await vi.runAllTimersAsync()
  expect(seen).toEqual([0, 7])
})
