/** Commands that move into the past. Each searches on a scratch machine, then goes there at once. */
import { grouped } from '../source/format'
import type { Debugger } from './debugger'
import { searchFor, type EventKind } from './events'
import { lostPastMessage, type History } from './history'
import { searchBack, type Search } from './search-back'
import { ARRIVED, type Stop } from './stop'
import type { Task } from '../machine/task'

export function* goToCycle({ history, machine }: Debugger, cycle: number): Task<Stop> {
  yield* history.goTo(cycle)
  if (machine.cycles === cycle) return ARRIVED
  const message = `The run ends at cycle ${grouped(machine.cycles)}, before ${grouped(cycle)}.`
  return { reason: machine.status === 'halted' ? 'halt' : 'fault', message }
}

/** To the last breakpoint or watchpoint that was passed, or else to the start. */
export function continueBackwards(target: Debugger): Task<Stop> {
  const { points } = target
  if (Object.values(points.traps).every(({ length }) => length === 0)) return goToStart(target)
  const search: Search<Stop> = {
    traps: points.traps,
    examineWrite: (past, stop) => points.checkWrite(past, stop),
    examine: (past) => points.checkPc(past),
  }
  return goToLast(target, search, target.machine.cycles - 1)
}

/** Passes breakpoints by. The machine stays where it is if there was no such event. */
export function* runBackTo(target: Debugger, event: EventKind): Task<Stop> {
  const { history, machine } = target
  const found = yield* searchBack(history, searchFor(event), machine.cycles - 1)
  if (!found) return { reason: 'notFound', message: `That has not happened ${since(history)}.` }
  yield* history.goTo(found.cycle)
  return found.finding
}

/** How far back a search has looked. */
export function since({ start }: History): string {
  return start === 0 ? 'since reset' : `since cycle ${grouped(start)}`
}

/** To the search's last finding up to cycle `latest`, or else to the start. */
export function* goToLast(target: Debugger, search: Search<Stop>, latest: number): Task<Stop> {
  const found = yield* searchBack(target.history, search, latest)
  if (!found) return yield* goToStart(target)
  yield* target.history.goTo(found.cycle)
  return found.finding
}

function* goToStart({ history }: Debugger): Task<Stop> {
  yield* history.checkPast()
  const { start } = history
  yield* history.goTo(start)
  const message = start === 0 ? 'This is reset: nothing comes before it.' : lostPastMessage(start)
  return { reason: 'notFound', message }
}
