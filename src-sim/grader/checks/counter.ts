/** Processes add 1 to a shared word again and again, and no update is lost. */
import { z } from 'zod'
import { counted, grouped, hex } from '../../source/format'
import { addressField } from '../measures/translation'
import { serviceRequests, WaitingService, type ServiceRequest } from '../running/requests'
import type { Failure, Trial } from '../running/trial'
import { checkKind } from './check-kind'
import { listed } from '../../processes/diagnoses/explanation'

const schema = z.strictObject({
  kind: z
    .literal('counter')
    .describe('Every store to a shared word adds just 1, and each process makes so many.'),
  /** Of the word, as the processes see it. */
  address: addressField,
  /** How often each process must add to it. */
  each: z.int().min(1).max(2000),
  /** Each update must lie between a `sem_wait` and a `sem_signal` of its own, all of one semaphore. */
  guarded: z.boolean().default(false),
})

/** -1, as a register holds it. */
const ERROR = 0xffffffff

interface Store {
  process: number
  cycle: number
  value: number
}

interface LockedStore extends Store {
  locks: ServiceRequest[]
}

export const counter = checkKind(schema, ({ address, each, guarded }, trial) => {
  const stores = storesTo(trial, address, each * trial.layout.programs.length + 1)
  if (!stores) return { message: `The first process has no address ${hex(address)}.`, cycle: 0 }
  const requests = serviceRequests(trial.recording({ mustFinish: true }))
  const locked = withLocks(stores, requests)
  return (
    lostUpdate(trial, locked) ??
    wrongTotal(trial, stores, requests, each) ??
    (guarded ? unguarded(trial, locked) : undefined)
  )
})

function storesTo(trial: Trial, address: number, most: number): Store[] | undefined {
  const end = trial.recording({ mustFinish: true }).machine.cycles
  const playback = trial.boot()
  const { machine } = playback
  playback.runUntil({ userReturn: true }, end)
  const physical = machine.translate(address, machine.userSpace())
  if (physical === undefined) return undefined

  const stores: Store[] = []
  machine.stopAt({ writes: [physical] })
  while (stores.length < most && playback.advanceTo(end) === 'write') {
    const { process, cycles: cycle } = machine
    stores.push({ process, cycle, value: (machine.readWord(physical) ?? 0) | 0 })
  }
  return stores
}

/** Each store with the `sem_wait` requests that its process had made and not yet undone. */
function withLocks(stores: Store[], requests: ServiceRequest[]): LockedStore[] {
  const held = new Map<number, ServiceRequest[]>()
  let next = 0
  return stores.map((store) => {
    for (; requests[next]?.cycle < store.cycle; next++) {
      const request = requests[next]
      const locks = held.get(request.process) ?? []
      const others = locks.filter(({ argument }) => argument !== request.argument)
      if (request.service === WaitingService.wait) held.set(request.process, [...others, request])
      if (request.service === WaitingService.signal) held.set(request.process, others)
    }
    return { ...store, locks: held.get(store.process) ?? [] }
  })
}

/** A sentence when the kernel had answered every `sem_wait` with an error. */
function refusedLock({ locks }: LockedStore): string | undefined {
  if (locks.length === 0 || locks.some(({ answer }) => answer?.registers[0] !== ERROR))
    return undefined
  return `Its \`sem_wait(${locks[0].argument})\` had returned -1: there is no such semaphore.`
}

/** A sentence when both stores were made under a lock, but not under the same one. */
function differentLocks(
  { layout }: Trial,
  store: LockedStore,
  other?: LockedStore,
): string | undefined {
  const [own, theirs] = [store, other].map(
    (each) => each?.locks.map(({ argument }) => argument) ?? [],
  )
  if (!other || own.length === 0 || theirs.length === 0) return undefined
  if (own.some((number) => theirs.includes(number))) return undefined
  return `It held semaphore ${own[0]}, and ${layout.nameOf(other.process)} held ${theirs[0]} for the update before: they must all use the same one.`
}

function lostUpdate(trial: Trial, stores: LockedStore[]): Failure | undefined {
  const held = stores.findIndex(({ value }, index) => value !== index + 1)
  if (held < 0) return undefined
  const { process, cycle, value } = stores[held]
  const facts = `${trial.layout.nameOf(process)} stored ${grouped(value)} in the counter at cycle ${grouped(cycle)}, but it held ${grouped(held)}.`
  const { turns } = trial.recording({ mustFinish: true })
  const earlier = turns.filter((turn) => turn.process === process && turn.end < cycle).at(-1)
  if (value > held || !earlier) return { message: `${facts} Each store must add just 1.`, cycle }

  const cause = `It had read ${grouped(value - 1)} before it lost the CPU at cycle ${grouped(earlier.end)}, so this wipes out ${counted(held - value + 1, 'update')} made meanwhile.`
  const advice =
    refusedLock(stores[held]) ??
    differentLocks(trial, stores[held], stores[held - 1]) ??
    'A lock must be held from before the read until after the store.'
  return { message: `${facts} ${cause}`, advice, cycle }
}

function wrongTotal(
  trial: Trial,
  stores: Store[],
  requests: ServiceRequest[],
  each: number,
): Failure | undefined {
  const { layout } = trial
  const counts = layout.programs.map(
    (_, id) => stores.filter(({ process }) => process === id).length,
  )
  const process = counts.findIndex((count) => count !== each)
  if (process < 0) return undefined

  const facts = `${layout.nameOf(process)} added to the counter ${counted(counts[process], 'time')}, and should do so ${counted(each, 'time')}.`
  const stuck = requests.filter(({ service, answer }) => service === WaitingService.wait && !answer)
  const last = stuck.at(-1)
  if (!last) return { message: facts, cycle: trial.recording({ mustFinish: true }).machine.cycles }
  const names = listed(stuck.map((request) => layout.nameOf(request.process)))
  const cause = `From cycle ${grouped(last.cycle)} on, ${names} waited in \`sem_wait(${last.argument})\` for a signal that never came.`
  return { message: `${facts} ${cause}`, cycle: last.cycle }
}

function unguarded(trial: Trial, stores: LockedStore[]): Failure | undefined {
  const used = new Set<ServiceRequest>()
  for (const [index, store] of stores.entries()) {
    const { process, cycle, locks } = store
    const stored = `${trial.layout.nameOf(process)} added to the counter at cycle ${grouped(cycle)}`
    if (locks.length === 0)
      return { message: `${stored} and held no semaphore. Only luck kept the total right.`, cycle }
    const mismatch = refusedLock(store) ?? differentLocks(trial, store, stores[index - 1])
    if (mismatch)
      return { message: `${stored}, and only luck kept the total right. ${mismatch}`, cycle }
    const stale = locks.find((lock) => used.has(lock))
    if (stale) {
      const message = `${stored} for a second time since it took semaphore ${stale.argument} at cycle ${grouped(stale.cycle)}. Give it back after each update, so that the others can work too.`
      return { message, cycle }
    }
    for (const lock of locks) used.add(lock)
  }
  return undefined
}
