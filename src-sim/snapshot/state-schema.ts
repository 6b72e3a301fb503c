/** The `state` section of a snapshot: all that changes as a program runs, but memory and charts. */
import { z } from 'zod'
import type { TimedInput } from '../machine/inputs'
import {
  breakpointSchema,
  MAX_BREAKPOINTS,
  MAX_WATCHPOINTS,
  watchpointSchema,
  type Breakpoint,
  type Watchpoint,
} from '../debugger/stop-points'
import { WORD_BYTES } from '../isa/architecture'
import { MAX_QUEUED_KEY } from '../machine/consoles'
import type { MachineConfig } from '../project/program'
import { listOf } from './bounded-json'
import { register, word } from './program-schema'

/** Several times what 16 consoles and 64 processes need, apart from texts and waiting keys. */
const MAX_CORE_CHARACTERS = 65_536
const MAX_PROCESSES_CHARACTERS = 400_000

/** The inputs that a machine with this config can be given. */
export function inputsSchema({ memoryBytes, consoles }: MachineConfig): z.ZodType<TimedInput[]> {
  const timed = z.object({ cycle: z.int().min(0), afterFault: z.boolean().optional() })
  const input = z.discriminatedUnion('kind', [
    timed.extend({ kind: z.literal('key'), console: word.lt(consoles), code: word }),
    timed.extend({ kind: z.literal('click'), x: word, y: word }),
    timed.extend({ kind: z.literal('tick') }),
    timed.extend({ kind: z.literal('register'), register, value: word }),
    timed.extend({ kind: z.literal('pc'), value: word }),
    timed.extend({
      kind: z.literal('word'),
      address: word.lt(memoryBytes).multipleOf(WORD_BYTES),
      value: word,
    }),
  ])
  return listOf(input).refine(inCycleOrder, 'they are not in cycle order')
}

export function stateSchema(config: MachineConfig): z.ZodType<SavedState> {
  return z.object({
    core: z.looseObject({}).refine(isCompact, 'it holds more values than a machine has'),
    pages: listOf(word),
    inputs: inputsSchema(config),
    future: inputsSchema(config),
    breakpoints: listOf(breakpointSchema, MAX_BREAKPOINTS),
    watchpoints: listOf(watchpointSchema, MAX_WATCHPOINTS),
  })
}

export interface SavedState {
  /** The machine checks this itself when it is restored. */
  core: Record<string, unknown>
  /** The numbers of the pages that the `memory` section holds. All others are zero. */
  pages: number[]
  inputs: readonly TimedInput[]
  future: readonly TimedInput[]
  breakpoints: Breakpoint[]
  watchpoints: Watchpoint[]
}

/** The machine reports every flaw that it finds, so it is spared a flood of them. */
function isCompact({ hardware, processes, ...version1 }: Record<string, unknown>): boolean {
  const { keys, ...rest }: Record<string, unknown> = hardware ? { ...hardware } : version1
  const { success } = listOf(z.int().min(0).max(MAX_QUEUED_KEY)).safeParse(keys)
  const withoutTexts = JSON.stringify(rest, (_, value: unknown) =>
    typeof value === 'string' ? 0 : value,
  )
  return (
    success &&
    withoutTexts.length <= MAX_CORE_CHARACTERS &&
    JSON.stringify(processes ?? 0).length <= MAX_PROCESSES_CHARACTERS
  )
}

function inCycleOrder(inputs: { cycle: number }[]): boolean {
  return inputs.every(({ cycle }, index) => index === 0 || cycle >= inputs[index - 1].cycle)
}
