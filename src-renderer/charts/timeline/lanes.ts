/** Where everything lies on the timeline's canvas, in CSS pixels. */
import type { Timeline } from '@sim/emulator/charts/timeline'
import { causeOwner, processOwner, type Owner } from '../owners'

export const GUTTER = 74
export const RIGHT_MARGIN = 14
const TOP_MARGIN = 6
const AXIS_HEIGHT = 19
const KEYS_HEIGHT = 15
/** The room on each side of the line: for switches above it, and ticks below. */
export const LINE_ROOM = 8
const PROCESS_LANE = { least: 6, comfortable: 13, most: 56 }
/** A kernel lane's height, as a fraction of a process's. */
const KERNEL_LANE = 0.62
const MERGED_KERNEL_HEIGHT = 12

export interface Lane {
  name: string
  /** One, unless the kernel's causes have to share a lane. */
  owners: Owner[]
  top: number
  height: number
}

export interface Lanes {
  lanes: Lane[]
  /** The middle of the row of keys, in a run that has any. */
  keysY?: number
  top: number
  /** Processes are above the line, and the kernel is below it. */
  lineY: number
  axisY: number
  width: number
  /** More than was offered when there are too many lanes, which then scroll. */
  height: number
}

export function layOut(timeline: Timeline, width: number, height: number): Lanes {
  const processes = timeline.processes.map(processOwner)
  const causes = timeline.causes.map(causeOwner)
  const top = TOP_MARGIN + (timeline.hasKeys ? KEYS_HEIGHT : 0)
  const room = height - top - 2 * LINE_ROOM - AXIS_HEIGHT
  const even = room / (processes.length + KERNEL_LANE * causes.length)
  const merged = even * KERNEL_LANE < PROCESS_LANE.comfortable - 2
  const processHeight = merged
    ? Math.max(PROCESS_LANE.least, (room - MERGED_KERNEL_HEIGHT) / processes.length)
    : Math.min(PROCESS_LANE.most, even)

  const lanes: Lane[] = []
  let y = top
  const add = (name: string, owners: Owner[], laneHeight: number): void => {
    lanes.push({ name, owners, top: y, height: laneHeight })
    y += laneHeight
  }
  for (const owner of processes) add(owner.name, [owner], processHeight)
  const lineY = Math.round(y + LINE_ROOM)
  y += 2 * LINE_ROOM
  if (merged) add('Kernel', causes, MERGED_KERNEL_HEIGHT)
  else for (const owner of causes) add(owner.name, [owner], processHeight * KERNEL_LANE)

  const axisY = Math.round(y)
  const keysY = timeline.hasKeys ? top - KEYS_HEIGHT / 2 - 1 : undefined
  return { lanes, keysY, top, lineY, axisY, width, height: axisY + AXIS_HEIGHT }
}

/** Converts between times and places across the canvas. */
export class TimeScale {
  readonly pixelsPerCycle: number

  constructor(
    readonly from: number,
    readonly to: number,
    width: number,
  ) {
    this.pixelsPerCycle = plotWidth(width) / (to - from)
  }

  x(time: number): number {
    return GUTTER + (time - this.from) * this.pixelsPerCycle
  }

  time(x: number): number {
    return this.from + (x - GUTTER) / this.pixelsPerCycle
  }
}

export function plotWidth(canvasWidth: number): number {
  return Math.max(1, Math.round(canvasWidth - GUTTER - RIGHT_MARGIN))
}
