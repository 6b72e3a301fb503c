import type { DebugFunction } from '../compiler/debug-info'
import { VECTORS, WORD_ADDRESS_MASK, WORD_BYTES } from '../isa/architecture'
import { functionAt, lineAt, nearestLabel, unitAt } from '../project/debug-lookup'
import type { Unit } from '../project/program'
import type { SourceLine } from '../source/diagnostic'
import { hex } from '../source/format'
import { isStartUp } from './code-map'
import { instructionAt } from './instructions'
import { type Thread } from './thread'
import { callerOf, type FrameState } from './unwind'
import { inKernel } from '../machine/contract'

export const MAX_FRAMES = 200
const LAST_VECTOR = Math.max(...Object.values(VECTORS.lecture))

export interface Frame extends FrameState {
  thread: Thread
  /** Of the instruction that it is at, as its unit sees it. For a caller, that is the call. */
  address: number
  /** Its registers are the CPU's own. */
  live: boolean
  unit: Unit
  /** For C code. */
  procedure?: DebugFunction
  /** Where its caller's branch led, which names assembly better than the nearest label does. */
  entry?: number
  /** The line that the student wrote, in C or assembly. */
  source?: SourceLine
}

export function innermostFrame(thread: Thread): Frame {
  return frameOf(thread, thread, true)
}

/** Innermost first, and at most MAX_FRAMES. It ends at `main`, and not in the code that calls that. */
export function callStack(thread: Thread): Frame[] {
  const frames = [innermostFrame(thread)]
  while (frames.length < MAX_FRAMES) {
    const frame = frames[frames.length - 1]
    const caller = callerOf(thread, frame, frame.procedure, frames.length === 1)
    if (!caller) break
    const outer = frameOf(thread, caller, false)
    frame.entry = instructionAt(thread, caller.pc - WORD_BYTES)?.target
    if (!outer.procedure && isStartUp(outer.source)) break
    frames.push(outer)
  }
  return frames
}

/** The C function's name, or the label that was called, or the nearest before the instruction. */
export function frameName(frame: Frame): string {
  const { procedure, source, thread, address, entry = address } = frame
  if (procedure) return procedure.name
  if (isStartUp(source)) return 'start-up code'
  const label = nearestLabel(thread.debug, thread.memory.linked(entry) ?? -1)
  const isVector = inKernel(frame) && address <= LAST_VECTOR && thread.machine.process >= 0
  return label?.name ?? (isVector ? `the vector at ${address}` : hex(address))
}

function frameOf(thread: Thread, { pc, registers }: FrameState, innermost: boolean): Frame {
  const { debug, memory } = thread
  const address = (innermost ? pc : pc - WORD_BYTES) & WORD_ADDRESS_MASK
  const physical = memory.linked(address) ?? -1
  const entry = lineAt(debug, physical)
  const unit = unitAt(debug, physical) ?? debug.units[0]
  return {
    thread,
    pc,
    registers,
    address,
    live: thread.live && innermost,
    unit,
    procedure: functionAt(debug, physical),
    source: entry?.c ?? entry?.assembly,
  }
}
