/** The present stay in the kernel is followed once, and again only if an input may have changed it. */
import type { History } from '../../debugger/history'
import type { Task } from '../../machine/task'
import type { Loaded } from '../session'
import { followStay, type Stay } from './state-moves'

const followed = new WeakMap<History, { key: string; stay: Stay }>()

/** Names the present stay, and what it has been given. */
export function stayKey({ machine, history }: Loaded): string {
  return [machine.kernelStay?.since, history.futuresDiscarded, history.pastInputs().length].join()
}

/** False in user mode, and for a stay that began before a snapshot whose past is out of reach. */
export function canFollowStay({ machine: { kernelStay }, history }: Loaded): boolean {
  return !!kernelStay && kernelStay.since - 1 >= history.start
}

export function knownStay(loaded: Loaded): Stay | undefined {
  const known = followed.get(loaded.history)
  return known?.key === stayKey(loaded) ? known.stay : undefined
}

export function* presentStay(loaded: Loaded): Task<Stay | undefined> {
  const { machine, history } = loaded
  if (machine.kernelStay && machine.kernelStay.since <= history.checkedStart)
    yield* history.checkPast()
  if (knownStay(loaded) || !canFollowStay(loaded)) return knownStay(loaded)
  const key = stayKey(loaded)
  const current = machine.processes.roster.entryOf(machine.process)
  const stay = yield* followStay(loaded, machine.kernelStay!.since - 1, current)
  followed.set(history, { key, stay })
  return stay
}
