/** A recording as the charts' own measures see it, from some cycle on. */
import { KERNEL_CAUSES } from '../../machine/contract'
import { FIRST_CAUSE } from '../../trace/counters'
import { Echoes } from '../../trace/echoes'
import { Measures, responseOf, stillWaiting, type Response } from '../../trace/measures'
import { Tally } from '../../trace/tally'
import type { Recording } from './recording'

/** The cycle after which a measure counts. Boot is over once and for all, so it is no part of any. */
export function measuredFrom({ machine, visits }: Recording, fromTick: number): number {
  const booted = visits[0].after?.cycle ?? 0
  return Math.min(
    machine.cycles,
    Math.max(booted, Math.round(fromTick * machine.config.timerPeriod)),
  )
}

/** Its times count from `start`. */
export function measuresOf({ machine, visits }: Recording, start: number): Measures {
  const tally = new Tally()
  const timeOf = (cycle: number): number => Math.max(0, cycle - start)
  for (const { cause, start: first, after } of visits) {
    tally.enterKernel(timeOf(first - 1), FIRST_CAUSE + KERNEL_CAUSES.indexOf(cause))
    if (after && after.process >= 0) tally.enterUser(timeOf(after.cycle), after.process)
  }
  return new Measures(tally, timeOf(machine.cycles))
}

/** Of the keys typed on a console after `start`. One that is never echoed has waited until the end. */
export function responseOn(
  { machine, keys, output }: Recording,
  console: number,
  start: number,
): Response | undefined {
  const typed = keys.filter((key) => key.console === console && key.cycle >= start)
  const missed: Parameters<typeof stillWaiting>[0] = []
  const echoes = new Echoes(Infinity, (key) => missed.push(key))
  let next = 0
  const typeBefore = (cycle: number): void => {
    for (; typed[next]?.cycle < cycle; next++)
      echoes.key(typed[next].cycle, console, typed[next].code)
  }
  for (const character of output) {
    typeBefore(character.cycle)
    echoes.output(character.cycle, character.console, character.code, 0)
  }
  typeBefore(Infinity)
  const { times, unechoed } = echoes.save()
  return responseOf([...times, ...stillWaiting([...missed, ...unechoed], machine.cycles)])
}
