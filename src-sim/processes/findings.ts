/** What the observer notices as the machine runs. diagnoses/ works out the causes afterwards. */
import { z } from 'zod'
import { SAVED_REGISTER_COUNT } from '../isa/architecture'
import { KERNEL_CAUSES } from '../machine/contract'

const count = z.int().min(0)
const word = z.int().min(0).max(0xffffffff)
const id = z.int().min(-1)

/** A thread at the edge of the kernel: just as it entered it, or just as it was resumed. */
const edge = z.object({
  process: id,
  /** The cycle that entered the kernel, or the cycle of the JMP that left it. */
  cycle: count,
  /** The instruction that was interrupted or trapped, or that runs next, as the thread sees it. */
  pc: word,
  /** Where the linker put that instruction. Absent where it put none. */
  linkedPc: word.optional(),
  /** R0 to R30. */
  registers: z.array(word).length(SAVED_REGISTER_COUNT),
})
export type Edge = z.infer<typeof edge>

const lostState = z.object({
  cycle: count,
  cause: z.enum(KERNEL_CAUSES),
  before: edge,
  after: edge,
})

export const findingSchema = z.discriminatedUnion('kind', [
  lostState.extend({ kind: z.literal('changed-register') }),
  lostState.extend({ kind: z.literal('wrong-pc') }),
  /** `key` is what the variable held, and `since` the first cycle of that stay in the kernel. */
  z.object({
    kind: z.literal('wrong-current'),
    cycle: count,
    since: count,
    process: id,
    key: word,
  }),
  z.object({ kind: z.literal('wrong-space'), cycle: count, process: id, owner: id }),
  z.object({ kind: z.literal('stray-jump'), cycle: count, since: count, pc: word }),
  /** `pc` is the store, and `start` the beginning of the stack or variable that it ran past. */
  z.object({ kind: z.literal('stack-overflow'), cycle: count, pc: word, address: word, start: id }),
  z.object({ kind: z.literal('overrun'), cycle: count, pc: word, address: word, start: word }),
  /** `calls` is the kernel's PC, then those of its callers. */
  z.object({
    kind: z.literal('lost-ticks'),
    cycle: count,
    since: count,
    cause: z.enum(KERNEL_CAUSES),
    calls: z.array(word).min(1).max(16),
  }),
  z.object({ kind: z.literal('starvation'), cycle: count, since: count, process: id }),
])

export type Finding = z.infer<typeof findingSchema>
export type FindingOf<Kind extends Finding['kind']> = Extract<Finding, { kind: Kind }>

/** The first of each kind. The list is replaced and never changed, so saved states share it. */
export class Findings {
  all: readonly Finding[] = []

  lacks(kind: Finding['kind']): boolean {
    return !this.all.some((finding) => finding.kind === kind)
  }

  add(finding: Finding): void {
    if (this.lacks(finding.kind)) this.all = [...this.all, finding]
  }
}
