/** The boxes of the flame graph. Each is as wide as its cycles, and its callees hang below it. */
import type { CallCost, Cost, OwnerProfile } from '@sim/emulator/profile/report'
import { sum } from '@sim/source/sum'
import { causeOwner } from '../charts/owners'
import { processToken } from '../ui/theme'
import { functionKey, ownerKey, ownerName } from './rows'

const MIN_BOX_PIXELS = 1

export interface Flame extends Cost {
  /** Tells it from its siblings. */
  key: string
  name: string
  token: string
  calls?: number
  callees: Flame[]
}

export interface Box {
  flame: Flame
  /** The keys that lead to it from the top. */
  path: string[]
  x: number
  width: number
}

export function flameOf(owners: OwnerProfile[]): Flame {
  const callees = owners.map(ownerFlame)
  if (callees.length === 1) return callees[0]
  const total = sum(owners.map(({ cycles }) => cycles))
  return { key: '', name: 'Everyone', token: '--border-strong', self: 0, total, callees }
}

function ownerFlame(owner: OwnerProfile): Flame {
  const token = owner.process ? processToken(owner.process) : '--kernel'
  const callFlames = (calls: CallCost[]): Flame[] =>
    widestFirst(
      calls.map((call) => ({
        ...call,
        token,
        key: functionKey(owner, call.function),
        name: owner.functions[call.function].name,
        callees: callFlames(call.callees),
      })),
    )
  const callees = owner.roots.flatMap(({ cause, ...root }) => {
    const calls = callFlames(root.callees)
    return cause
      ? { ...root, token, key: cause, name: causeOwner(cause).name, callees: calls }
      : calls
  })
  const cost = { self: 0, total: owner.cycles }
  return {
    ...cost,
    token,
    key: ownerKey(owner),
    name: ownerName(owner),
    callees: widestFirst(callees),
  }
}

function widestFirst(flames: Flame[]): Flame[] {
  return flames.sort((a, b) => b.total - a.total)
}

/** The box at `zoom` and those above it fill the width. Callers come before their callees. */
export function boxesOf(top: Flame, zoom: string[], width: number): Box[] {
  const boxes: Box[] = []
  const place = (box: Box): void => {
    const { flame, path } = box
    boxes.push(box)
    const isOnZoom = path.every((key, depth) => key === zoom[depth])
    const zoomed = isOnZoom && flame.callees.find(({ key }) => key === zoom[path.length])
    if (zoomed) return place({ ...box, flame: zoomed, path: [...path, zoomed.key] })
    let { x } = box
    for (const callee of flame.callees) {
      const width = (box.width * callee.total) / flame.total
      if (width >= MIN_BOX_PIXELS) place({ flame: callee, path: [...path, callee.key], x, width })
      x += width
    }
  }
  place({ flame: top, path: [], x: 0, width })
  return boxes
}
