/** Runs to just before something worth watching, which is known only once it has happened. */
import type { Debugger, Goal } from '../../debugger/debugger'
import { runUntil } from '../../debugger/events'
import { ARRIVED, type Stop } from '../../debugger/stop'
import type { Task } from '../../machine/task'
import { TICKS_PER_SECOND } from '../../isa/architecture'
import { isInterrupt } from '../../machine/datapath'
import type { Loaded } from '../session'
import { presentStay } from './present-stay'
import { canSwitch } from './roster'
import { nextCopyOf } from './switch-stages'

const TIMEOUT_SECONDS = 10
const ENTERED: Goal = { traps: { kernelEntry: true }, reached: (_, stop) => stop === 'kernelEntry' }

/** Stops where the next cycle takes an interrupt. */
export function* runToBeforeInterrupt(target: Debugger): Task<Stop> {
  const { machine, history } = target
  const early = isInterrupt(machine.nextCycle()) ? yield* target.advance(1) : undefined
  const stop = early ?? (yield* runUntil(target, 'interrupt'))
  if (stop.reason !== 'event') return stop
  yield* history.goTo(machine.cycles - 1)
  return ARRIVED
}

/**
 * Stops on the next entry to the kernel from which another process will come out. Of a kernel that
 * has no other process, any entry will do.
 */
export function* runToBeforeSwitch(loaded: Loaded): Task<Stop> {
  const { machine, history, target } = loaded
  if (!canSwitch(loaded))
    return yield* runWithTimeout(target, ENTERED, 'Nothing entered the kernel')
  let entry: { cycle: number; process: number } | undefined
  let stay = machine.kernelStay?.since
  const switched: Goal = {
    traps: { kernelEntry: true, userReturn: true },
    reached: ({ kernelStay, cycles, process }) => {
      if (!kernelStay) return entry !== undefined && process !== entry.process
      if (kernelStay.since !== stay) entry = { cycle: cycles, process }
      stay = kernelStay.since
      return false
    },
  }
  const stop = yield* runWithTimeout(target, switched, 'The kernel did not switch processes')
  if (stop === ARRIVED && entry) yield* history.goTo(entry.cycle)
  return stop
}

/** Stops after the next register that this stay in the kernel copies, or else at its end. */
export function* runToNextCopy(loaded: Loaded): Task<Stop> {
  const stay = yield* presentStay(loaded)
  const cycle = stay && nextCopyOf(stay, loaded.machine.cycles)
  if (cycle === undefined) return { reason: 'notFound' }
  yield* loaded.history.goTo(cycle)
  return ARRIVED
}

/** A kernel that is still being written may never get there. */
function* runWithTimeout(target: Debugger, goal: Goal, failure: string): Task<Stop> {
  let reached = false
  const cycles = TIMEOUT_SECONDS * TICKS_PER_SECOND * target.machine.config.timerPeriod
  const stop = yield* target.advance(cycles, {
    traps: goal.traps,
    reached: (machine, trap) => (reached = goal.reached(machine, trap)),
  })
  const message = `${failure} in ${TIMEOUT_SECONDS} seconds of simulated time.`
  return stop ?? (reached ? ARRIVED : { reason: 'notFound', message })
}
