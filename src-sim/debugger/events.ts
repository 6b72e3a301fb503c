/** The changes of mode that the debugger can run to, forwards or backwards. */
import { inKernel, type KernelCause, type RunStop } from '../machine/contract'
import type { Debugger, Goal } from './debugger'
import type { Search } from './search-back'
import { ARRIVED, type Stop } from './stop'
import type { Task } from '../machine/task'
import type { ObservedMachine } from '../processes/observed-machine'

export const EVENTS = ['interrupt', 'kernelEntry', 'contextSwitch', 'userReturn'] as const
export type EventKind = (typeof EVENTS)[number]

const ENTRIES: Record<KernelCause, string> = {
  boot: 'A reset',
  timer: 'A timer interrupt',
  keyboard: 'A keyboard interrupt',
  mouse: 'A mouse interrupt',
  service: 'A service request',
  fault: 'A fault',
}

const INTERRUPTS: KernelCause[] = ['timer', 'keyboard', 'mouse']

export function* runUntil(target: Debugger, event: EventKind): Task<Stop> {
  const search = searchFor(event)
  let found: Stop | undefined
  search.begin(target.machine)
  const stop = yield* target.advance(Infinity, {
    traps: search.traps,
    reached: (machine, trap) => (found = search.examine(machine, trap)) !== undefined,
  })
  return stop ?? found ?? ARRIVED
}

export function searchFor(event: EventKind): Search<Stop> & Required<Pick<Search<Stop>, 'begin'>> {
  const intoKernel = event === 'interrupt' || event === 'kernelEntry'
  let lastProcess = -1
  const describe = (machine: ObservedMachine, stop: RunStop): string | undefined => {
    if (stop === 'kernelEntry') return describeEntry(machine, event === 'interrupt')
    if (stop !== 'userReturn') return undefined
    const before = lastProcess
    lastProcess = machine.process
    if (event === 'contextSwitch' && before === machine.process) return undefined
    const now = processName(machine, machine.process)
    if (before < 0) return `The kernel started ${now}.`
    if (before === machine.process) return `The kernel returned to ${now}.`
    return `The kernel switched from ${processName(machine, before)} to ${now}.`
  }
  return {
    traps: { kernelEntry: intoKernel, userReturn: !intoKernel },
    begin: (machine) => void (lastProcess = machine.process),
    examine(machine, stop): Stop | undefined {
      const message = describe(machine, stop)
      return message === undefined ? undefined : { reason: 'event', message }
    },
  }
}

function describeEntry(machine: ObservedMachine, interruptsOnly: boolean): string | undefined {
  const stay = machine.kernelStay
  // A trap within the kernel stops the machine too, but does not begin a stay.
  if (!stay || stay.since < machine.cycles) return undefined
  if (interruptsOnly && !INTERRUPTS.includes(stay.cause)) return undefined
  return describeStay(machine)
}

/** Why the kernel has the CPU. */
export function describeStay(machine: ObservedMachine): string | undefined {
  const cause = machine.kernelStay?.cause
  return cause && `${ENTRIES[cause]} took the CPU from ${processName(machine, machine.process)}.`
}

export function processName(machine: ObservedMachine, process: number): string {
  return machine.accounts().processes.find(({ id }) => id === process)?.name ?? 'the program'
}

/** The first cycle in user mode, of one process or of any. */
export function userModeGoal(process?: number): Goal {
  return {
    traps: { userReturn: true },
    reached: (machine) => !inKernel(machine) && (process ?? machine.process) === machine.process,
  }
}
