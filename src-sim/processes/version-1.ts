/**
 * Version 1 of a machine's state kept the processes' accounts inside the hardware's ledger, by the
 * kernel's variable or the MMU. Snapshots of that version are read here. `stateHash` is still taken
 * over that form, since course scripts compare it.
 */
import { z } from 'zod'
import type { CoreState } from '../machine/contract'
import type { SavedLedger } from '../machine/ledger'
import type { Program } from '../project/program'
import { describeKernel, entryNamedBy } from './kernel/description'
import { MAX_PROCESSES, newProcess, newThread, NONE } from './records'
import { savedThread, type SavedProcesses } from './saved-processes'

const count = z.int().min(0)
const word = count.max(0xffffffff)
const id = count.lt(MAX_PROCESSES)

const accountsSchema = z.object({
  process: id.or(z.literal(NONE)),
  settled: count,
  processes: z
    .array(
      z.object({ id, key: word, userCycles: count, switches: count, origin: word, extent: word }),
    )
    .max(MAX_PROCESSES),
})

/** Version 1 knew the variable only by name. */
function keyedByVariable(program: Program): boolean {
  const foundBy = describeKernel(program).current?.foundBy
  return foundBy === 'declared' || foundBy === 'usual'
}

export function asVersion1(
  program: Program,
  hardware: CoreState,
  saved: SavedProcesses,
): CoreState {
  const { cause, settled, kernelCycles } = hardware.ledger as SavedLedger
  const { current } = describeKernel(program)
  const processes = saved.processes.map(({ id, firstKey, userCycles, switches, thread }) => {
    const { origin = 0, extent = 0 } = saved.threads[thread] ?? {}
    const named = current?.holds === 'index' ? Math.min(firstKey, MAX_PROCESSES - 1) : firstKey
    return {
      id,
      key: keyedByVariable(program) ? named : origin,
      userCycles,
      switches,
      origin,
      extent,
    }
  })
  const process = saved.threads[saved.thread]?.process ?? NONE
  return { ...hardware, ledger: { cause, process, settled, kernelCycles, processes } }
}

/** Each process gets one thread, whose registers are not known until it next leaves user mode. */
export function fromVersion1(program: Program, state: CoreState): CoreState {
  const { data: ledger } = accountsSchema.safeParse(state.ledger)
  if (!ledger) throw new Error("The machine's state is malformed at ledger.")
  const kernel = describeKernel(program)
  const programs = program.debug.units.length - 1
  const keyOf = (key: number): number => (keyedByVariable(program) ? key : NONE)
  const processes: SavedProcesses = {
    thread: ledger.processes.findIndex(({ id }) => id === ledger.process),
    resumedAt: ledger.settled,
    switchedAt: ledger.settled,
    longestTurn: 0,
    lastKeyAt: 0,
    stays: 0,
    kindsSeen: 0,
    threads: ledger.processes.map(({ id, key, origin, extent }, index) =>
      savedThread({
        ...newThread(index, id),
        key: keyOf(key),
        origin,
        extent,
        leftAt: ledger.settled,
      }),
    ),
    processes: ledger.processes.map(({ id, key, userCycles, switches }, thread) => ({
      ...newProcess(id, id > 0 && id === programs ? 'idle' : 'program', id < programs ? id : NONE),
      firstKey: keyOf(key),
      entry: Math.max(NONE, entryNamedBy(kernel, keyOf(key)) ?? NONE),
      thread,
      userCycles,
      switches,
    })),
    requestSites: [],
    semaphores: [],
    findings: [],
  }
  return { hardware: state, processes }
}
