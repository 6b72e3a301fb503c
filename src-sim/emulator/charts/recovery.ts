/** Gets back detail that the trace has merged, by replaying that stretch on a scratch machine. */
import type { History } from '../../debugger/history'
import type { Task } from '../../machine/task'
import { sum } from '../../source/sum'
import { SWITCHES, TICKS } from '../../trace/counters'
import { Excerpt } from '../../trace/excerpt'
import { exactFrom, type Buckets } from '../../trace/queries'
import { Pacer } from '../running/pacer'
import type { Session } from '../session'
import { activityIn, eventLimit, type Activity, type Window } from './activity'

/** Buckets wider than this many pixels look like blocks. */
const WIDEST_BUCKET_PIXELS = 8
/** A wider window keeps its merged buckets: it would take seconds to replay. */
const WIDEST_REPLAY = 1e9
/** A replay covers this much more on each side, and at least half the window, ready for panning. */
const LEAST_MARGIN = 1_000_000
/** A replay this short is cheaper to finish than to abandon, and may accompany a running machine. */
const SHORT_REPLAY = 20_000_000
/** A tick is followed by an entry to the kernel and a return from it. */
const EVENTS_PER_TICK = 3

class Replay {
  state: 'running' | 'done' | 'failed' = 'running'
  excerpt: Excerpt | undefined
  private readonly future: number

  constructor(
    private readonly history: History,
    private readonly from: number,
    private readonly to: number,
  ) {
    this.future = history.futuresDiscarded
  }

  get outdated(): boolean {
    return this.future !== this.history.futuresDiscarded
  }

  get short(): boolean {
    return this.to - this.from <= SHORT_REPLAY
  }

  /** An excerpt is merged in its turn, so one far wider than the window may not do. */
  serves(window: Window): boolean {
    const [from, to] = replayRange(window, this.history)
    const covers = this.from <= window.from && Math.min(window.to, this.history.end) <= this.to
    return covers && !this.outdated && this.to - this.from <= 2 * (to - from)
  }

  *run(): Task {
    try {
      yield* this.history.replay(
        this.from,
        this.to,
        (machine) => (this.excerpt = new Excerpt(machine)),
      )
      this.excerpt?.advanceTo(this.to)
      this.state = 'done'
    } catch {
      // A snapshot whose past cannot be replayed: its merged buckets are all there is.
      this.state = 'failed'
    }
  }
}

const replays = new WeakMap<History, Replay>()

/** `recorded` is what the trace itself has. A window that is `moving` gets only short replays. */
export function recoverDetail(
  session: Session,
  window: Window,
  recorded: Activity,
  moving: boolean,
): { activity: Activity; recovering: boolean } {
  const { history, trace } = session.require()
  const span = window.to - window.from
  const wanted =
    recorded.kind === 'buckets' &&
    window.from < trace.withFuture(() => exactFrom(trace)) &&
    span <= (moving ? LEAST_MARGIN : WIDEST_REPLAY) &&
    (isBlocky(recorded, window) || isSparse(recorded, window))

  let replay = replays.get(history)
  const finishing = replay?.state === 'running' && replay.short && !replay.outdated
  if (!replay?.serves(window) && !finishing) {
    replays.delete(history)
    replay = wanted ? startReplay(session, history, window) : undefined
  }
  if (wanted && replay?.state === 'done' && replay.excerpt) {
    return { activity: activityIn(replay.excerpt, window), recovering: false }
  }
  return { activity: recorded, recovering: wanted && replay?.state === 'running' }
}

function isBlocky({ edges }: Buckets, { from, to, pixels }: Window): boolean {
  return ((edges[1] - edges[0]) / (to - from)) * pixels > WIDEST_BUCKET_PIXELS
}

/** Whether there may be few enough events to draw them one by one. */
function isSparse({ amounts }: Buckets, window: Window): boolean {
  const events = Math.max(sum(amounts[TICKS]) * EVENTS_PER_TICK, sum(amounts[SWITCHES]))
  return events <= eventLimit(window)
}

function replayRange({ from, to }: Window, history: History): [number, number] {
  const margin = Math.max(LEAST_MARGIN, Math.ceil((to - from) / 2))
  return [Math.max(0, from - margin), Math.min(history.end, to + margin)]
}

/** Most replays end within their first slice, so the merged buckets are never seen. */
function startReplay(session: Session, history: History, window: Window): Replay {
  const replay = new Replay(history, ...replayRange(window, history))
  replays.set(history, replay)
  const isWanted = (): boolean =>
    session.loaded?.history === history && replays.get(history) === replay && !replay.outdated
  const pacer = new Pacer(() => isWanted() || pacer.stop())
  const finished = pacer.start(replay.run())
  if (pacer.busy) void finished.then(session.changed)
  return replay
}
