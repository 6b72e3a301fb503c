/** A process that asks to sleep for so many ticks runs again neither sooner nor much later. */
import { z } from 'zod'
import { counted, grouped } from '../../source/format'
import { serviceRequests, ticksAfter, WaitingService } from '../running/requests'
import { checkKind } from './check-kind'

const schema = z.strictObject({
  kind: z.literal('sleeps').describe('Each sleep(n) lasts n ticks, and little more.'),
  /** How many ticks it may wait for its turn after waking. */
  within: z.int().min(0).default(2),
})

export const sleeps = checkKind(schema, ({ within }, trial) => {
  const recording = trial.recording({ mustFinish: true })
  const requests = serviceRequests(recording).filter(
    ({ service }) => service === WaitingService.sleep,
  )
  for (const { process, argument, cycle, answer } of requests) {
    const ticks = ticksAfter(recording, cycle)
    const slept = ticks.filter(({ start }) => start < (answer?.cycle ?? Infinity)).length
    const asked = `${trial.layout.nameOf(process)} asked to sleep for ${counted(argument, 'tick')} at cycle ${grouped(cycle)}`
    if (answer && slept < argument) {
      const message = `${asked}, but ran again after only ${counted(slept, 'tick')}.`
      const { console } = trial.layout.unitOf(process)
      const key = recording.keys.findLast(
        (each) => each.console === console && each.cycle < answer.cycle,
      )
      const advice =
        key && key.cycle > cycle
          ? `A key had been typed on its console at cycle ${grouped(key.cycle)}, and no key may end a sleep.`
          : undefined
      return { message, advice, cycle: answer.cycle }
    }
    const due = Math.max(1, argument)
    if (slept > due + within) {
      const outcome = answer ? `ran again only after ${counted(slept, 'tick')}` : 'was never woken'
      return { message: `${asked}, but ${outcome}.`, cycle: ticks[due - 1].start }
    }
  }
  if (requests.some(({ answer }) => answer)) return undefined
  return { message: 'No process ever came back from `sleep()`.', cycle: recording.machine.cycles }
})
