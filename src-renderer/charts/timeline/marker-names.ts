import type { Timeline } from '@sim/emulator/charts/timeline'
import { FIRST_PROCESS } from '@sim/trace/counters'
import type { Marker } from '@sim/trace/queries'

const KEY_NAMES = new Map([
  [8, 'Backspace'],
  [9, 'Tab'],
  [10, 'Enter'],
  [13, 'Enter'],
  [27, 'Esc'],
  [32, 'Space'],
  [127, 'Backspace'],
])
const CONTROL_OFFSET = 64

export function keyName(code: number): string {
  const control = code < 32 ? `Ctrl+${String.fromCharCode(code + CONTROL_OFFSET)}` : undefined
  return KEY_NAMES.get(code) ?? control ?? String.fromCharCode(code)
}

export function markerName({ kind, owner, console, code }: Marker, timeline: Timeline): string {
  switch (kind) {
    case 'tick':
      return 'Tick'
    case 'lostTick':
      return 'Tick lost: the last one was still pending'
    case 'switch':
      return `Switch to ${timeline.processes.find(({ id }) => FIRST_PROCESS + id === owner)?.name}`
    case 'key':
      return `Key ${keyName(code)} on console ${console}`
    case 'echo':
      return `Echo of ${keyName(code)} on console ${console}`
  }
}

/** A key comes after a cycle; the others at the start of one, or during it. */
export function markerCycle({ kind, time }: Marker): number {
  return kind === 'key' ? time : time + 1
}
