/** The processes that the system's views list: the observer's, and those that the table has ready. */
import { XP } from '../../isa/architecture'
import { registersAddress, registersAt } from '../../processes/kernel/process-table'
import type { ProcessAccount } from '../../processes/roster'
import type { Loaded } from '../session'

export interface Named {
  id: number
  name: string
}

export interface Listed extends ProcessAccount {
  /** Its index in the kernel's table, or -1. */
  entry: number
}

/** In table order. Of a kernel with a table, that includes those that have not run yet. */
export function rosterOf({ machine }: Loaded): Listed[] {
  const { roster, kernel, programs } = machine.processes
  const { table } = kernel
  const listed = machine
    .accounts()
    .processes.map((each) => ({ ...each, entry: roster.entryOf(each.id) }))
  // A table may have room to spare, but one entry past the programs, if set up, is the idle process's.
  const count = programs.units.length
  for (
    let entry = 0;
    table && entry < Math.min(table.length, count ? count + 1 : Infinity);
    entry++
  ) {
    if (listed.some((process) => process.entry === entry || process.id === entry)) continue
    const isSetUp = registersAt(machine.memory, registersAddress(table, entry))[XP] !== 0
    if (count > 0 ? entry < count || !isSetUp : entry > 0 && !isSetUp && machine.process >= 0)
      continue
    listed.push({
      id: entry,
      entry,
      name: count > 0 ? 'idle' : `P${entry}`,
      userCycles: 0,
      switches: 0,
    })
  }
  const place = ({ entry, id }: Listed): number => (entry < 0 ? (table?.length ?? 0) + id : entry)
  return listed.sort((a, b) => place(a) - place(b))
}

export function named({ id, name }: Named): Named {
  return { id, name }
}

/** Whether there is a table of several processes. */
export function canSwitch({ machine }: Loaded): boolean {
  return (machine.processes.kernel.table?.length ?? 0) > 1
}
