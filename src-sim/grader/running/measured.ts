/** A recording as the charts' own measures see it, from some cycle on. */
import { KERNEL_CAUSES } from '../../machine/contract'
import type { Layout } from '../../processes/layout'
import { FIRST_CAUSE } from '../../trace/counters'
import { Echoes } from '../../trace/echoes'
import { Measures, responseOf, stillWaiting, type Response } from '../../trace/measures'
import { Tally, type Wait } from '../../trace/tally'
import type { Recording } from './recording'

/** The part of a recording between two ticks. It keeps up with one that is still growing. */
export class MeasuredSpan {
  private readonly tally = new Tally()
  /** Two for each visit: its entry and its return. */
  private edgesRead = 0

  constructor(
    private readonly recording: Recording,
    private readonly fromTick = 0,
    private readonly toTick = Infinity,
  ) {}

  /** The cycle after which it counts. Boot is over once and for all, so it is no part of any span. */
  get start(): number {
    const { machine, visits } = this.recording
    return Math.max(visits[0].after?.cycle ?? machine.cycles, this.cycleOf(this.fromTick))
  }

  /** Its times count from `start`. */
  measures(): Measures {
    const { tally, start } = this
    const { machine, visits } = this.recording
    const end = this.cycleOf(this.toTick)
    const timeOf = (cycle: number): number => Math.max(0, Math.min(cycle, end) - start)
    for (; this.edgesRead < 2 * visits.length; this.edgesRead++) {
      const { cause, start: first, after } = visits[this.edgesRead >> 1]
      if (this.edgesRead % 2 === 0) {
        tally.enterKernel(timeOf(first - 1), FIRST_CAUSE + KERNEL_CAUSES.indexOf(cause))
      } else if (!after) break
      else if (after.process >= 0) tally.enterUser(timeOf(after.cycle), after.process)
    }
    return new Measures(tally, timeOf(machine.cycles))
  }

  private cycleOf(tick: number): number {
    const { origin, machine } = this.recording
    return origin + Math.round(tick * machine.config.timerPeriod)
  }
}

/** Of one process, or of whichever has waited longest. */
export function longestWaitOf(
  measures: Measures,
  layout: Layout,
  process: number | undefined,
): Wait & { process: number } {
  const waiters = process === undefined ? [0, ...layout.programs.keys()] : [process]
  return waiters
    .map((waiter) => ({ process: waiter, ...measures.waits(waiter).longest }))
    .reduce((a, b) => (b.cycles > a.cycles ? b : a))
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
