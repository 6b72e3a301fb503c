/**
 * Finds a frame's caller. Inside a C function the debug information says how. Elsewhere the code
 * itself is read, to see whether the procedure has set up a frame by the Beta's convention.
 */
import type { DebugFunction } from '../compiler/debug-info'
import { BP, LP, SP, SUPERVISOR_BIT, WORD_BYTES, ZERO_REGISTER } from '../isa/architecture'
import { instructionAt, isCall, type Instruction } from './instructions'
import type { Thread } from './thread'

export interface FrameState {
  pc: number
  registers: readonly number[]
}

const SAVED_LP_OFFSET = -8
const SAVED_BP_OFFSET = -4
const LONGEST_EPILOGUE = 80
const MAX_INSTRUCTIONS_TRACED = 2000

/** `innermost` says that LP is still this frame's own, and that it may be in its prologue. */
export function callerOf(
  thread: Thread,
  frame: FrameState,
  procedure: DebugFunction | undefined,
  innermost: boolean,
): FrameState | undefined {
  const calledFrom = (caller: FrameState | undefined): Instruction | undefined => {
    if (!caller || ((caller.pc ^ frame.pc) & SUPERVISOR_BIT) !== 0) return undefined
    const instruction = instructionAt(thread, caller.pc - WORD_BYTES)
    return instruction && isCall(instruction) ? instruction : undefined
  }
  const returning = innermost ? runEpilogue(thread, frame) : undefined
  if (calledFrom(returning)) return returning

  const cEntry = procedure && (procedure.start | (frame.pc & SUPERVISOR_BIT)) >>> 0
  const inBody = procedure && (frame.pc & ~SUPERVISOR_BIT) >= procedure.body
  const traceFrom = (call: Instruction | undefined): Progress | undefined => {
    const entry = call && (cEntry ?? call.target)
    return entry === undefined ? undefined : traceTo(thread, entry, frame.pc)
  }
  if (innermost && !inBody) {
    const caller = { pc: frame.registers[LP], registers: [...frame.registers] }
    const progress = traceFrom(calledFrom(caller))
    if (progress && !progress.framed) {
      caller.registers[SP] -= progress.pushed
      return caller
    }
  }
  const caller = popFrame(thread, frame, inBody ? procedure.savedRegisters : [])
  const call = calledFrom(caller)
  const isOurFrame = procedure || call?.target === undefined || traceFrom(call)?.framed
  return call && isOurFrame ? caller : undefined
}

function popFrame(
  { memory }: Thread,
  frame: FrameState,
  saved: DebugFunction['savedRegisters'],
): FrameState | undefined {
  const base = frame.registers[BP]
  const registers = [...frame.registers]
  const links = [
    { register: LP, offset: SAVED_LP_OFFSET },
    { register: BP, offset: SAVED_BP_OFFSET },
  ]
  for (const { register, offset } of [...saved, ...links]) {
    const word = memory.readWord(base + offset)
    if (word === undefined) return undefined
    registers[register] = word
  }
  registers[SP] = base + SAVED_LP_OFFSET
  return { pc: registers[LP], registers }
}

/** When only pops lie between the PC and `JMP(LP)`, does them on a copy of the registers. */
function runEpilogue(thread: Thread, frame: FrameState): FrameState | undefined {
  const registers = [...frame.registers]
  for (let count = 0; count < LONGEST_EPILOGUE; count++) {
    const instruction = instructionAt(thread, frame.pc + count * WORD_BYTES)
    if (!instruction) return undefined
    const { name, ra, rb, rc, literal } = instruction
    const a = registers[ra]
    let result: number | undefined
    if (name === 'JMP' && ra === LP && rc === ZERO_REGISTER) return { pc: a, registers }
    if (name === 'LD') result = thread.memory.readWord(a + literal)
    else if (name === 'ADD') result = a + registers[rb]
    else if (name === 'ADDC') result = a + literal
    else if (name === 'SUBC') result = a - literal
    if (result === undefined) return undefined
    if (rc !== ZERO_REGISTER) registers[rc] = result >>> 0
  }
  return undefined
}

/** What a procedure has done by the time it reaches an instruction. */
interface Progress {
  /** It has pointed BP at a frame of its own. */
  framed: boolean
  /** Bytes by which it has raised SP. */
  pushed: number
}

/** Follows branches from `entry`, over calls. Undefined when `goal` is not in that procedure. */
function traceTo(thread: Thread, entry: number, goal: number): Progress | undefined {
  const reached = new Map<number, Progress>([[entry, { framed: false, pushed: 0 }]])
  for (const [pc, before] of reached) {
    if (pc === goal) return before
    if (reached.size > MAX_INSTRUCTIONS_TRACED) break
    const instruction = instructionAt(thread, pc)
    if (!instruction) continue
    const { name, ra, rc, literal, target } = instruction
    const after = { ...before }
    if (rc === BP && name !== 'ST') after.framed = name !== 'LD'
    if (rc === SP && ra === SP && name === 'ADDC') after.pushed += literal
    if (rc === SP && ra === SP && name === 'SUBC') after.pushed -= literal
    const calls = isCall(instruction)
    const next = calls || !instruction.alwaysJumps ? pc + WORD_BYTES : undefined
    for (const successor of [next, calls ? undefined : target]) {
      if (successor !== undefined && !reached.has(successor)) reached.set(successor, after)
    }
  }
  return undefined
}
