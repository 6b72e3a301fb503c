/**
 * The one description of a kernel: its table, fields, states and saved registers. Each part is what
 * timeslice.json declares, else what bears the usual name, else what has the right shape. Any part
 * may be missing. Nothing here is trusted to say who is running: observer.ts decides that.
 */
import type { DebugInfo, Program } from '../../project/program'
import { endsThere, handlerOf, kernelInstructions } from './code'
import { findQuantum, findSemaphoreServices, type SemaphoreServices } from './conventions'
import { findCurrentProcess, type CurrentProcess } from './current-process'
import { findProcessTable, type ProcessTable } from './process-table'
import { findSaveArea, savedXpLead } from './saved-registers'
import { findKernelStacks, type KernelStack } from './stacks'
import { kernelVariables, type Variable } from './variables'

export interface KernelDescription {
  variables: Variable[]
  /** Where a stub puts the registers of the process that it interrupted. */
  saveArea?: Variable
  table?: ProcessTable
  current?: CurrentProcess
  /** How far a saved XP is past the instruction that its process resumes at: 4, or 0. */
  xpLead: number
  stacks: KernelStack[]
  /** Where the timer's vector leads, if that is to a handler of its own which can resume. */
  timerHandler?: number
  semaphores?: SemaphoreServices
  /** In ticks, or 0 where it is not known. */
  quantum: number
}

export type StateKind = 'ready' | 'blocked' | 'ended'

const READY = /^(?!.*(not|in_?active))\w*(ready|run|active)/i
const ENDED =
  /^(?!.*(wait|block|pag))\w*(exit|fault|dead|zomb|unused|free|done|terminated|kill|finish|empty|halt|(^|_)ended)/i

/** Builds that differ only in the timer or the seed share their debug information. */
const described = new WeakMap<DebugInfo, KernelDescription>()

export function describeKernel(program: Program): KernelDescription {
  const description = described.get(program.debug) ?? infer(program)
  described.set(program.debug, description)
  return description
}

function infer(program: Program): KernelDescription {
  const variables = kernelVariables(program.debug)
  const instructions = kernelInstructions(program)
  const saveArea = findSaveArea(program, variables)
  const table = findProcessTable(program, variables, saveArea)
  const timer = handlerOf(program, 'timer')
  const isShared = timer === handlerOf(program, 'illegal') || timer === handlerOf(program, 'reset')
  const isCode = instructions.some(({ address }) => address === timer)
  return {
    variables,
    saveArea,
    table,
    current: findCurrentProcess(program, variables, table, instructions),
    xpLead: program.declared.savedXpAhead ?? savedXpLead(instructions),
    stacks: findKernelStacks(program, variables),
    timerHandler: isShared || !isCode || endsThere(program, 'timer') ? undefined : timer,
    semaphores: findSemaphoreServices(program),
    quantum: findQuantum(program),
  }
}

/** The entry that a value of the current-process variable names. It may be outside the table. */
export function entryNamedBy(
  { current, table }: KernelDescription,
  key: number,
): number | undefined {
  if (!current || key < 0) return undefined
  if (current.holds === 'index') return key | 0
  return table && Math.floor((key - table.address) / table.entryBytes)
}

export function isOutsideTable(kernel: KernelDescription, key: number): boolean {
  const entry = entryNamedBy(kernel, key)
  return !!kernel.table && entry !== undefined && (entry < 0 || entry >= kernel.table.length)
}

/** What one of the kernel's states means, to judge by its name. */
export function kindOfState(name: string): StateKind {
  return ENDED.test(name) ? 'ended' : READY.test(name) ? 'ready' : 'blocked'
}
