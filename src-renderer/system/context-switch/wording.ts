/** The Context switch panel's sentences. */
import { registerName } from '@sim/isa/architecture'
import type { Cell, Column, ContextSwitch } from '@sim/emulator/system/context-switch'
import type { Named } from '@sim/emulator/system/roster'
import type { StageKind } from '@sim/emulator/system/switch-stages'
import { grouped } from '@sim/source/format'
import { CAUSE_PHRASES } from '../causes'

export function processAt({ processes }: ContextSwitch, entry: number): Named {
  return processes[entry] ?? { id: entry, name: `P${entry}` }
}

export function storyOf(view: ContextSwitch): string {
  const { cause, current, next } = view
  const name = (entry: number): string => processAt(view, entry).name
  if (!cause) return `${name(current)} is running. Its registers are in the CPU.`
  if (current < 0) return `The kernel is starting${next === undefined ? '' : ` ${name(next)}`}.`
  const since = `After ${CAUSE_PHRASES[cause]}, the kernel`
  if (next === undefined) return `${since} took over from ${name(current)}.`
  if (next === current) return `${since} goes back to ${name(current)}.`
  return `${since} switches from ${name(current)} to ${name(next)}.`
}

/** Where a stage copies from, and to. */
export function routeOf(view: ContextSwitch, kind: StageKind): string {
  const titleOf = (holder: Column['holder'] | undefined): string | undefined =>
    view.columns.find((column) => column.holder === holder)?.title
  const saveArea = titleOf('saveArea')
  const leaving = titleOf(view.current) ?? 'the table'
  const coming = (view.next === view.current ? undefined : titleOf(view.next)) ?? 'the table'
  const routes = {
    save: ['CPU', saveArea],
    store: [saveArea ?? 'CPU', leaving],
    fetch: [coming, saveArea],
    restore: [saveArea ?? coming, 'CPU'],
  }
  return routes[kind].join(' → ')
}

export function cellMeaning(view: ContextSwitch, { value, origin, copiedAt }: Cell): string {
  const owner = origin && `${processAt(view, origin.entry).name}’s ${registerName(origin.register)}`
  const whose = owner ? `${owner}${origin.stale ? ', out of date' : ''}` : 'The kernel’s own value'
  const when = copiedAt === undefined ? '' : `, copied here at cycle ${grouped(copiedAt)}`
  return `${whose}: ${grouped(value | 0)}${when}`
}

/** A word that lies in another register's place is only passing through the kernel's hands. */
export function ownerOf({ origin }: Cell, register: number): Cell['origin'] {
  return origin?.register === register ? origin : undefined
}

/** Whose registers a column holds, such as `P1`, `P0, out of date` or `P0 + P1`. */
export function holdingOf(view: ContextSwitch, { cells }: Column): string {
  const origins = cells.flatMap((cell, register) => ownerOf(cell, register) ?? [])
  const names = [...new Set(origins.map(({ entry }) => processAt(view, entry).name))]
  if (origins.length === cells.length && origins.every(({ stale }) => stale)) {
    return `${names[0]}, out of date`
  }
  return [...names, ...(origins.length < cells.length ? ['kernel'] : [])].join(' + ')
}
