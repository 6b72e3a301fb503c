/** Processes that are being kept waiting now: ready ones that never run, and deadlocked ones. */
import { LP, TICKS_PER_SECOND, WORD_BYTES } from '../../isa/architecture'
import { Cause } from '../../machine/ledger'
import { LIBRARY_PREFIX } from '../../source/files'
import { counted, grouped } from '../../source/format'
import type { FindingOf } from '../findings'
import { entryField } from '../kernel/process-table'
import type { Layout } from '../layout'
import type { ObservedMachine } from '../observed-machine'
import { NONE, type ThreadRecord } from '../records'
import { listed, type Explanation } from './explanation'

const LONG_WAIT_TICKS = 1.5 * TICKS_PER_SECOND
/** Where the kernel's states cannot be read, a request must stay unanswered this long to count. */
const UNANSWERED_TICKS = 10

/** The ready process that has waited longest, if that is far beyond its share. */
export function starvedProcess(machine: ObservedMachine): FindingOf<'starvation'> | undefined {
  const { processes, cycles, config } = machine
  const { roster, kernel, waits } = processes
  // While the kernel holds the CPU, everyone waits, and it is the lost ticks that say why.
  const now = machine.kernelStay ? machine.kernelStay.since - 1 : cycles
  const limit = Math.max(LONG_WAIT_TICKS * config.timerPeriod, processes.fairWait())
  const stateOf = (entry: number): number | undefined =>
    entryField(machine.memory, kernel.table, entry, 'state')
  const isReady = (entry: number, since: number): boolean => {
    const kind = waits.kindOfEntry(entry)
    if (kind) return kind === 'ready'
    // A key may have suspended it, and a state with no name is trusted only if the runner has it too.
    return (
      processes.lastKeyAt < since + 1 &&
      stateOf(entry) === stateOf(processes.process?.entry ?? NONE)
    )
  }
  const waiting = machine.accounts().processes.flatMap(({ id }) => {
    const [record, thread] = [roster.process(id), roster.threadOf(id)]
    if (!record) return isInTable(machine, id) && isReady(id, 0) ? { process: id, since: 0 } : []
    if (
      record === processes.process ||
      record.role !== 'program' ||
      record.readySince === NONE ||
      !thread
    )
      return []
    const since = Math.max(record.readySince, thread.leftAt)
    const isSure = thread.cause === Cause.timer || waits.kindOfEntry(record.entry)
    return isSure && isReady(record.entry, since) ? { process: id, since } : []
  })
  const [longest] = waiting.sort((a, b) => a.since - b.since)
  if (!longest || machine.process < 0 || now - longest.since < limit) return undefined
  return { kind: 'starvation', ...longest, cycle: longest.since + limit }
}

/** A listed program may be there only for a process to `exec`. Then no entry is set up for it. */
function isInTable(machine: ObservedMachine, program: number): boolean {
  const { processes } = machine
  if (processes.kernel.table) return processes.awaitsStart(program)
  return processes.roster.processes.every(({ parent, hasExeced }) => parent === NONE && !hasExeced)
}

export function describeStarvation(
  layout: Layout,
  { process, since, cycle }: FindingOf<'starvation'>,
): Explanation {
  const ticks = counted(Math.floor((cycle - since) / layout.program.config.timerPeriod), 'tick')
  const wait =
    since === 0
      ? `it had still not run ${ticks} after boot`
      : `it went ${ticks} without the CPU from cycle ${grouped(since)}`
  const message = `${layout.nameOf(process)} is ready, but ${wait}. Look at how the scheduler chooses the next process.`
  return { message, address: layout.addressOf('Scheduler') ?? layout.description.timerHandler }
}

/** Every process waits for a semaphore, or some wait in a circle for locks that they hold. */
export function describeDeadlock(
  layout: Layout,
  machine: ObservedMachine,
): (Explanation & { cycle: number }) | undefined {
  const { roster, waits } = machine.processes
  const semaphoreOf = (thread: ThreadRecord): ReturnType<typeof waits.semaphores.get> =>
    waits.semaphores.get(thread.argument)
  const stuck = roster.threads.filter((thread) => isStuck(machine, thread))
  const living = roster.threads.filter(
    (each) => !each.ended && roster.process(each.process)?.role === 'program',
  )
  const allStarted = machine.accounts().processes.every(({ id }) => roster.process(id))
  const waitedFor = (thread: ThreadRecord): ThreadRecord | undefined => {
    const semaphore = semaphoreOf(thread)
    if (!semaphore?.isLock || semaphore.holder === thread.process) return undefined
    return stuck.find(({ process }) => process === semaphore.holder)
  }
  const isInCircle = (thread: ThreadRecord): boolean => {
    let next = waitedFor(thread)
    for (let steps = 0; next && next !== thread && steps < stuck.length; steps++)
      next = waitedFor(next)
    return next === thread
  }
  const deadlocked = allStarted && stuck.length === living.length ? stuck : stuck.filter(isInCircle)
  if (deadlocked.length === 0) return undefined

  const clauses = deadlocked.map((thread) => {
    const holder = semaphoreOf(thread)?.holder ?? NONE
    const ended = roster.threadOf(holder)?.ended ? 'held when it ended' : 'holds'
    const who = holder === thread.process ? 'it holds itself' : `${layout.nameOf(holder)} ${ended}`
    const place = layout.placeOf(requestPlace(layout, machine, thread))
    return `${layout.nameOf(thread.process)} waits for ${machine.processes.waits.semaphoreName(thread.argument)} (${place}), which ${holder === NONE ? 'nobody is left to signal' : who}`
  })
  const names = listed(deadlocked.map(({ process }) => layout.nameOf(process)))
  const last = deadlocked.reduce((a, b) => (b.askedAt > a.askedAt ? b : a))
  const advice = deadlocked.some(isInCircle)
    ? ' Have every process take them in the same order.'
    : ''
  return {
    message: `${names} ${deadlocked.length > 1 ? 'are' : 'is'} deadlocked: ${clauses.join('; ')}.${advice}`,
    address: requestPlace(layout, machine, last),
    cycle: last.askedAt,
  }
}

function isStuck(machine: ObservedMachine, thread: ThreadRecord): boolean {
  const { kernel, roster, waits } = machine.processes
  if (thread.ended || thread.service !== kernel.semaphores?.wait) return false
  const process = roster.process(thread.process)!
  const kind = waits.kindOfEntry(process.entry)
  const signalledAt = waits.semaphores.get(thread.argument)?.signalledAt ?? 0
  if (kind === 'blocked' && process.readySince === NONE) return true
  // Such a kernel has the process ask again at each turn.
  const isOld =
    machine.cycles - Math.max(thread.askedAt, signalledAt) >=
    UNANSWERED_TICKS * machine.config.timerPeriod
  return isOld && thread.leftAt > signalledAt && (!kind || thread.leftAt > thread.askedAt)
}

/** The request, or where that is in the C library, the program's call to it. */
function requestPlace(layout: Layout, machine: ObservedMachine, thread: ThreadRecord): number {
  const space = machine.processes.spaceOf(thread)
  const [request, call] = [thread.pc, thread.registers[LP] - WORD_BYTES].map(
    (pc) => machine.linkedAddress(thread.process, pc, space) ?? pc,
  )
  return layout.lineOf(request)?.file.startsWith(LIBRARY_PREFIX) && layout.isCode(call)
    ? call
    : request
}
