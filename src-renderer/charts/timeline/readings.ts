/** What the timeline says of a place: for its tooltip, its keyboard cursor and its table. */
import type { Timeline } from '@sim/emulator/charts/timeline'
import { counted, grouped } from '@sim/source/format'
import { FIRST_PROCESS, KEYS, LOST_TICKS, SWITCHES, TICKS } from '@sim/trace/counters'
import type { Buckets, Detail, Span } from '@sim/trace/queries'
import { waitName } from '@sim/trace/wait-names'
import type { Tip } from '../ChartTooltip.vue'
import type { Table } from '../export/csv'
import { cycleRange, duration, percent } from '../figures'
import { causeOwner, fullName, processOwner, type Owner } from '../owners'
import { LINE_ROOM, type Lanes, type TimeScale } from './lanes'
import { markerCycle, markerName } from './marker-names'
import { waitsOf } from './waits'

/** How near the pointer must come to a thin bar or a marker to mean it. */
const REACH_PIXELS = 4
const MAX_MARKERS_NAMED = 4
const EVENT_COUNTERS = [
  { counter: TICKS, name: 'Ticks' },
  { counter: LOST_TICKS, name: 'Ticks lost' },
  { counter: SWITCHES, name: 'Switches' },
  { counter: KEYS, name: 'Keys' },
]

function ownersOf({ processes, causes }: Timeline): Owner[] {
  return [...processes.map(processOwner), ...causes.map(causeOwner)]
}

/** The cycle that a point means. Undefined outside the run. */
export function cycleAt(
  timeline: Timeline,
  layout: Lanes,
  scale: TimeScale,
  point: { x: number; y: number },
): number | undefined {
  const time = scale.time(point.x)
  if (time < timeline.from || time >= Math.min(timeline.to, timeline.end)) return undefined
  const under = Math.floor(time) + 1
  if (timeline.activity.kind !== 'detail') return under
  const [nearest] = targetsAt(timeline.activity, layout, point.y, under).sort(
    (a, b) => Math.abs(a - under) - Math.abs(b - under),
  )
  return Math.abs(nearest - under) * scale.pixelsPerCycle <= REACH_PIXELS ? nearest : under
}

/** For each thing drawn at height `y`, its cycle that is nearest to `cycle`. */
function targetsAt({ spans, markers }: Detail, layout: Lanes, y: number, cycle: number): number[] {
  const kinds =
    y < layout.top
      ? ['key', 'echo']
      : Math.abs(y - layout.lineY) > LINE_ROOM
        ? []
        : y < layout.lineY
          ? ['switch']
          : ['tick', 'lostTick']
  const lane = layout.lanes.find(({ top, height }) => top <= y && y < top + height)
  return [
    ...markers.filter((marker) => kinds.includes(marker.kind)).map(markerCycle),
    ...spans
      .filter((span) => lane?.owners.some((owner) => owner.counter === span.owner))
      .map(({ start, end }) => (start < cycle && cycle <= end ? cycle : start + 1)),
  ]
}

/** The first cycle of every span or bucket in the window, and of every marker. */
export function stopsOf({ activity, from, to, end }: Timeline): number[] {
  const cycles =
    activity.kind === 'detail'
      ? [...activity.spans.map((span) => span.start + 1), ...activity.markers.map(markerCycle)]
      : activity.edges.map((edge) => edge + 1)
  const inWindow = cycles.filter((cycle) => from < cycle && cycle <= Math.min(to, end))
  return [...new Set([from + 1, ...inWindow])].sort((a, b) => a - b)
}

export function tipAt(timeline: Timeline, cycle: number): Tip {
  const { activity, pinned } = timeline
  const tip =
    activity.kind === 'detail'
      ? detailTip(timeline, activity, cycle)
      : bucketTip(timeline, activity, cycle)
  tip.rows.push(...waitRows(timeline, cycle))
  if (pinned?.activity.kind === 'detail') {
    const span = spanAt(pinned.activity, cycle - timeline.from + pinned.from)
    const name = span && `Pinned run: ${nameOf(timeline, span)}`
    if (span && name) tip.rows.push({ name, value: counted(span.end - span.start, 'cycle') })
  }
  return tip
}

/** What each process that does not have the CPU is doing. Among sums, only those that are blocked. */
function waitRows(timeline: Timeline, cycle: number): Tip['rows'] {
  const { activity } = timeline
  const running = activity.kind === 'detail' ? spanAt(activity, cycle)?.owner : undefined
  return timeline.processes.flatMap((process) => {
    const { counter, name, token } = processOwner(process)
    const wait = waitsOf(timeline, process).find(({ start, end }) => start < cycle && cycle <= end)
    const isKnown = wait && counter !== running && (wait.reason || running !== undefined)
    return isKnown ? { name, token, value: waitName(wait.reason) } : []
  })
}

function spanAt({ spans }: Detail, cycle: number): Span | undefined {
  return spans.find(({ start, end }) => start < cycle && cycle <= end)
}

function ownerOf(timeline: Timeline, span: Span): Owner | undefined {
  return ownersOf(timeline).find((owner) => owner.counter === span.owner)
}

function nameOf(timeline: Timeline, span: Span): string {
  const owner = ownerOf(timeline, span)
  return owner ? fullName(owner) : 'not in this run'
}

/** From switch to switch, where both are in the window. */
function turnAround({ markers }: Detail, cycle: number): Tip['rows'] {
  const switches = markers.filter(({ kind }) => kind === 'switch').map(markerCycle)
  const next = switches.findIndex((each) => each > cycle)
  if (next < 1) return []
  return [{ name: 'Its whole turn', value: counted(switches[next] - switches[next - 1], 'cycle') }]
}

function detailTip(timeline: Timeline, detail: Detail, cycle: number): Tip {
  const span = spanAt(detail, cycle)
  const rows: Tip['rows'] = []
  if (span) {
    const cycles = span.end - span.start
    rows.push(
      {
        name: nameOf(timeline, span),
        token: ownerOf(timeline, span)?.token,
        value: `${counted(cycles, 'cycle')}, ${duration(cycles, timeline.timerPeriod)}`,
      },
      { name: cycleRange(span.start, span.end) },
    )
    if (span.owner >= FIRST_PROCESS) rows.push(...turnAround(detail, cycle))
  }
  const markers = detail.markers.filter((marker) => markerCycle(marker) === cycle)
  for (const marker of markers.slice(0, MAX_MARKERS_NAMED)) {
    rows.push({ name: markerName(marker, timeline) })
  }
  return { title: `Cycle ${grouped(cycle)}`, rows }
}

function bucketTip(timeline: Timeline, { edges, amounts }: Buckets, cycle: number): Tip {
  const bucket = Math.max(0, edges.findIndex((edge) => edge >= cycle) - 1)
  const [from, to] = [edges[bucket], edges[bucket + 1]]
  const amountOf = ({ counter }: { counter: number }): number => amounts[counter]?.[bucket] ?? 0
  const shares = ownersOf(timeline)
    .filter(amountOf)
    .map((owner) => ({
      name: fullName(owner),
      token: owner.token,
      value: percent(amountOf(owner) / (to - from)),
    }))
  const counts = EVENT_COUNTERS.filter(amountOf).map((event) => ({
    name: event.name,
    value: grouped(amountOf(event)),
  }))
  return { title: cycleRange(from, to), rows: [...shares, ...counts] }
}

export function timelineTable(timeline: Timeline): Table {
  const { activity } = timeline
  if (activity.kind === 'detail') {
    const markers = activity.markers.map((marker) => [
      markerCycle(marker),
      '',
      '',
      markerName(marker, timeline),
    ])
    const spans = activity.spans.map((span) => [
      span.start + 1,
      span.end,
      span.end - span.start,
      nameOf(timeline, span),
    ])
    const waits = activity.blocked.map(({ process, start, end, reason }) => {
      const name = timeline.processes.find(({ id }) => id === process)?.name
      return [start + 1, end, end - start, `${name}: ${waitName(reason)}`]
    })
    return {
      columns: ['First cycle', 'Last cycle', 'Cycles', 'What'],
      rows: [...markers, ...spans, ...waits].sort((a, b) => Number(a[0]) - Number(b[0])),
    }
  }
  const { edges, amounts } = activity
  const owners = ownersOf(timeline).map((owner) => ({ ...owner, name: fullName(owner) }))
  const columns = [...owners, ...EVENT_COUNTERS]
  return {
    columns: ['First cycle', 'Last cycle', ...columns.map((column) => column.name)],
    rows: edges
      .slice(1)
      .map((edge, bucket) => [
        edges[bucket] + 1,
        edge,
        ...columns.map(({ counter }) => amounts[counter]?.[bucket] ?? 0),
      ]),
  }
}
