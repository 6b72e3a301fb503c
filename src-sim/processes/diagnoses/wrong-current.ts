/** The kernel's variable names one process while another runs, or names no entry at all. */
import { WORD_BYTES, XP } from '../../isa/architecture'
import { grouped, hex } from '../../source/format'
import type { Edge, FindingOf } from '../findings'
import { entryNamedBy, isOutsideTable } from '../kernel/description'
import { registersAddress, registersAt } from '../kernel/process-table'
import type { Layout } from '../layout'
import { because, type Explanation, type Replay } from './explanation'
import { storesTo } from './last-steps'

/** A sentence when the variable names no entry of the table, which explains nearly any symptom. */
export function describeOutsideTable(
  { description }: Layout,
  key: number | undefined,
): string | undefined {
  const { current, table } = description
  if (key === undefined || !current || !table || !isOutsideTable(description, key)) return undefined
  const isIndex = current.holds === 'index'
  const first = isIndex ? '0' : 'the first'
  const cause =
    entryNamedBy(description, key) === table.length
      ? `after the last process it must wrap around to ${first}`
      : 'it must wrap around, and no copy may run past the end of the table and over it'
  return isIndex
    ? `\`${current.name}\` is ${grouped(key | 0)}, but the entries of \`${table.name}\` are 0 to ${table.length - 1}: ${cause}.`
    : `\`${current.name}\` is ${hex(key)}, which is outside \`${table.name}\`: ${cause}.`
}

export function describeWrongCurrent(
  layout: Layout,
  { cycle, since, process, key }: FindingOf<'wrong-current'>,
  replay?: Replay,
): Explanation {
  const { current } = layout.description
  const store = replay && storesTo(replay, current!.field.offset, since - 1, cycle).at(-1)
  const address = store?.address ?? layout.addressOf('Scheduler') ?? layout.description.timerHandler
  const outside = describeOutsideTable(layout, key)
  if (outside) return { message: outside, address }

  const entry = entryNamedBy(layout.description, key)
  const value =
    current!.holds === 'index'
      ? `is ${entry}`
      : `points at ${entry === undefined ? hex(key) : `entry ${entry}`}`
  const facts = `\`${current!.name}\` ${value}, but after cycle ${grouped(cycle)} it is ${layout.nameOf(process)} that runs.`
  if (!replay) return { message: facts, address }
  if (!store) {
    return {
      message: `${facts} The kernel changed processes without changing \`${current!.name}\`.`,
      address,
    }
  }
  const { processes } = replay(cycle - 1).machine
  const before = processes.thread && processes.departureOf(processes.thread)
  const cause = before?.process === process && whyNotSwitched(layout, replay, before, cycle, key)
  return because({ message: facts, address }, cause ? { message: cause } : undefined)
}

/** The variable has moved on to `key`, yet the process that left is back at `cycle`. Ends a sentence. */
export function whyNotSwitched(
  layout: Layout,
  replay: Replay,
  before: Edge,
  cycle: number,
  key: number,
): string | undefined {
  const { current, table, saveArea } = layout.description
  const entry = entryNamedBy(layout.description, key)
  if (!current || !table || entry === undefined) return undefined
  const { machine } = replay(cycle)
  const slot = `\`${table.name}[${entry}]\``
  const area = saveArea ? `\`${saveArea.name}\`` : 'the registers'
  const savedXp = registersAt(machine.memory, registersAddress(table, entry))[XP]
  if (savedXp === before.pc + WORD_BYTES || savedXp === before.pc) {
    return `${slot} was overwritten with ${layout.nameOf(before.process)}'s state: save ${area} before you advance \`${current.name}\`, not after.`
  }
  const partly = before.registers.some(
    (value, index) => index !== XP && value !== machine.register(index),
  )
  return partly
    ? `Only part of ${slot} was copied into ${area}. The saved XP, word ${XP}, decides whose code runs, and it was left out.`
    : `${slot} was not copied into ${area}${saveArea ? ', which is where the stub reloads the registers from' : ''}.`
}
