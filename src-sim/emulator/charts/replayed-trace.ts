/** The past of a run in Chrome's trace format, from a replay. */
import type { History } from '../../debugger/history'
import type { Task } from '../../machine/task'
import { ChromeTrace } from '../../trace/chrome-trace'

/** The window must hold the whole file in memory, and the command line need not. */
const MAX_CHARACTERS = 50_000_000

export interface TraceFile {
  text: string
  /** The cycles after `from`, through `to`. */
  from: number
  to: number
  /** It ends early, since the file would be too large. */
  isCutShort: boolean
}

/** As much of a stretch as history has. Without a stretch, the whole run up to the present. */
export function* traceFile(
  history: History,
  { from, to } = { from: 0, to: history.machine.cycles },
): Task<TraceFile> {
  const future = history.futuresDiscarded
  if (from < history.checkedStart) yield* history.checkPast()
  const end = Math.max(history.start, Math.min(to, history.end))
  const start = Math.min(end, Math.max(from, history.start))
  const scratch = yield* history.borrow(start)
  const { machine } = scratch
  let text = ''
  const trace = new ChromeTrace(machine, (more) => (text += more))
  machine.observer = trace
  const replay = scratch.runTo(end)
  while (text.length < MAX_CHARACTERS && !replay.next().done) {
    trace.flush(machine)
    yield
  }
  if (future !== history.futuresDiscarded) {
    throw new Error('The run was changed while its trace was being written. Export it again.')
  }
  trace.finish(machine)
  const reached = machine.cycles
  history.giveBack(scratch)
  return { text, from: start, to: reached, isCutShort: reached < end }
}
