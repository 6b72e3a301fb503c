/** Reads a recording. Each query's cost is bounded by its result's size or by the log's. */
import { BOOT, KEYS, LOST_TICKS, SWITCHES, TICKS } from './counters'
import { codeOf, consoleOf, EVENT_KINDS, kindOf, ownerOf, type EventKind } from './event-log'
import type { Recording } from './recording'
import { sampleIndex, spacingAt } from './samples'
import { waitSpansOf, type WaitSpan } from './wait-spans'

/** Consecutive cycles with one owner. */
export interface Span {
  start: number
  end: number
  owner: number
}

export interface Marker {
  time: number
  kind: Exclude<EventKind, 'enter' | 'wait'>
  /** For a switch, who gets the CPU. */
  owner: number
  /** For a key or its echo. */
  console: number
  code: number
}

/** All that happened in a window. The first and last spans may reach outside it. */
export interface Detail {
  spans: Span[]
  markers: Marker[]
  blocked: WaitSpan[]
}

/** Exact sums over consecutive stretches of time that together cover a window. */
export interface Buckets {
  /** One more than there are buckets. */
  edges: number[]
  /** By counter, then by bucket. */
  amounts: Float64Array[]
  /** The buckets are wider than was asked, because the detail has been merged. */
  coarse: boolean
}

const COUNTERS_OF_KIND: Record<EventKind, number[]> = {
  enter: [],
  switch: [SWITCHES],
  tick: [TICKS],
  lostTick: [TICKS, LOST_TICKS],
  key: [KEYS],
  echo: [],
  wait: [],
}
const countersByKind = EVENT_KINDS.map((kind) => COUNTERS_OF_KIND[kind])

/** The earliest time from which every event is in the log. */
export function exactFrom({ log, lastEventTime }: Recording): number {
  if (log.oldest === 0) return 0
  return (log.oldest < log.next ? log.timeOf(log.oldest) : lastEventTime) + 1
}

/** Undefined where the detail has been merged, or when there are more than `limit` events. */
export function detailOf(
  recording: Recording,
  from: number,
  to: number,
  limit: number,
): Detail | undefined {
  const { log } = recording
  if (from < exactFrom(recording)) return undefined
  const [first, end] = eventsIn(recording, from, to)
  if (end - first > limit) return undefined

  const spans: Span[] = []
  const markers: Marker[] = []
  let owner = ownerBefore(recording, first)
  let start = startOfSpan(recording, first, limit) ?? from
  const close = (time: number): void => {
    if (time > start && time > from) spans.push({ start, end: time, owner })
    start = time
  }
  for (let number = first; number < end; number++) {
    const time = log.timeOf(number)
    const event = log.eventOf(number)
    const kind = EVENT_KINDS[kindOf(event)]
    if (ownerOf(event) !== owner) close(time)
    owner = ownerOf(event)
    if (kind === 'enter' || kind === 'wait') continue
    markers.push({ time, kind, owner, console: consoleOf(event), code: codeOf(event) })
  }
  close(endOfSpan(recording, end, owner, limit) ?? to)
  return { spans, markers, blocked: waitSpansOf(recording, first, end, from, to) }
}

/** Undefined where the detail has been merged. */
export function blockedOf(recording: Recording, from: number, to: number): WaitSpan[] | undefined {
  if (from < exactFrom(recording)) return undefined
  return waitSpansOf(recording, ...eventsIn(recording, from, to), from, to)
}

/** The number of the first event in a window, and of the first after it. */
function eventsIn({ log, present }: Recording, from: number, to: number): [number, number] {
  return [log.firstFrom(from), to < present ? log.firstFrom(to) : log.next]
}

/** At most `count` + 1 buckets. Their width is a power of two, so they hold still as a run grows. */
export function bucketsOf(recording: Recording, from: number, to: number, count: number): Buckets {
  const end = Math.min(to, recording.present)
  let wanted = 1
  while (wanted * count < end - from) wanted *= 2
  const spacing = spacingAt(end)
  const inLog = wanted < spacing && Math.floor(from / wanted) * wanted >= exactFrom(recording)
  const width = inLog ? wanted : Math.max(wanted, spacing)

  const edges = [Math.min(Math.floor(from / width) * width, recording.present)]
  for (let edge = edges[0]; edge < end; edge += width) {
    edges.push(Math.min(edge + width, recording.present))
  }
  const amounts = Array.from(
    { length: recording.tally.width },
    () => new Float64Array(edges.length - 1),
  )
  if (edges.length > 1) (inLog ? sumEvents : subtractSamples)(recording, edges, amounts)
  return { edges, amounts, coarse: width > wanted }
}

function subtractSamples(recording: Recording, edges: number[], amounts: Float64Array[]): void {
  const { samples, tally, present } = recording
  const indices = edges.map(sampleIndex)
  amounts.forEach((amount, counter) => {
    let before = samples.get(counter, indices[0])
    for (let edge = 1; edge < edges.length; edge++) {
      const value =
        edges[edge] === present
          ? tally.valueAt(counter, present)
          : samples.get(counter, indices[edge])
      amount[edge - 1] = value - before
      before = value
    }
  })
}

function sumEvents(recording: Recording, edges: number[], amounts: Float64Array[]): void {
  const { log, present } = recording
  let number = log.firstFrom(edges[0])
  let owner = ownerBefore(recording, number)
  for (let bucket = 0; bucket < edges.length - 1; bucket++) {
    const end = edges[bucket + 1]
    let since = edges[bucket]
    // A key typed while paused is at the present itself, and belongs to the last bucket.
    for (; number < log.next && (log.timeOf(number) < end || end === present); number++) {
      const event = log.eventOf(number)
      amounts[owner][bucket] += log.timeOf(number) - since
      since = log.timeOf(number)
      owner = ownerOf(event)
      for (const counter of countersByKind[kindOf(event)]) amounts[counter][bucket]++
    }
    amounts[owner][bucket] += end - since
  }
}

function ownerBefore({ log, tally }: Recording, number: number): number {
  if (number === log.next) return tally.owner
  return number === 0 ? BOOT : ownerOf(log.eventOf(number - 1))
}

/** When the owner before an event got the CPU, if that is within `reach` events. */
function startOfSpan(recording: Recording, number: number, reach: number): number | undefined {
  const { log } = recording
  const owner = ownerBefore(recording, number)
  const stop = Math.max(log.oldest === 0 ? -1 : log.oldest, number - reach)
  for (let earlier = number - 1; earlier > stop; earlier--) {
    if (ownerBefore(recording, earlier) !== owner) return log.timeOf(earlier)
  }
  return stop < 0 ? 0 : undefined
}

/** When `owner` next loses the CPU, or the present, if that is within `reach` events. */
function endOfSpan(
  { log, present }: Recording,
  number: number,
  owner: number,
  reach: number,
): number | undefined {
  for (let later = number; later <= number + reach; later++) {
    if (later === log.next) return present
    if (ownerOf(log.eventOf(later)) !== owner) return log.timeOf(later)
  }
  return undefined
}
