/** The observer's state as plain JSON. Snapshots store it, so its form must stay readable. */
import { z } from 'zod'
import { SAVED_REGISTER_COUNT } from '../isa/architecture'
import { KERNEL_CAUSES } from '../machine/contract'
import { findingSchema } from './findings'
import type { ProcessObserver } from './observer'
import { MAX_PROCESSES, MAX_THREADS, NONE, ROLES, type ThreadRecord } from './records'
import { MAX_REASON_LENGTH, MAX_SEMAPHORES } from './waits'
import { MAX_REQUEST_SITES } from './requests'

const count = z.int().min(0)
const word = z.int().min(-0x80000000).max(0xffffffff)
const optional = z.int().min(NONE)
const processId = optional.lt(MAX_PROCESSES)
const threadId = optional.lt(MAX_THREADS)
const registers = z.array(word).length(SAVED_REGISTER_COUNT)

const threadSchema = z.object({
  id: threadId,
  process: processId,
  key: word,
  origin: word,
  extent: word,
  startPc: word,
  startRegisters: registers,
  pc: word,
  registers,
  frame: word,
  cause: count.lt(KERNEL_CAUSES.length),
  leftAt: count,
  service: word,
  argument: word,
  askedAt: count,
  survivedSwitch: z.boolean(),
  ended: z.boolean(),
})

const processSchema = z.object({
  id: processId.min(0),
  role: z.enum(ROLES),
  program: optional,
  parent: processId,
  pid: word,
  hasExeced: z.boolean(),
  hasRequested: z.boolean(),
  firstKey: word,
  entry: optional,
  state: word,
  readySince: optional,
  waitsFor: z.string().max(MAX_REASON_LENGTH),
  thread: threadId,
  userCycles: count,
  switches: count,
})

export const savedProcessesSchema = z
  .object({
    thread: threadId,
    resumedAt: count,
    switchedAt: count,
    longestTurn: count,
    lastKeyAt: count,
    stays: count,
    kindsSeen: word,
    threads: z.array(threadSchema).max(MAX_THREADS),
    processes: z.array(processSchema).max(MAX_PROCESSES),
    requestSites: z.array(z.tuple([count, threadId])).max(MAX_REQUEST_SITES),
    semaphores: z
      .array(z.object({ id: word, holder: processId, signalledAt: count, isLock: z.boolean() }))
      .max(MAX_SEMAPHORES),
    findings: z.array(findingSchema).max(findingSchema.options.length).readonly(),
  })
  .refine(({ thread, threads, processes }) => {
    const ids = new Set(processes.map(({ id }) => id))
    return (
      thread < threads.length &&
      ids.size === processes.length &&
      threads.every(({ id, process }, index) => id === index && ids.has(process)) &&
      processes.every(({ id, thread }) => thread === NONE || threads[thread]?.process === id)
    )
  }, 'its threads and processes do not match')

export type SavedProcesses = z.infer<typeof savedProcessesSchema>

export function savedThread(thread: ThreadRecord): SavedProcesses['threads'][number] {
  return { ...thread, startRegisters: [...thread.startRegisters], registers: [...thread.registers] }
}

export function saveProcesses(observer: ProcessObserver): SavedProcesses {
  const { roster, overruns, resumedAt, switchedAt, longestTurn, lastKeyAt } = observer
  return {
    thread: observer.thread?.id ?? NONE,
    resumedAt,
    switchedAt,
    longestTurn,
    lastKeyAt,
    stays: overruns.stays,
    kindsSeen: overruns.kindsSeen,
    threads: roster.threads.map(savedThread),
    processes: roster.processes.map((process) => ({ ...process })),
    requestSites: [...observer.requests.sites],
    semaphores: [...observer.waits.semaphores.values()].map((semaphore) => ({ ...semaphore })),
    findings: observer.findings.all,
  }
}

export function restoreProcesses(observer: ProcessObserver, saved: SavedProcesses): void {
  const { roster } = observer
  const { resumedAt, switchedAt, longestTurn, lastKeyAt } = saved
  roster.replace(
    saved.threads.map((thread) => ({
      ...thread,
      startRegisters: Int32Array.from(thread.startRegisters),
      registers: Int32Array.from(thread.registers),
    })),
    saved.processes.map((process) => ({ ...process })),
  )
  Object.assign(observer, { resumedAt, switchedAt, longestTurn, lastKeyAt })
  observer.thread = roster.threads[saved.thread]
  observer.process = roster.process(observer.thread?.process ?? NONE)
  observer.requests.sites = new Map(saved.requestSites)
  observer.waits.semaphores = new Map(saved.semaphores.map((each) => [each.id, { ...each }]))
  observer.findings.all = saved.findings
  observer.overruns.restore(saved.stays, saved.kindsSeen)
}
