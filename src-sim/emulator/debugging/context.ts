/** Whose variables a request is about. */
import { z } from 'zod'
import { callStack, type Frame } from '../../debugger/call-stack'
import { processSchema } from '../../debugger/stop-points'
import { processThread, type ProcessThread } from '../../debugger/switched-out'
import { liveThread, memoryIn, savedThread, type Thread } from '../../debugger/thread'
import { REGISTER_COUNT } from '../../isa/architecture'
import type { Session } from '../session'
import { inKernel } from '../../machine/contract'

export const word = z.int().min(0).max(0xffffffff)

/** Without a process: whatever has the CPU. With `saved`: that process in a given state. */
export const threadSchema = z.object({
  process: processSchema.optional(),
  /** As in a core dump. */
  saved: z
    .object({
      pc: word,
      registers: z.array(word).max(REGISTER_COUNT),
      stack: z.object({ address: word, words: z.array(word) }).optional(),
    })
    .optional(),
})
export type ThreadChoice = z.infer<typeof threadSchema>

/** Frame 0 is the innermost. */
export const contextSchema = threadSchema.extend({
  frame: z.int().min(0).optional(),
  /** Names are the kernel's globals, whatever the frame has of its own. */
  kernel: z.boolean().optional(),
})
export type DebugContext = z.infer<typeof contextSchema>

/** Undefined for a process whose registers are not known. */
export function threadOf(
  session: Session,
  { process, saved }: ThreadChoice,
): (Thread & Partial<ProcessThread>) | undefined {
  const { machine } = session.require()
  if (process === undefined) return liveThread(machine)
  if (saved) return savedThread(machine, { process, ...saved })
  return processThread(machine, process)
}

/** The process that the kernel has taken the CPU from, when the choice is of what has the CPU. */
export function interruptedProcess(session: Session, choice: ThreadChoice): number | undefined {
  const { machine } = session.require()
  const inHandler = choice.process === undefined && inKernel(machine) && machine.process >= 0
  return inHandler ? machine.process : undefined
}

/** Innermost first. A handler's frames are followed by those of the process that it interrupted. */
export function framesOf(session: Session, choice: ThreadChoice): Frame[] {
  const process = interruptedProcess(session, choice)
  return (process === undefined ? [choice] : [choice, { process }]).flatMap((each) => {
    const thread = threadOf(session, each)
    return thread ? callStack(thread) : []
  })
}

/** The outermost frame, when the stack is not as deep as `context` says. */
export function findFrame(session: Session, context: DebugContext): Frame | undefined {
  const frames = framesOf(session, context)
  const frame = frames.at(Math.min(context.frame ?? 0, frames.length - 1))
  return frame && context.kernel ? inKernelScope(frame) : frame
}

export function inKernelScope(frame: Frame): Frame {
  const { thread } = frame
  const memory = memoryIn(thread.machine)
  const [unit] = thread.debug.units
  return { ...frame, unit, procedure: undefined, source: undefined, thread: { ...thread, memory } }
}

export function requireFrame(session: Session, context: DebugContext = {}): Frame {
  const frame = findFrame(session, context)
  if (!frame) throw new Error('The registers of that process are not known.')
  return frame
}
