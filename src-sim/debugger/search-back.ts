/** Finds the last time that something happened, by replaying ever longer stretches of the past. */
import type { RunStop, StopConditions } from '../machine/contract'
import type { History } from './history'
import type { Playback } from '../machine/playback'
import type { Task } from '../machine/task'
import type { ObservedMachine } from '../processes/observed-machine'

const FIRST_STRETCH_CYCLES = 2_000
const STRETCH_GROWTH = 8
const MAX_STRETCH_CYCLES = 64_000_000

export interface Search<Finding> {
  traps: StopConditions
  /** While this holds, every cycle is examined, and not only those that a trap stops at. */
  everyCycle?(machine: ObservedMachine): boolean
  /** Called as each stretch begins. They are examined latest first. */
  begin?(machine: ObservedMachine): void
  /** As `examine`, but before the inputs of that cycle are applied. Its finding comes first. */
  examineWrite?(machine: ObservedMachine, stop: RunStop): Finding | undefined
  examine(machine: ObservedMachine, stop: RunStop): Finding | undefined
}

export interface Found<Finding> {
  cycle: number
  finding: Finding
}

/** The latest finding from cycle `earliest` through `latest`. The machine does not move. */
export function* searchBack<Finding>(
  history: History,
  search: Search<Finding>,
  latest: number,
  earliest = 0,
): Task<Found<Finding> | undefined> {
  let stretch = FIRST_STRETCH_CYCLES
  for (let to = latest; to >= earliest;) {
    if (to <= history.checkedStart && earliest < history.checkedStart) yield* history.checkPast()
    const floor = Math.max(earliest, history.checkedStart)
    if (to < floor) break
    // To begin just before a checkpoint would mean replaying from the one before it.
    const checkpoint = to - 1 - history.distanceTo(to - 1)
    const from = Math.max(floor, to - stretch, checkpoint)
    const scratch = yield* history.borrow(from)
    const found = yield* lastFinding(scratch, search, to)
    history.giveBack(scratch)
    if (found) return found
    // Stretches overlap by a cycle, because only a replay through a cycle sees its traps.
    to = from === to ? from - 1 : from
    stretch = Math.min(stretch * STRETCH_GROWTH, MAX_STRETCH_CYCLES)
  }
  return undefined
}

function* lastFinding<Finding>(
  scratch: Playback<ObservedMachine>,
  search: Search<Finding>,
  to: number,
): Task<Found<Finding> | undefined> {
  const { machine } = scratch
  let found: Found<Finding> | undefined
  let written: Finding | undefined
  const examineWrite = (stop: RunStop): unknown => (written = search.examineWrite?.(machine, stop))
  const examine = (stop: RunStop): void => {
    const finding = written ?? search.examine(machine, stop)
    if (finding !== undefined) found = { cycle: machine.cycles, finding }
  }
  search.begin?.(machine)
  if (machine.cycles === to) examine('cycles')
  machine.stopAt(search.traps)
  while (machine.cycles < to && machine.status === 'ready') {
    examine(scratch.run(search.everyCycle?.(machine) ? 1 : to - machine.cycles, examineWrite))
    yield
  }
  return found
}
