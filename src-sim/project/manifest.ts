/** timeslice.json, as docs/projects.md describes it. */
import { z } from 'zod'
import { MAX_CONSOLES, MAX_MEMORY_BYTES, WORD_BYTES } from '../isa/architecture'
import { declarationFields } from './kernel-declaration'

export const MANIFEST_FILE = 'timeslice.json'
export const MANIFEST_VERSION = 1
export const MAX_PROGRAMS = 16

const word = z.int().min(-0x80000000).max(0xffffffff)
const bytes = z.int().min(0).max(MAX_MEMORY_BYTES)
const sources = z.array(z.string().min(1)).min(1).max(256)
const dialect = z.enum(['auto', 'classic', 'modern'])

export const definesSchema = z.record(z.string().regex(/^[A-Za-z_]\w*$/), word)

export const programSchema = z.strictObject({
  name: z
    .string()
    .max(40)
    .regex(/^[^\p{C}/\\]+$/u, 'must be a name on one line, without slashes')
    .describe("The process's name."),
  sources: sources.describe("The program's files."),
  console: z
    .int()
    .min(0)
    .max(MAX_CONSOLES - 1)
    .default(0)
    .describe('Its console.'),
  priority: word.default(1).describe('A number for the scheduler to use as it likes.'),
  stackBytes: bytes.default(4096).describe('The size of its stack.'),
  heapBytes: bytes.default(4096).describe('What malloc may use.'),
  defines: definesSchema
    .default({})
    .describe("Numbers by name: macros in the program's C, symbols in its assembly."),
})

export const machineSchema = z.strictObject({
  clock: z.boolean().optional().describe('Timer interrupts.'),
  tty: z.boolean().optional().describe('Keyboard and mouse interrupts.'),
  timerPeriod: z.int().min(1).max(1_000_000_000).optional().describe('Cycles between ticks.'),
  memoryBytes: bytes
    .min(WORD_BYTES)
    .multipleOf(WORD_BYTES)
    .optional()
    .describe('The size of memory.'),
  mmu: z
    .enum(['none', 'segmented', 'paged'])
    .optional()
    .describe('How user addresses become physical ones.'),
  layout: z
    .enum(['lecture', 'segmented'])
    .optional()
    .describe("Where the vectors are: the timer's is at 8 in lecture, and at 12 in segmented."),
  xnor: z.boolean().optional().describe('Whether XNOR and XNORC are instructions, or trap.'),
  vectors: z
    .enum(['branches', 'table'])
    .optional()
    .describe("Whether each vector holds a branch or a handler's address."),
  consoles: z.int().min(1).max(MAX_CONSOLES).optional().describe('How many consoles there are.'),
  seed: word.optional().describe("RANDOM's first seed."),
})

export const manifestSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(MANIFEST_VERSION).describe("The format's version."),
  name: z.string().default('Untitled').describe("The project's name."),
  description: z.string().optional().describe('A sentence about the project.'),
  lab: z.string().optional().describe('The lab that the project answers.'),
  kernel: sources.describe("The kernel's files. The first starts at address 0."),
  defines: definesSchema
    .default({})
    .describe("Numbers by name: macros in the kernel's C, symbols in its assembly."),
  programs: z
    .array(programSchema)
    .max(MAX_PROGRAMS)
    .default([])
    .describe('The user programs, each linked on its own.'),
  machine: machineSchema
    .default({})
    .describe("The hardware. What is left out is as the code's .options say."),
  ...declarationFields,
  dialect: z
    .strictObject({ comments: dialect.optional(), branches: dialect.optional() })
    .default({})
    .describe('How assembly comments are written, and how BEQ and BNE are encoded.'),
})

export type Manifest = z.output<typeof manifestSchema>
export type ProgramSettings = z.output<typeof programSchema>
