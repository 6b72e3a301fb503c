/** A program without its image, as a snapshot stores it. Nothing in the file is taken on trust. */
import { z } from 'zod'
import type { DebugType } from '../compiler/debug-info'
import { MAX_CONSOLES, MAX_MEMORY_BYTES, REGISTER_COUNT, WORD_BYTES } from '../isa/architecture'
import { declarationSchema } from '../project/kernel-declaration'
import type { Program, Unit } from '../project/program'
import type { FileTexts } from '../source/files'
import { listOf } from './bounded-json'

/** Far more than any project has, and few enough to search one by one. */
const MAX_UNITS = 1024
const MAX_FILES = 10_000

export const word = z.int().min(0).max(0xffffffff)
export const register = z.int().min(0).lt(REGISTER_COUNT)
const physical = z.int().min(0).max(MAX_MEMORY_BYTES)
const count = z.int().min(0)
const name = z.string()
const line = z.object({ file: name, line: count })
const range = z.object({ start: physical, end: physical })

const config = z.object({
  memoryBytes: physical.min(WORD_BYTES).multipleOf(WORD_BYTES),
  clock: z.boolean(),
  timerPeriod: z.int().min(1),
  tty: z.boolean(),
  mul: z.boolean(),
  div: z.boolean(),
  // A field with a default is missing from the first release's files.
  xnor: z.boolean().default(true),
  kalways: z.boolean(),
  annotate: z.boolean(),
  mmu: z.enum(['none', 'segmented', 'paged']),
  layout: z.enum(['lecture', 'segmented']),
  vectors: z.enum(['branches', 'table']),
  branchOpcodes: z.enum(['modern', 'classic']),
  consoles: z.int().min(1).max(MAX_CONSOLES),
  seed: z.int(),
})

const checkoff = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('console'), name, at: line, checksum: z.int() }),
  z.object({
    kind: z.literal('memory'),
    name,
    at: line,
    checksum: z.int().default(0),
    wordSum: z.int().default(0),
    words: listOf(z.object({ address: z.int(), value: z.int() })),
  }),
])

const sized = z.object({ name, size: word })
const member = z.object({
  name,
  type: count,
  offset: word,
  bits: z.object({ shift: count.max(32), width: count.max(64) }).optional(),
})
const type = z.discriminatedUnion('kind', [
  sized.extend({ kind: z.enum(['void', 'function']) }),
  sized.extend({ kind: z.literal('integer'), signed: z.boolean(), character: z.boolean() }),
  sized.extend({ kind: z.literal('floating'), size: z.literal([4, 8]) }),
  sized.extend({ kind: z.literal('enum'), values: listOf(z.object({ name, value: z.int() })) }),
  sized.extend({ kind: z.literal('pointer'), target: count }),
  sized.extend({
    kind: z.literal('array'),
    element: count,
    length: word,
    lengthAt: z.int().optional(),
  }),
  sized.extend({ kind: z.enum(['struct', 'union']), members: listOf(member) }),
])

const variable = z.object({
  name,
  type: count,
  storage: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('static'), address: word }),
    z.object({ kind: z.literal('frame'), offset: z.int() }),
    z.object({ kind: z.literal('register'), register }),
  ]),
  declared: line,
  scope: z.object({ start: word, end: word }).optional(),
})

const debugFunction = z.object({
  name,
  declared: line,
  start: word,
  body: word,
  epilogue: word,
  end: word,
  savedRegisters: listOf(z.object({ register, offset: z.int() })),
  parameters: listOf(variable),
  locals: listOf(variable),
})

const unit = z
  .object({
    name,
    kind: z.enum(['kernel', 'program', 'segment']),
    range,
    origin: physical,
    symbols: listOf(
      z.object({
        name,
        value: z.int(),
        kind: z.enum(['label', 'constant']),
        declared: line.optional(),
      }),
    ),
    console: count.lt(MAX_CONSOLES).optional(),
    types: listOf(type),
    globals: listOf(variable),
    functions: listOf(debugFunction),
  })
  .refine(namesOnlyItsOwnTypes, 'it refers to a type that it does not define')

const lines = listOf(
  range.extend({ assembly: line, c: line.optional(), code: z.boolean() }),
).refine(
  (all) => all.every(({ start, end }, at) => start <= end && start >= (all[at - 1]?.end ?? 0)),
  'they are not in address order',
)

export const programSchema = z.object({
  name,
  entry: name,
  config,
  protectedRanges: listOf(range).refine(
    (all) =>
      all.reduce((sum, { start, end }) => sum + Math.abs(end - start), 0) <= MAX_MEMORY_BYTES,
    'they cover more than all memory',
  ),
  checkoff: checkoff.optional(),
  declared: declarationSchema,
  debug: z.object({
    units: listOf(unit, MAX_UNITS).refine((units) => units.length > 0, 'there is no kernel'),
    lines,
    breakpoints: listOf(physical),
    sources: z.custom<FileTexts>(isFileTexts, 'expected the texts of files'),
  }),
}) satisfies z.ZodType<Omit<Program, 'image'>>

function isFileTexts(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false
  const texts = Object.values(value)
  return texts.length <= MAX_FILES && texts.every((text) => typeof text === 'string')
}

function namesOnlyItsOwnTypes(unit: Pick<Unit, 'types' | 'globals' | 'functions'>): boolean {
  const locals = unit.functions.flatMap(({ parameters, locals }) => [...parameters, ...locals])
  const used = [...unit.globals, ...locals].map((variable) => variable.type)
  return [...used, ...unit.types.flatMap(partsOf)].every((id) => id < unit.types.length)
}

function partsOf(type: DebugType): number[] {
  if (type.kind === 'pointer') return [type.target]
  if (type.kind === 'array') return [type.element]
  return 'members' in type ? type.members.map((member) => member.type) : []
}
