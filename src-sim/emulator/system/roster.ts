/** The processes that the system's views list, and what a C kernel's table says of each. */
import type { Member } from '../../compiler/debug-info'
import { kernelLayoutOf, stateAddress, stateAt } from '../../debugger/kernel-layout'
import { XP } from '../../isa/architecture'
import type { ProcessAccount } from '../../machine/contract'
import type { Loaded } from '../session'

export interface Named {
  id: number
  name: string
}

export interface Listed extends ProcessAccount {
  /** Its index in the kernel's table. */
  entry: number
}

/** In table order. Of a kernel with a table, that includes those that have not run yet. */
export function rosterOf({ machine, program }: Loaded): Listed[] {
  const { processes } = machine.accounts()
  const { processLocator: locator, processNames } = program
  const { table } = kernelLayoutOf(program)
  // Other ids are handed out as processes first run, and say nothing of their place.
  const idIsEntry = locator.kind === 'index' || (locator.kind === 'pointer' && !!locator.stride)
  const roster = processes.map((process, at) => ({
    ...process,
    entry: idIsEntry ? process.id : at,
  }))
  if (!table || (locator.kind === 'single' && table.length > 1 && roster.length > 0)) return roster
  // A C table may have room to spare, but one entry past the programs, if set up, is the idle process's.
  const length = Math.min(table.length, processNames.length ? processNames.length + 1 : Infinity)
  for (let entry = 0; entry < length; entry++) {
    if (roster.some((process) => process.entry === entry || process.id === entry)) continue
    const isSpare = entry > 0 && entry === processNames.length
    if (isSpare && stateAt(machine, stateAddress(table, entry))[XP] === 0) continue
    const name = isSpare ? 'idle' : (processNames[entry] ?? `P${entry}`)
    roster.push({ id: entry, entry, name, userCycles: 0, switches: 0 })
  }
  return roster.sort((a, b) => a.entry - b.entry)
}

export function named({ id, name }: Named): Named {
  return { id, name }
}

export function entryOf(roster: Listed[], id: number): number {
  return roster.find((process) => process.id === id)?.entry ?? id
}

/** Whether there is a table of several processes, and a way to tell which of them runs. */
export function canSwitch({ program }: Loaded): boolean {
  const { table } = kernelLayoutOf(program)
  return !!table && table.length > 1 && program.processLocator.kind !== 'single'
}

/** The first member of a control block that `wanted` accepts, with its value in one entry. */
export function controlBlockField(
  { machine, program }: Loaded,
  entry: number,
  wanted: (member: Member) => boolean,
): { member: Member; value: number } | undefined {
  const { table } = kernelLayoutOf(program)
  const { types } = program.debug.units[0]
  const member = table?.members.find((each) => types[each.type].size <= 4 && wanted(each))
  if (!table || !member || entry >= table.length) return undefined
  const address = table.address + entry * table.stride + member.offset
  const { shift, width } = member.bits ?? { shift: 0, width: 8 * types[member.type].size }
  const word = (machine.readWord(address) ?? 0) >>> (8 * (address & 3) + shift)
  return { member, value: width < 32 ? word & ((1 << width) - 1) : word }
}
