/** What timeslice.json can say of a kernel whose parts are not found by their names or shapes. */
import { z } from 'zod'
import { MAX_MEMORY_BYTES, WORD_BYTES } from '../isa/architecture'

export const DIAGNOSIS_KINDS = [
  'wrong-current',
  'changed-register',
  'wrong-pc',
  'wrong-space',
  'stray-jump',
  'stack-overflow',
  'overrun',
  'timer-off',
  'lost-ticks',
  'starvation',
  'deadlock',
  'fault',
] as const
export type DiagnosisKind = (typeof DIAGNOSIS_KINDS)[number]

const name = z.string().min(1).max(200)
const bytes = z.int().min(0).max(MAX_MEMORY_BYTES).multipleOf(WORD_BYTES)
const member = z.union([name, bytes])
const service = z.int().min(0).max(0xffff)

export const declarationFields = {
  currentProcess: z
    .string()
    .optional()
    .describe("The kernel symbol that holds the running process's index or address."),
  saveArea: name.optional().describe("The kernel symbol where stubs save a process's registers."),
  savedXpAhead: z
    .literal([0, WORD_BYTES])
    .optional()
    .describe('How far a saved XP is past the instruction at which its process resumes.'),
  processTable: z
    .strictObject({
      name: name.optional().describe("The table's symbol."),
      entryBytes: bytes.min(WORD_BYTES).optional().describe('In assembly, the size of an entry.'),
      registers: member.optional().describe('The member that holds R0 to R30, or its offset.'),
      state: member.optional().describe("The member that holds a process's state, or its offset."),
      states: z
        .record(name, z.int())
        .optional()
        .describe('The states by name, where they are not an enum.'),
      pid: member.optional().describe("The member that holds a process's pid, or its offset."),
    })
    .optional()
    .describe('The table of process control blocks.'),
  semaphores: z
    .strictObject({ wait: service, signal: service })
    .optional()
    .describe('The numbers of the services that take a semaphore and give it back.'),
  diagnoses: z
    .partialRecord(z.enum(DIAGNOSIS_KINDS), z.boolean())
    .optional()
    .describe('Switches kinds of diagnosis off, each with false.'),
}

export const declarationSchema = z.object(declarationFields)
export type KernelDeclaration = z.infer<typeof declarationSchema>
