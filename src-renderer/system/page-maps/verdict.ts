import type { PageMaps, ProcessSpace } from '@sim/emulator/system/page-maps'
import { hex } from '@sim/source/format'

export interface Verdict {
  kind: 'breach' | 'unsettled' | 'shared' | 'apart'
  text: string
}

const list = new Intl.ListFormat('en-GB')

/** Whether the maps keep the processes apart, in a sentence or a few. */
export function verdictOf({ spaces, shared }: PageMaps): Verdict {
  const intruders = spaces.filter(({ reaches }) => reaches.length > 0)
  if (intruders.length > 0) return { kind: 'breach', text: intruders.map(breachOf).join(' ') }
  if (spaces.some(({ space }) => !space)) {
    return { kind: 'unsettled', text: 'Not every process has a map yet. Run the kernel.' }
  }
  if (shared.length === 0) return { kind: 'apart', text: 'No process can reach another’s memory.' }
  const sentences = shared.map(
    ({ start, processes }) =>
      `${list.format(processes.map(({ name }) => name))} share physical memory at ${hex(start, 5)}.`,
  )
  return { kind: 'shared', text: sentences.join(' ') }
}

function breachOf({ name, reaches }: ProcessSpace): string {
  const verb = reaches.some(({ writes }) => writes) ? 'write' : 'read'
  const others = reaches.map(({ process }) => process?.name ?? 'the kernel')
  return `${name} can ${verb} the memory of ${list.format(others)}.`
}
