import { z } from 'zod'
import type { Binding } from '../../debugger/armed-points'
import { frameName, type Frame } from '../../debugger/call-stack'
import { describeStay } from '../../debugger/events'
import type { Stop } from '../../debugger/stop'
import { expressionSchema, type Breakpoint, type Watchpoint } from '../../debugger/stop-points'
import type { ProcessThread } from '../../debugger/switched-out'
import { VariableTree, type VariableNode } from '../../debugger/variables'
import type { SourceLine } from '../../source/diagnostic'
import { view } from '../../rpc/operation'
import { unlessSame } from '../../rpc/unless-same'
import type { Activity, Session } from '../session'
import {
  contextSchema,
  findFrame,
  framesOf,
  inKernelScope,
  interruptedProcess,
  threadOf,
  threadSchema,
  type ThreadChoice,
} from './context'
import { lacksDeparture } from '../../debugger/switched-out'

export interface DebugStatus {
  activity?: Activity
  stop?: Stop
  /** How far the recorded future reaches, when the machine is in the past. */
  recordedUntil?: number
  /** From 0 to 1, while a snapshot's past is being replayed for the first time. */
  checkingPast?: number
  /** The last time that input discarded a future. `count` tells one time from the next. */
  newFuture?: { cycle: number; count: number }
  processes: { id: number; name: string }[]
  breakpoints: (Breakpoint & { binding?: Binding })[]
  watchpoints: Watchpoint[]
}

export interface StackFrame {
  name: string
  pc: number
  source?: SourceLine
  /** On the first frame below a handler's: what took the CPU, and from whom. */
  interruption?: string
}

export interface StackView extends Partial<Pick<ProcessThread, 'origin' | 'interruptedAt'>> {
  /** Empty for a process whose registers are not known. */
  frames: StackFrame[]
  registers: readonly number[]
  /** A replay is finding the registers that the process left the CPU with. */
  searching: boolean
}

export interface VariablesView {
  /** Names the state that these values are of. It changes when the machine moves. */
  moment: string
  /** Locals are comparable from one moment to the next only while this stays the same. */
  frame: string
  unit: string
  hexadecimal: boolean
  locals: VariableNode[]
  globals: VariableNode[]
  /** Empty when the frame is the kernel's, and they are `globals`. */
  kernelGlobals: VariableNode[]
  watches: VariableNode[]
}

function debugStatusOf(session: Session): DebugStatus {
  const { activity, stop, watchpoints, newFutureAt, loaded } = session
  const breakpoints = session.breakpoints.map((breakpoint, index) => ({
    ...breakpoint,
    binding: loaded?.target.points.bindings[index],
  }))
  if (!loaded) return { processes: [], breakpoints, watchpoints }
  const { history, machine } = loaded
  return {
    activity,
    stop,
    recordedUntil: machine.cycles < history.recordedUntil ? history.recordedUntil : undefined,
    checkingPast: activity === 'travel' ? history.checkingProgress : undefined,
    newFuture:
      newFutureAt === undefined
        ? undefined
        : { cycle: newFutureAt, count: history.futuresDiscarded },
    processes: machine.accounts().processes.map(({ id, name }) => ({ id, name })),
    breakpoints,
    watchpoints,
  }
}

function searchForRegisters(session: Session, choice: ThreadChoice): boolean {
  const { machine, history } = session.require()
  const process = choice.process ?? interruptedProcess(session, choice)
  if (process === undefined || choice.saved || session.running) return false
  const searching = lacksDeparture(machine, process) && history.start < history.checkedStart
  if (searching) session.whilePaused(history.checkPast())
  return searching
}

export const debuggingViews = {
  debugStatus: view(z.undefined(), (session: Session, _, previous: DebugStatus | undefined) =>
    unlessSame(debugStatusOf(session), previous),
  ),

  callStack: view(threadSchema, (session: Session, choice): StackView | undefined => {
    if (!session.loaded) return undefined
    const thread = threadOf(session, choice)
    const searching = searchForRegisters(session, choice)
    if (!thread) return { frames: [], registers: [], searching }
    const { origin, interruptedAt, registers } = thread
    const frames = framesOf(session, choice).map((frame, index, all) => ({
      name: frameName(frame),
      pc: frame.pc,
      source: frame.source,
      interruption:
        index > 0 && frame.thread !== all[index - 1].thread
          ? describeStay(thread.machine)
          : undefined,
    }))
    return { frames, registers, origin, interruptedAt, searching }
  }),

  variables: view(
    z.object({
      context: contextSchema,
      watches: z.array(expressionSchema),
      /** The keys of the nodes whose children are wanted. */
      unfolded: z.array(z.string()),
      hexadecimal: z.boolean().default(false),
    }),
    (session: Session, { context, watches, unfolded, hexadecimal }): VariablesView | undefined => {
      const frame = session.loaded && findFrame(session, context)
      if (!frame) return undefined
      const treeOf = (scope: Frame): VariableTree =>
        new VariableTree(scope, new Set(unfolded), hexadecimal)
      const tree = treeOf(frame)
      return {
        moment: `${session.generation}:${frame.thread.machine.cycles}`,
        frame: `${frame.unit.name}:${frameName(frame)}`,
        unit: frame.unit.name,
        hexadecimal,
        watches: watches.map((expression) => tree.watch(expression)),
        locals: tree.locals(),
        globals: tree.globals(),
        kernelGlobals: frame.unit.kind === 'kernel' ? [] : treeOf(inKernelScope(frame)).globals(),
      }
    },
  ),
}
