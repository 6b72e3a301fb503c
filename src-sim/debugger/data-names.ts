/** Names for places in memory. Addresses are physical. */
import {
  nearestLabel,
  ownAddress,
  physicalAddress,
  symbolNamed,
  unitAt,
} from '../project/debug-lookup'
import type { AddressRange, DebugInfo, Unit } from '../project/program'
import type { LocalWatchpoint, Watchpoint } from './stop-points'

export interface NamedPlace {
  unit: Unit
  name: string
  offset: number
}

/** The C global that holds an address, or else the nearest assembly label before it. */
export function placeAt(debug: DebugInfo, address: number): NamedPlace | undefined {
  const unit = unitAt(debug, address)
  if (!unit) return undefined
  for (const { name, type, storage } of unit.globals) {
    const offset = storage.kind === 'static' ? ownAddress(unit, address) - storage.address : -1
    if (offset >= 0 && offset < unit.types[type].size) return { unit, name, offset }
  }
  const label = nearestLabel(debug, address)
  return label && { unit, ...label }
}

/** Where a register holds a local. Outside that code it belongs to callers, callees or other locals. */
export function registersOfLocal(
  point: LocalWatchpoint,
  debug: DebugInfo,
): { register: number; code: AddressRange }[] {
  const unit = debug.units.find(({ name }) => name === point.unit)
  if (!unit) return []
  return unit.functions
    .filter(({ name }) => name === point.procedure)
    .flatMap(({ parameters, locals, body, epilogue }) =>
      [...parameters, ...locals].flatMap(({ name, storage, scope }) => {
        if (name !== point.label || storage.kind !== 'register') return []
        const [start, end] = [scope?.start ?? body, Math.min(scope?.end ?? epilogue, epilogue)].map(
          (own) => physicalAddress(unit, own),
        )
        return [{ register: storage.register, code: { start, end } }]
      }),
    )
}

/** Keeps a watchpoint on the same variable after a rebuild. It is disabled if that is gone. */
export function relocate(point: Watchpoint, before: DebugInfo, after: DebugInfo): Watchpoint {
  if (!('address' in point))
    return registersOfLocal(point, after).length > 0 ? point : { ...point, enabled: false }
  if (!unitAt(before, point.address)) return point
  const place = placeAt(before, point.address)
  const unit = after.units.find(({ name }) => name === place?.unit.name)
  if (!place || !unit) return { ...point, enabled: false }
  const storage = unit.globals.find(({ name }) => name === place.name)?.storage
  const start = storage?.kind === 'static' ? storage.address : symbolNamed(unit, place.name)?.value
  if (start === undefined) return { ...point, enabled: false }
  return { ...point, address: physicalAddress(unit, start + place.offset) }
}
