/** The profile is worked out in the background, and only while the window watches it. */
import type { History } from '../../debugger/history'
import type { Task } from '../../machine/task'
import { view } from '../../rpc/operation'
import { messageOf } from '../../source/format'
import type { Stretch } from '../charts/timeline-request'
import { Pacer } from '../running/pacer'
import type { Loaded, Session } from '../session'
import { Profiler } from './profiler'
import { reportOf, type Profile } from './report'
import { MAX_AUTOMATIC_CYCLES, profileRange, RECENT_CYCLES, type ProfileRange } from './request'

/** A watched view is read again after every slice. One that is not read for this long is hidden. */
const UNWATCHED_MS = 500
/** After a replay, a running machine is left alone for some times as long as that took. */
const REST = { times: 4, minMs: 500, maxMs: 4000 }

export interface ProfileView {
  /** The latest that is complete. */
  profile?: Profile
  /** From 0 to 1, while a replay is under way. */
  progress?: number
  /** Why those cycles cannot be replayed. */
  problem?: string
}

class BackgroundProfile {
  private profile: Profile | undefined
  private problem: string | undefined
  private profiler: Profiler | undefined
  /** What the replay is working towards, or last did. */
  private goal: Stretch | undefined
  private range: ProfileRange | undefined
  private future: number
  private lastReadAt = 0
  private restsUntil = 0
  private readonly pacer: Pacer

  constructor(
    private readonly session: Session,
    private readonly loaded: Loaded,
  ) {
    this.future = loaded.history.futuresDiscarded
    this.pacer = new Pacer(session.changed)
  }

  read(range: ProfileRange): ProfileView {
    const { session, pacer } = this
    this.lastReadAt = performance.now()
    if (this.isOutdated) {
      this.future = this.loaded.history.futuresDiscarded
      this.profile = this.profiler = this.goal = undefined
    }
    const wanted = this.stretchOf(range)
    const isDue = wanted.from !== this.goal?.from || wanted.to !== this.goal.to
    const isResting = pacer.busy || this.lastReadAt < this.restsUntil
    const waits =
      session.running && isResting && JSON.stringify(range) === JSON.stringify(this.range)
    this.range = range
    if (isDue && !waits) void pacer.start(this.whileWatched(this.replay(wanted)))
    return { profile: this.profile, progress: this.progress, problem: this.problem }
  }

  private get isOutdated(): boolean {
    return this.future !== this.loaded.history.futuresDiscarded
  }

  private get progress(): number | undefined {
    if (!this.pacer.busy || !this.goal) return undefined
    const { from, to } = this.goal
    return ((this.profiler?.machine.cycles ?? from) - from) / (to - from) || 0
  }

  private stretchOf(range: ProfileRange): Stretch {
    const { history, machine } = this.loaded
    if (typeof range === 'object') {
      const to = Math.min(range.to, history.end)
      return { from: Math.min(range.from, to), to }
    }
    const to = machine.cycles
    const whole = { from: history.start, to }
    if (range === 'wholeRun' || to - whole.from <= MAX_AUTOMATIC_CYCLES) return whole
    // A profile that has kept up with the machine goes on, however long it grows.
    const begun = this.profiler
    const lag = to - (begun?.machine.cycles ?? Infinity)
    const goesOn = begun && lag >= 0 && lag <= RECENT_CYCLES && to - begun.from >= RECENT_CYCLES
    return { from: goesOn ? begun.from : to - RECENT_CYCLES, to }
  }

  /** The present one, if it need only go on. */
  private profilerFor({ from, to }: Stretch): Profiler | undefined {
    const { profiler } = this
    return profiler?.from === from && profiler.machine.cycles <= to ? profiler : undefined
  }

  private *replay(stretch: Stretch): Task {
    const { history, program } = this.loaded
    const began = performance.now()
    this.goal = stretch
    this.problem = undefined
    const former = this.profiler
    this.profiler = this.profilerFor(stretch)
    if (former && !this.profiler) history.giveBack(former.scratch)
    try {
      this.profiler ??= new Profiler(yield* history.borrow(stretch.from), program.debug)
      yield* this.profiler.runTo(stretch.to)
      this.profile = reportOf(this.profiler)
    } catch (error) {
      this.profile = this.profiler = undefined
      this.problem = messageOf(error)
    }
    const now = performance.now()
    this.restsUntil = now + Math.min(REST.maxMs, Math.max(REST.minMs, REST.times * (now - began)))
  }

  private *whileWatched(task: Task): Task {
    while (!task.next().done) {
      yield
      const isHidden = performance.now() - this.lastReadAt > UNWATCHED_MS
      if (isHidden || this.isOutdated) return void (this.goal = undefined)
    }
  }
}

const profiles = new WeakMap<History, BackgroundProfile>()

function profileOf(
  session: Session,
  range: ProfileRange,
  previous: ProfileView | undefined,
): ProfileView | undefined {
  const { loaded } = session
  if (!loaded) return undefined
  const background = profiles.get(loaded.history) ?? new BackgroundProfile(session, loaded)
  profiles.set(loaded.history, background)
  const next = background.read(range)
  const fields = Object.keys(next) as (keyof ProfileView)[]
  return previous && fields.every((field) => next[field] === previous[field]) ? previous : next
}

export const profileViews = { profile: view(profileRange, profileOf) }
