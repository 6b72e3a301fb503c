import { z } from 'zod'
import { definesSchema, machineSchema, programSchema } from '../../project/manifest'
import { consoleField, cyclesField, idField, symbolField, textField } from './fields'

const coordinateField = z.int().min(0).max(0x7fff)

const inputSchema = z
  .strictObject({
    tick: z.number().min(0).optional().describe('The tick at which it starts.'),
    cycle: cyclesField.optional().describe('The cycle at which it starts.'),
    text: z.string().min(1).max(10_000).optional().describe('The keys.'),
    click: z
      .tuple([coordinateField, coordinateField], { error: 'Give [x, y]' })
      .optional()
      .describe('Where the mouse is clicked: [x, y].'),
    console: consoleField.default(0).describe('The console that they are typed on.'),
    every: cyclesField.default(0).describe('Cycles between keys.'),
  })
  .refine(({ tick, cycle }) => (tick === undefined) !== (cycle === undefined), {
    error: "Give either 'tick' or 'cycle'",
  })
  .refine(({ text, click }) => (text === undefined) !== (click === undefined), {
    error: "Give either 'text' or 'click'",
  })

const variantSchema = z.strictObject({
  timerPeriod: cyclesField.min(1).optional(),
  seed: z.int().min(0).max(0xffffffff).optional(),
})

export const runSchema = z
  .strictObject({
    name: idField.describe('What checks, questions and links call the run.'),
    project: textField
      .optional()
      .describe("A project folder of the lab, to run in place of the student's."),
    kernel: z
      .array(textField)
      .min(1)
      .optional()
      .describe("The kernel's files, in place of the project's."),
    programs: z
      .array(programSchema)
      .max(16)
      .optional()
      .describe("The user programs, in place of the starter's."),
    defines: definesSchema.optional().describe("Laid over the starter's defines."),
    constants: z
      .record(symbolField, z.int())
      .optional()
      .describe("New values for constants that the student's kernel defines, such as QUANTUM."),
    machine: machineSchema.optional().describe("Laid over the starter's machine settings."),
    ticks: z.int().min(1).optional().describe('How many ticks the run lasts.'),
    cycles: cyclesField.min(1).optional().describe('How many cycles the run lasts.'),
    switches: z.int().min(1).optional().describe('Ends the run after this many context switches.'),
    inputs: z.array(inputSchema).max(100).default([]).describe('Keys to type, and mouse clicks.'),
    variants: z
      .array(variantSchema)
      .min(1)
      .max(32)
      .default([{}])
      .describe('A check must hold in each variant. A question uses the first.'),
    kernelBudget: cyclesField
      .min(1)
      .default(100_000)
      .describe('The longest stay in the kernel, in cycles, before it counts as frozen.'),
    mayIdle: z
      .boolean()
      .default(true)
      .describe('Whether the kernel may run code of its own in user mode.'),
    mayRedirect: z
      .boolean()
      .default(false)
      .describe("Whether the kernel changes a process's PC and registers on purpose."),
    mayHalt: z.boolean().default(false).describe('Whether HALT is a proper end.'),
  })
  .refine((run) => run.ticks === undefined || run.cycles === undefined, {
    error: "Give 'ticks' or 'cycles', but not both",
  })

export type RunSettings = z.infer<typeof runSchema>
