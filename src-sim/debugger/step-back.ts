/** Steps back by line or instruction, into the calls that were made on the way or over them. */
import { SP, WORD_BYTES } from '../isa/architecture'
import { inKernel } from '../machine/contract'
import { functionAt } from '../project/debug-lookup'
import { nextInstructionAddress } from './armed-points'
import { goToLast } from './backwards'
import { callStack, type Frame } from './call-stack'
import { isHiddenFile } from './code-map'
import type { Debugger } from './debugger'
import { processName } from './events'
import { instructionAt } from './instructions'
import { searchBack, type Search } from './search-back'
import type { StepOptions } from './stepping'
import { ARRIVED, type Stop } from './stop'
import type { Task } from '../machine/task'
import { currentMemory, liveThread } from './thread'
import type { ObservedMachine } from '../processes/observed-machine'

type Filter = (past: ObservedMachine) => boolean

export interface StepBackOptions extends StepOptions {
  /**
   * Passes over calls and service requests, and all that ran during them. From the point where the
   * kernel resumed a process for any other reason, it goes into the kernel.
   */
  over?: boolean
}

/** The search came to a process's first cycle, and found no earlier step of that process. */
const PROCESS_BEGAN: Stop = { reason: 'event' }

export function* stepBack(target: Debugger, options: StepBackOptions): Task<Stop> {
  const { machine, history } = target
  const { by, over, stayWithProcess } = options
  const owner = ownerOf(machine)
  const isNew = isStarting(machine)
  const depth = framesOf(target).length

  // This leaves a checkpoint close by, so the search has little to replay.
  const latest = machine.cycles - 1
  if (latest < history.checkedStart) yield* history.checkPast()
  if (latest >= history.start) yield* history.goTo(latest)
  const wasResumed = inKernel(machine) && !isServing(machine, owner)
  const stays = owner !== undefined && !isNew && (stayWithProcess || (over && !wasResumed))
  const search = stays ? stepOfProcess(target, options, owner) : anyStep(target, by)
  const stop = yield* goToLast(target, search, latest)
  if (stop === PROCESS_BEGAN) {
    const message = `The kernel starts ${processName(machine, machine.process)} here.`
    const earlier = yield* goToLast(target, anyStep(target, by), machine.cycles - 1)
    return earlier === ARRIVED ? { reason: 'event', message } : earlier
  }
  if (over && stop === ARRIVED && ownerOf(machine) === owner) yield* leaveCalls(target, by, depth)
  return stop
}

/** Goes back to where the frame that is `depth` deep made the call that the machine is in. */
function* leaveCalls(target: Debugger, by: StepOptions['by'], depth: number): Task {
  const { machine, history, code } = target
  const frames = framesOf(target)
  if (frames.length <= depth) return
  const owner = ownerOf(machine)
  const caller = frames[frames.length - depth]
  const call = caller.thread.memory.linked(caller.address) ?? -1
  const start = by === 'line' ? (code.statementAt(call)?.start ?? call) : call
  // The stack grows upward, so a deeper, recursive call passes there with a higher SP.
  const isCaller: Filter = (past) =>
    ownerOf(past) === owner && past.register(SP) <= caller.registers[SP]
  const found = yield* searchBack(history, anyOf([start], isCaller), machine.cycles - 1)
  if (found) yield* history.goTo(found.cycle)
}

/** The process that has the CPU, or undefined for the kernel. */
function ownerOf(machine: ObservedMachine): number | undefined {
  return inKernel(machine) ? undefined : machine.process
}

function isServing(machine: ObservedMachine, process: number | undefined): boolean {
  return machine.kernelStay?.cause === 'service' && machine.process === process
}

/** A process has the CPU, and has not yet run an instruction. */
function isStarting(machine: ObservedMachine): boolean {
  const owner = ownerOf(machine)
  return machine.accounts().processes.some(({ id, userCycles }) => id === owner && !userCycles)
}

function framesOf({ machine }: Debugger): Frame[] {
  return callStack(liveThread(machine))
}

function anyStep(target: Debugger, by: StepOptions['by']): Search<Stop> {
  if (by === 'line') return anyLine(target, () => true)
  return { traps: {}, everyCycle: () => true, examine: () => ARRIVED }
}

function stepOfProcess(target: Debugger, options: StepBackOptions, process: number): Search<Stop> {
  const isOurs: Filter = (past) => ownerOf(past) === process
  const steps = options.by === 'line' ? anyLine(target, isOurs) : anyInstruction(isOurs)
  return {
    ...steps,
    traps: { ...steps.traps, userReturn: true },
    examine(past, stop) {
      const step = steps.examine(past, stop)
      if (step || stop !== 'userReturn' || !isOurs(past)) return step
      if (isStarting(past)) return PROCESS_BEGAN
      return !options.stayWithProcess && resumesInMacro(target, past) ? ARRIVED : undefined
    },
  }
}

/** Every interrupt of an assembly program is a step's end, even one inside a line such as PUSH. */
function resumesInMacro({ program, code }: Debugger, machine: ObservedMachine): boolean {
  const address = nextInstructionAddress(machine)
  const line = code.statementAt(address)
  if (!line || isHiddenFile(line.file) || functionAt(program.debug, line.start)) return false
  const before = instructionAt({ machine, memory: currentMemory(machine) }, machine.pc - WORD_BYTES)
  return before?.name !== 'SVC'
}

/** A cycle that only takes an interrupt is not one. */
function anyInstruction(wanted: Filter): Search<Stop> {
  return {
    traps: {},
    everyCycle: wanted,
    examine: (past) =>
      wanted(past) && nextInstructionAddress(past) !== undefined ? ARRIVED : undefined,
  }
}

function anyLine({ code }: Debugger, wanted: Filter): Search<Stop> {
  const shown = code.statements.filter(({ prologue, file }) => !prologue && !isHiddenFile(file))
  const starts = shown.map(({ start }) => start)
  return anyOf(starts, wanted)
}

function anyOf(breakpoints: number[], wanted: Filter): Search<Stop> {
  const addresses = new Set(breakpoints)
  return {
    traps: { breakpoints },
    examine: (past) =>
      wanted(past) && addresses.has(nextInstructionAddress(past) ?? -1) ? ARRIVED : undefined,
  }
}
