/** Replays every `sem_wait` and `sem_signal` against what a semaphore promises. */
import { z } from 'zod'
import { counted, grouped } from '../../source/format'
import type { Layout } from '../../processes/layout'
import { serviceRequests, WaitingService, type ServiceRequest } from '../running/requests'
import type { Failure } from '../running/trial'
import { checkKind } from './check-kind'

const schema = z.strictObject({
  kind: z
    .literal('semaphores')
    .describe('No sem_wait passes at a count of 0, and none waits long at a higher one.'),
  /** What each semaphore counts at boot. */
  initial: z.int().min(0).default(1),
  /** A waiter must not run again until the semaphore is signalled. */
  blocking: z.boolean().default(false),
  /** How many later requests may pass before an earlier one. */
  overtakes: z.int().min(0).optional(),
  /** For how many ticks a process may wait at a semaphore that is free. */
  within: z.int().min(1).default(10),
})

type Settings = z.infer<typeof schema>

/** The requests made of one semaphore. */
interface History {
  number: number
  waits: ServiceRequest[]
  signals: ServiceRequest[]
  /** The waits that got through, in the order in which they did. */
  passes: ServiceRequest[]
}

export const semaphores = checkKind(schema, (settings, trial) => {
  const { layout, program } = trial
  const recording = trial.recording({ mustFinish: true })
  const end = recording.machine.cycles
  const histories = historiesOf(serviceRequests(recording))
  if (histories.length === 0) return { message: 'No process reached `sem_wait()`.', cycle: end }

  const maxWait = settings.within * program.config.timerPeriod
  const failures = histories.flatMap((history) => [
    unansweredSignal(layout, history),
    passedTooSoon(settings, layout, history),
    settings.blocking ? spun(layout, history) : undefined,
    leftWaiting(settings, layout, history, maxWait, end),
    overtaken(settings, layout, history),
  ])
  return failures.filter((failure) => failure !== undefined).sort((a, b) => a.cycle - b.cycle)[0]
})

function passedAt({ answer }: ServiceRequest): number {
  return answer?.cycle ?? Infinity
}

function historiesOf(requests: ServiceRequest[]): History[] {
  const allWaits = requests.filter(({ service }) => service === WaitingService.wait)
  return [...new Set(allWaits.map(({ argument }) => argument))].map((number) => {
    const own = requests.filter(({ argument }) => argument === number)
    const waits = own.filter(({ service }) => service === WaitingService.wait)
    const signals = own.filter(({ service }) => service === WaitingService.signal)
    const passes = waits.filter(({ answer }) => answer).sort((a, b) => passedAt(a) - passedAt(b))
    return { number, waits, signals, passes }
  })
}

/** The cycle from which the semaphore allows its pass number `index`, counting from 0. */
function allowedFrom({ initial }: Settings, { signals }: History, index: number): number {
  return index < initial ? 0 : (signals[index - initial]?.cycle ?? Infinity)
}

function unansweredSignal(layout: Layout, { number, signals }: History): Failure | undefined {
  const signal = signals.find(({ repeats }) => repeats.length > 0)
  if (!signal) return undefined
  const message = `${layout.nameOf(signal.process)} called \`sem_signal(${number})\` at cycle ${grouped(signal.cycle)} and got no reply, so it ran the same \`SVC\` again. Reply to it while it is still \`Cur\`.`
  return { message, cycle: signal.repeats[0] }
}

function passedTooSoon(settings: Settings, layout: Layout, history: History): Failure | undefined {
  const { number, passes } = history
  const index = passes.findIndex((pass, at) => passedAt(pass) < allowedFrom(settings, history, at))
  if (index < 0) return undefined
  const [pass, holder] = [passes[index], passes[index - 1]]
  const held = holder
    ? ` ${layout.nameOf(holder.process)} had taken it at cycle ${grouped(passedAt(holder))}, and nobody had signalled it since.`
    : ''
  const message = `${layout.nameOf(pass.process)} got past \`sem_wait(${number})\` at cycle ${grouped(passedAt(pass))}, when the count should have been 0.${held}`
  return { message, cycle: passedAt(pass) }
}

function spun(layout: Layout, { number, waits, signals }: History): Failure | undefined {
  for (const { process, cycle, repeats } of waits) {
    const index = repeats.findIndex((repeat, at) => {
      const previous = repeats[at - 1] ?? cycle
      return !signals.some((signal) => signal.cycle > previous && signal.cycle < repeat)
    })
    if (index < 0) continue
    const message = `${layout.nameOf(process)} had to wait for semaphore ${number} at cycle ${grouped(cycle)}. It was resumed and asked again at cycle ${grouped(repeats[index])}, though nobody had signalled. It is spinning, and should be blocked.`
    return { message, cycle: repeats[index] }
  }
  return undefined
}

function leftWaiting(
  settings: Settings,
  layout: Layout,
  history: History,
  maxWait: number,
  end: number,
): Failure | undefined {
  const { number, waits, passes } = history
  for (let index = 0; index <= passes.length; index++) {
    const previous = index > 0 ? passedAt(passes[index - 1]) : 0
    const waiter = waits.find((wait) => passedAt(wait) > previous)
    if (!waiter) break
    const free = allowedFrom(settings, history, index)
    const next = index < passes.length ? passedAt(passes[index]) : end
    if (next - Math.max(free, previous, waiter.cycle) <= maxWait) continue
    const cause = whyLeftWaiting(waiter, free, next)
    const message = `${layout.nameOf(waiter.process)} asked for semaphore ${number} at cycle ${grouped(waiter.cycle)}, and was still waiting ${counted(settings.within, 'tick')} after it could have had it.`
    return { message, advice: cause, cycle: Math.max(free, waiter.cycle) }
  }
  return undefined
}

function whyLeftWaiting({ cycle, repeats }: ServiceRequest, free: number, until: number): string {
  const again = repeats.find((repeat) => repeat > free && repeat < until)
  if (again !== undefined)
    return `It asked again at cycle ${grouped(again)}, and the token had vanished. A wait that is given the token must also be given a reply.`
  return free > cycle
    ? `It was signalled at cycle ${grouped(free)}, but that woke nobody. Look at how \`SemSignal()\` finds a waiter, and at what \`SemWait()\` noted in the waiter's PCB.`
    : 'It was free at the time: a signal that finds no waiter must be remembered in the count.'
}

function overtaken({ overtakes }: Settings, layout: Layout, history: History): Failure | undefined {
  if (overtakes === undefined) return undefined
  for (const wait of history.waits) {
    const later = history.passes.filter(
      (pass) => pass.cycle > wait.cycle && passedAt(pass) < passedAt(wait),
    )
    if (later.length <= overtakes) continue
    const { process, cycle } = later[overtakes]
    const wasChosen = history.signals.some(
      (signal) => signal.cycle > cycle && signal.cycle < passedAt(later[overtakes]),
    )
    const cause = wasChosen
      ? 'It had to wait too, but was let through first. Choose the one that has waited longest.'
      : 'It found the token in the count, and took it. A signal must hand it straight to a waiter.'
    const message = `${layout.nameOf(wait.process)} began to wait for semaphore ${history.number} at cycle ${grouped(wait.cycle)}, and ${counted(later.length, 'later request')} got it first. One was ${layout.nameOf(process)}'s, made at cycle ${grouped(cycle)}.`
    return { message, advice: cause, cycle: passedAt(later[overtakes]) }
  }
  return undefined
}
