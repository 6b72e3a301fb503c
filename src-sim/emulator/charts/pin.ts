/** A run kept for comparison. It outlasts builds and power-cycles, until it is unpinned. */
import { exactFrom } from '../../trace/queries'
import { loadTrace, type Trace } from '../../trace/trace'
import type { Session } from '../session'
import { activityIn, type Activity, type Window } from './activity'
import { cpuTimeOf, type CpuTime } from './cpu-time'

export interface PinnedRun {
  cpuTime: CpuTime
  trace: Trace
}

export interface PinnedActivity {
  /** The pinned run's time at the window's left edge. */
  from: number
  activity: Activity
}

const pinnedRuns = new WeakMap<Session, PinnedRun>()

export function pinnedRun(session: Session): PinnedRun | undefined {
  return pinnedRuns.get(session)
}

export function pinRun(session: Session): void {
  const loaded = session.require()
  if (loaded.machine.cycles === 0) throw new Error('There is nothing to pin yet. Run first.')
  pinnedRuns.set(session, { cpuTime: cpuTimeOf(loaded), trace: loadTrace(loaded.trace.save()) })
}

export function unpinRun(session: Session): void {
  pinnedRuns.delete(session)
}

/** The same window where the pinned run has it in detail, otherwise its last one as wide. */
export function pinnedActivity({ trace }: PinnedRun, window: Window): PinnedActivity {
  const span = window.to - window.from
  const held = window.to <= trace.present && window.from >= exactFrom(trace)
  const from = held ? window.from : Math.max(0, trace.present - span)
  return { from, activity: activityIn(trace, { ...window, from, to: from + span }) }
}
