/** What the Timeline panel draws. */
import { KERNEL_CAUSES, type KernelCause } from '../../machine/contract'
import { NONE } from '../../processes/records'
import { sum } from '../../source/sum'
import { BOOT, FIRST_CAUSE, FIRST_PROCESS, KEYS } from '../../trace/counters'
import type { Trace } from '../../trace/trace'
import type { Loaded, Session } from '../session'
import { activityIn, eventLimit, type Activity, type Window } from './activity'
import { pinnedActivity, pinnedRun, type PinnedActivity } from './pin'
import { recoverDetail } from './recovery'
import { MIN_SPAN, type TimelineRequest } from './timeline-request'

/** The usual window. It is fixed in ticks, so that a longer quantum makes visibly longer turns. */
const USUAL_TICKS = 80
/** How finely the time before the window is searched for a forked process's first turn. */
const EARLIER_BUCKETS = 256

export interface TimelineProcess {
  id: number
  name: string
  /** From this time on it is ready unless it is blocked. Absent for the idle process. */
  existsFrom?: number
}

export interface Timeline {
  from: number
  to: number
  present: number
  /** Later than the present after going back in time. */
  end: number
  timerPeriod: number
  processes: TimelineProcess[]
  /** Those that the run has met. */
  causes: KernelCause[]
  hasKeys: boolean
  activity: Activity
  /** A replay is under way that will give finer activity. */
  recovering: boolean
  pinned?: PinnedActivity
}

export function timelineOf(
  session: Session,
  request: TimelineRequest,
  previous: Timeline | undefined,
): Timeline | undefined {
  if (!session.loaded) return undefined
  const { machine, trace } = session.loaded
  const window = windowOf(session.loaded, request)
  const following = request.from === undefined && session.activity === 'run'
  if (following && previous && previous.present < window.from) holdStill(trace, window)

  const recorded = trace.withFuture(() => activityIn(trace, window))
  const { activity, recovering } = recoverDetail(session, window, recorded, following)
  const totals = trace.withFuture(() => trace.totals())
  const pinned = pinnedRun(session)
  return {
    from: window.from,
    to: window.to,
    present: trace.present,
    end: trace.end,
    timerPeriod: machine.config.timerPeriod,
    processes: processesOf(session.loaded, totals).map((process) => ({
      ...process,
      existsFrom: existsFrom(session.require(), process, totals[BOOT], window.from, activity),
    })),
    causes: KERNEL_CAUSES.filter((_, cause) => totals[FIRST_CAUSE + cause] > 0),
    hasKeys: totals[KEYS] > 0,
    activity,
    recovering,
    pinned: pinned && pinnedActivity(pinned, window),
  }
}

/** The machine knows only those that have run by the present, but the future needs lanes too. */
function processesOf({ machine }: Loaded, totals: number[]): Timeline['processes'] {
  const processes = machine.accounts().processes.map(({ id, name }) => ({ id, name }))
  totals.slice(FIRST_PROCESS).forEach((cycles, id) => {
    if (cycles === 0 || processes.some((process) => process.id === id)) return
    processes.push({ id, name: id === machine.processes.roster.idle ? 'idle' : `P${id}` })
  })
  return processes
}

/** A process exists from the end of boot. Of a forked one, all that is known is when it ran. */
function existsFrom(
  { machine, trace }: Loaded,
  { id }: TimelineProcess,
  bootEnd: number,
  from: number,
  activity: Activity,
): number | undefined {
  const { roster } = machine.processes
  const known = roster.process(id)
  if (id === roster.idle || known?.role === 'stray') return undefined
  if (known ? known.parent === NONE : roster.idle === NONE || id < roster.idle) return bootEnd

  const owner = FIRST_PROCESS + id
  const { edges, amounts } = trace.withFuture(() => trace.buckets(0, from, EARLIER_BUCKETS))
  const earlier = [...(amounts[owner] ?? [])].filter((_, bucket) => edges[bucket + 1] <= from)
  if (sum(earlier) > 0) return from
  if (activity.kind === 'detail') return activity.spans.find((span) => span.owner === owner)?.start
  return activity.edges.find((_, bucket) => activity.amounts[owner]?.[bucket] > 0)
}

function windowOf(loaded: Loaded, { span: wanted, from, pixels }: TimelineRequest): Window {
  const { present, end } = loaded.trace
  const wholeRun = Math.max(MIN_SPAN, end)
  const span = wanted === 'wholeRun' ? wholeRun : wanted === 'usual' ? usualSpan(loaded) : wanted
  // After going back in time the present is in the middle, with the recorded future to its right.
  const left = from ?? present - Math.floor(span / 2)
  const start = Math.max(0, Math.min(left, end - span))
  return { from: start, to: start + span, pixels }
}

/** A run shorter than the usual window gets a narrower one, which doubles as it fills. */
function usualSpan({ machine, trace }: Loaded): number {
  const usual = machine.config.clock ? USUAL_TICKS * machine.config.timerPeriod : Infinity
  const filling = machine.status === 'ready' ? 2 ** Math.ceil(Math.log2(trace.end + 1)) : trace.end
  return Math.max(MIN_SPAN, Math.min(usual, filling))
}

/**
 * When more than a window passes between frames, each would catch the turns at another phase and
 * the picture would flicker. So, as an oscilloscope triggers, end it where a round begins.
 */
function holdStill(trace: Trace, window: Window): void {
  const markers = trace.detail(window.from, window.to, 8 * eventLimit(window))?.markers ?? []
  const switches = markers.filter((marker) => marker.kind === 'switch')
  const firstProcess = Math.min(...switches.map((marker) => marker.owner))
  const trigger = switches.filter((marker) => marker.owner === firstProcess).at(-1)
  const shift = Math.min(window.from, window.to - (trigger?.time ?? window.to))
  window.from -= shift
  window.to -= shift
}
