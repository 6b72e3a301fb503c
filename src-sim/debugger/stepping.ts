/** Steps into, over and out. A breakpoint or watchpoint on the way ends a step early. */
import { LP, SP, WORD_ADDRESS_MASK, WORD_BYTES, XP } from '../isa/architecture'
import { inKernel } from '../machine/contract'
import type { SourceLine } from '../source/diagnostic'
import { nextInstructionAddress, NO_CODE } from './armed-points'
import { innermostFrame } from './call-stack'
import { isHiddenFile, isStartUp, sameLine, type Statement } from './code-map'
import type { Debugger, Goal } from './debugger'
import { instructionAt, isCall, type Instruction } from './instructions'
import { userModeGoal } from './events'
import { ARRIVED, type Stop } from './stop'
import type { Task } from '../machine/task'
import { currentMemory, liveThread } from './thread'
import { callerOf } from './unwind'
import type { ObservedMachine } from '../processes/observed-machine'

export interface StepOptions {
  by: 'line' | 'instruction'
  /** Lets the kernel and the other processes run unseen, until this process has the CPU again. */
  stayWithProcess: boolean
}

/** A line that takes more cycles than this is a loop, and is run at full speed. */
const MAX_SINGLE_STEPS = 200

export function* step(
  target: Debugger,
  kind: 'into' | 'over' | 'out',
  options: StepOptions,
): Task<Stop> {
  const stepper = new Stepper(target, kind !== 'into', options)
  if (kind === 'out') return (yield* stepper.out()) ?? ARRIVED
  return (yield* options.by === 'line' ? stepper.line() : stepper.instruction()) ?? ARRIVED
}

/** As a breakpoint there would, that is gone once it has stopped the machine. */
export function* runToLine(target: Debugger, line: SourceLine): Task<Stop> {
  const breakpoints = target.code.breakpointSite(line)?.addresses
  if (!breakpoints) return { reason: 'notFound', message: NO_CODE }
  const stop = yield* target.advance(Infinity, {
    traps: { breakpoints },
    reached: (machine) => breakpoints.includes(nextInstructionAddress(machine) ?? -1),
  })
  return stop ?? ARRIVED
}

function statementAtPc({ code }: Debugger, machine: ObservedMachine): Statement | undefined {
  return code.statementAt(currentMemory(machine).linked(machine.pc & WORD_ADDRESS_MASK))
}

/** Each motion gives the user's stop that cut it short, or undefined when it is complete. */
class Stepper {
  private readonly machine: ObservedMachine
  /** The process that the step began in, or undefined for the kernel. */
  private readonly process: number | undefined
  private readonly first: Statement | undefined

  constructor(
    private readonly target: Debugger,
    private readonly over: boolean,
    private readonly options: StepOptions,
  ) {
    this.machine = target.machine
    this.process = inKernel(this.machine) ? undefined : this.machine.process
    this.first = statementAtPc(target, this.machine)
  }

  *instruction(): Task<Stop | undefined> {
    const { machine, target } = this
    for (;;) {
      const { pc } = machine
      const stackPointer = machine.register(SP)
      const instruction = this.nextInstruction()
      const passesCalls = this.over && !isStartUp(statementAtPc(target, machine))
      const stop = yield* target.advance(1)
      if (stop) return stop
      if (instruction && isCall(instruction) && machine.pc !== pc + WORD_BYTES) {
        const skips = passesCalls || (this.options.by === 'line' && this.inHiddenCode())
        const back = this.returnGoal(pc + WORD_BYTES, stackPointer)
        return skips ? yield* target.advance(Infinity, back) : undefined
      }
      if (!this.passesOverKernel()) return undefined
      const stopInKernel = yield* this.passOverKernel()
      // After an interrupt, or a request that had to wait, the same instruction is still to do.
      if (stopInKernel || !this.atHome() || machine.pc !== pc) return stopInKernel
    }
  }

  *line(): Task<Stop | undefined> {
    const { machine, target, first } = this
    const startPc = machine.pc
    const isAssembly = !first || !/\.[ch]$/i.test(first.file)
    for (let steps = 1; ; steps++) {
      const isLoop = steps % MAX_SINGLE_STEPS === 0 && this.atHome() && this.nextIsPlain()
      const stop = yield* isLoop ? this.leaveLine() : this.instruction()
      if (stop) return stop
      const here = statementAtPc(target, machine)
      if (here?.prologue || this.inHiddenCode()) continue
      const wentRound = isAssembly && machine.pc === startPc
      if (!here || !sameLine(here, first) || !this.atHome() || wentRound) return undefined
    }
  }

  /** Assembly need not keep a frame, so there it steps over instructions until one returns. */
  *out(): Task<Stop | undefined> {
    const { machine, target } = this
    const frame = innermostFrame(liveThread(machine))
    const caller = frame.procedure && callerOf(frame.thread, frame, frame.procedure, true)
    if (caller) {
      return yield* target.advance(Infinity, this.returnGoal(caller.pc, caller.registers[SP]))
    }
    for (;;) {
      const jump = instructionAt({ machine, memory: currentMemory(machine) }, machine.pc)
      const returns = jump?.name === 'JMP' && !isCall(jump) && (jump.ra === LP || jump.ra === XP)
      const stop = yield* this.instruction()
      if (stop || returns || (this.process === undefined && !this.atHome())) return stop
      if (this.atHome()) continue
      const stopElsewhere = yield* target.advance(Infinity, userModeGoal(this.process))
      if (stopElsewhere) return stopElsewhere
    }
  }

  /** Runs until control leaves the present line, or meets a call or a JMP in it. */
  private *leaveLine(): Task<Stop | undefined> {
    const { machine, target } = this
    const memory = currentMemory(machine)
    const here = statementAtPc(target, machine)
    const offset = machine.pc - (memory.linked(machine.pc) ?? 0)
    const exits: number[] = []
    for (const { start, end } of target.code.statements.filter((part) => sameLine(part, here))) {
      const successors = [end]
      for (let address = start; address < end; address += WORD_BYTES) {
        const instruction = instructionAt({ machine, memory }, address + offset)
        if (instruction?.name === 'JMP' || (instruction && isCall(instruction))) exits.push(address)
        else if (instruction?.target !== undefined) successors.push(instruction.target - offset)
      }
      exits.push(...successors.filter((next) => !sameLine(target.code.statementAt(next), here)))
    }
    const stop = yield* target.advance(Infinity, {
      traps: { breakpoints: exits, kernelEntry: true },
      reached: () => !this.atHome() || exits.includes(machine.pc - offset),
    })
    return stop ?? (this.passesOverKernel() ? yield* this.passOverKernel() : undefined)
  }

  /** The stack grows upward, so a deeper, recursive call returns there with a higher SP. */
  private returnGoal(pc: number, stackPointer: number): Goal {
    const { machine } = this
    const process = inKernel({ pc }) ? undefined : machine.process
    const address = currentMemory(machine).linked(pc)
    return {
      traps: {
        breakpoints: address === undefined ? [] : [address],
        userReturn: process === undefined,
      },
      reached: () => {
        const returned = machine.pc === pc && machine.register(SP) <= stackPointer
        // A kernel procedure may resume a process and never return.
        if (process === undefined) return returned || !inKernel(machine)
        return returned && machine.process === process
      },
    }
  }

  private passesOverKernel(): boolean {
    const leftProcess = this.process !== undefined && inKernel(this.machine)
    return leftProcess && (this.over || this.options.stayWithProcess)
  }

  private passOverKernel(): Task<Stop | undefined> {
    const process = this.options.stayWithProcess ? this.process : undefined
    return this.target.advance(Infinity, userModeGoal(process))
  }

  /** The CPU is with the process, or the kernel, that the step began in. */
  private atHome(): boolean {
    return this.process === (inKernel(this.machine) ? undefined : this.machine.process)
  }

  /** A step that begins in the C library does show the rest of that file. */
  private inHiddenCode(): boolean {
    const here = statementAtPc(this.target, this.machine)
    if (!here || !isHiddenFile(here.file)) return false
    return isStartUp(here) || here.file !== this.first?.file
  }

  private nextIsPlain(): boolean {
    const instruction = this.nextInstruction()
    return instruction !== undefined && instruction.name !== 'JMP' && !isCall(instruction)
  }

  private nextInstruction(): Instruction | undefined {
    const { machine } = this
    if (machine.nextCycle() !== 'instruction') return undefined
    return instructionAt({ machine, memory: currentMemory(machine) }, machine.pc)
  }
}
