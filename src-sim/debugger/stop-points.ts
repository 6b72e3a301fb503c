/** Breakpoints and watchpoints as the user sets them. Snapshots and settings store these shapes. */
import { z } from 'zod'
import { MAX_MEMORY_BYTES } from '../isa/architecture'
import { MAX_PROCESSES } from '../processes/records'

export const MAX_EXPRESSION_LENGTH = 500
export const MAX_WATCHED_BYTES = 16_384
export const MAX_BREAKPOINTS = 1000
export const MAX_WATCHPOINTS = 64

export const expressionSchema = z.string().max(MAX_EXPRESSION_LENGTH)
export const processSchema = z.int().min(0).lt(MAX_PROCESSES)
export const sourceLineSchema = z.object({ file: z.string().max(1024), line: z.int().min(1) })
const physicalAddress = z.int().min(0).lt(MAX_MEMORY_BYTES)

const options = {
  enabled: z.boolean(),
  /** A C expression. The machine stops only when it is not 0. */
  condition: expressionSchema.optional(),
  /** Stops only while this process runs, or the kernel runs after interrupting it. */
  process: processSchema.optional(),
}

export const breakpointSchema = z.union([
  sourceLineSchema.extend(options),
  z.object({ address: physicalAddress, ...options }),
])
export type Breakpoint = z.infer<typeof breakpointSchema>
export const breakpointsSchema = z.array(breakpointSchema).max(MAX_BREAKPOINTS)

export const memoryWatchpointSchema = z.object({
  /** What the user asked to watch, such as `ProcTable[1].state`. */
  label: expressionSchema,
  address: physicalAddress,
  bytes: z.int().min(1).max(MAX_WATCHED_BYTES),
  ...options,
})
export type MemoryWatchpoint = z.infer<typeof memoryWatchpointSchema>

/** A local variable that is kept in a register, in every call of its function. `label` is its name. */
const localWatchpointSchema = z.object({
  label: expressionSchema,
  unit: expressionSchema,
  procedure: expressionSchema,
  ...options,
})
export type LocalWatchpoint = z.infer<typeof localWatchpointSchema>

export const watchpointSchema = z.union([memoryWatchpointSchema, localWatchpointSchema])
export type Watchpoint = z.infer<typeof watchpointSchema>
export const watchpointsSchema = z.array(watchpointSchema).max(MAX_WATCHPOINTS)

/** Equal for two watchpoints on the same thing. */
export function watchedKey(point: Watchpoint): string {
  if ('address' in point) return `${point.address}+${point.bytes}`
  return `${point.label} ${point.procedure} ${point.unit}`
}
