/**
 * A saved trace, little-endian: the length of a JSON header as 32 bits, the header, then doubles.
 * First come each counter's samples from the second on, then the logged events' times, both as
 * differences from the one before so that they compress well, then the events.
 */
import { z } from 'zod'
import { MAX_PROCESSES } from '../processes/records'
import { MAX_REASON_LENGTH } from '../processes/waits'
import { FIRST_CAUSE, FIRST_PROCESS, MAX_COUNTERS } from './counters'
import { MAX_UNECHOED_KEYS, NO_PROCESS } from './echoes'
import { EVENT_KINDS, kindOf, LOG_CAPACITY, ownerOf, reasonOf, WAIT } from './event-log'
import { MAX_REASONS, type Recording, type RecordingMark } from './recording'
import { sampleIndex, sampleTime } from './samples'

/** Version 1 had no waits, and the schema's defaults stand in for what it lacks. */
const VERSION = 2
const LENGTH_BYTES = 4
const NUMBER_BYTES = 8
const MAX_HEADER_BYTES = 1 << 18

const count = z.int().min(0)
const processId = z
  .int()
  .min(NO_PROCESS)
  .max(MAX_PROCESSES - 1)
const wait = z.object({ start: count, cycles: count })
const process = z.object({
  leftAt: count,
  reason: count.default(0),
  reasonSince: count.default(0),
  longest: wait,
  longestReady: wait,
})
const typedKey = z.object({ time: count, console: count, character: z.int() })
const echoTimes = z.object({
  console: count,
  process: processId,
  count: count.min(1),
  totalCycles: count,
  longestCycles: count,
  longestAt: count.default(0),
})
const headerSchema = z.object({
  version: z.literal([1, VERSION]),
  reasons: z.array(z.string().max(MAX_REASON_LENGTH)).min(1).max(MAX_REASONS).default(['']),
  logged: count.max(LOG_CAPACITY),
  mark: z.object({
    present: count,
    lastEventTime: count,
    events: count,
    tally: z.object({
      owner: count.min(FIRST_CAUSE),
      since: count,
      process: processId,
      bootEnd: count,
      totals: z.array(count).max(MAX_COUNTERS),
      processes: z.array(process),
    }),
    echoes: z.object({
      unechoed: z.array(typedKey).max(MAX_UNECHOED_KEYS),
      times: z.array(echoTimes),
    }),
  }),
})
type Header = z.infer<typeof headerSchema>

export function writeTrace(recording: Recording): Uint8Array {
  const { log, samples, tally, present, reasons } = recording
  const header: Header = {
    version: VERSION,
    reasons,
    logged: log.next - log.oldest,
    mark: recording.mark(),
  }
  const text = new TextEncoder().encode(JSON.stringify(header))
  let offset = LENGTH_BYTES + text.length
  const bytes = new Uint8Array(offset + bodyBytes(header))
  const view = new DataView(bytes.buffer)
  view.setUint32(0, text.length, true)
  bytes.set(text, LENGTH_BYTES)
  const write = (value: number): void => {
    view.setFloat64(offset, value, true)
    offset += NUMBER_BYTES
  }

  const lastSample = sampleIndex(present)
  for (let counter = 0; counter < tally.width; counter++) {
    for (let index = 1; index <= lastSample; index++) {
      write(samples.get(counter, index) - samples.get(counter, index - 1))
    }
  }
  for (let number = log.oldest; number < log.next; number++) {
    write(log.timeOf(number) - (number > log.oldest ? log.timeOf(number - 1) : 0))
  }
  for (let number = log.oldest; number < log.next; number++) write(log.eventOf(number))
  return bytes
}

/** Fills a new recording. Throws an Error that names the cause when the bytes are malformed. */
export function readTrace(bytes: Uint8Array, recording: Recording): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  check(bytes.length >= LENGTH_BYTES, 'it is cut short')
  let offset = LENGTH_BYTES + view.getUint32(0, true)
  check(offset <= Math.min(bytes.length, MAX_HEADER_BYTES), 'its header has the wrong length')
  const header = parseHeader(bytes.subarray(LENGTH_BYTES, offset))
  check(bytes.length === offset + bodyBytes(header), 'it has the wrong length')
  const read = (): number => {
    const value = view.getFloat64(offset, true)
    offset += NUMBER_BYTES
    check(Number.isSafeInteger(value) && value >= 0, 'it holds a number that is not a count')
    return value
  }
  readSamples(header.mark, read, recording)
  readLog(header, read, recording)
  recording.reasons = header.reasons
  recording.seek(header.mark)
}

function bodyBytes({ mark, logged }: Header): number {
  return (mark.tally.totals.length * sampleIndex(mark.present) + 2 * logged) * NUMBER_BYTES
}

function parseHeader(text: Uint8Array): Header {
  let json: unknown
  try {
    json = JSON.parse(new TextDecoder().decode(text))
  } catch {
    check(false, 'its header is not JSON')
  }
  if (z.object({ version: z.number().gt(VERSION) }).safeParse(json).success) {
    throw new Error('The chart history was saved by a newer version of Timeslice.')
  }
  const { data, error } = headerSchema.safeParse(json)
  check(data !== undefined, `its header has a bad ${error?.issues[0].path.join('.') || 'shape'}`)

  const { present, lastEventTime, events, tally } = data.mark
  const { owner, process, processes, since, totals } = tally
  check(since <= lastEventTime && lastEventTime <= present, 'its times are out of order')
  check(data.logged <= events, 'it holds more events than happened')
  check(
    totals.length === FIRST_PROCESS + processes.length &&
      process < processes.length &&
      (owner < FIRST_PROCESS || owner === FIRST_PROCESS + process),
    'it names a process that it does not hold',
  )
  check(
    processes.every(({ reason }) => reason < data.reasons.length),
    'a process waits for no known reason',
  )
  const cycles = totals.slice(FIRST_CAUSE).reduce((sum, total) => sum + total, 0)
  check(cycles === since, 'its totals do not add up')
  return data
}

function readSamples(mark: RecordingMark, read: () => number, { samples }: Recording): void {
  const { owner, since, totals } = mark.tally
  const lastSample = sampleIndex(mark.present)
  const cycles = new Float64Array(lastSample + 1)
  samples.reserve(totals.length, lastSample + 1)
  totals.forEach((total, counter) => {
    let value = 0
    for (let index = 1; index <= lastSample; index++) {
      value += read()
      samples.set(counter, index, value)
      if (counter >= FIRST_CAUSE) cycles[index] += value
    }
    const unsettled = counter === owner ? mark.present - since : 0
    check(value <= total + unsettled, 'its samples exceed its totals')
  })
  check(
    cycles.every((sum, index) => sum === sampleTime(index)),
    'its samples do not add up',
  )
}

function readLog({ mark, logged, reasons }: Header, read: () => number, { log }: Recording): void {
  let latest = 0
  const times = Array.from({ length: logged }, () => (latest += read()))
  check(latest <= mark.lastEventTime, 'it holds an event from the future')
  log.moveTo(mark.events - logged)
  for (const time of times) {
    const event = read()
    const knownOwner = ownerOf(event) >= FIRST_CAUSE && ownerOf(event) < mark.tally.totals.length
    const knownReason = kindOf(event) !== WAIT || reasons[reasonOf(event)] !== undefined
    check(
      knownOwner && knownReason && kindOf(event) < EVENT_KINDS.length,
      'it holds an unknown event',
    )
    log.add(time, event)
  }
}

function check(holds: boolean, cause: string): asserts holds {
  if (!holds) throw new Error(`The chart history is damaged: ${cause}.`)
}
