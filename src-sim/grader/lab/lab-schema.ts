import { z } from 'zod'
import { expectationSchema } from '../checks/registry'
import { VIEW_IDS } from '../links'
import { measureSchema } from '../measures/registry'
import { momentSchema } from '../running/moment'
import { idField, symbolField, textField } from '../format/fields'
import { runSchema } from '../format/run-schema'

/** Version 2 only adds fields, so one schema reads both. */
const LAB_FORMAT_VERSIONS = [1, 2]

const pointsField = z.number().positive().max(1000)

const caseSchema = z.strictObject({
  run: z
    .preprocess((run) => (typeof run === 'string' ? [run] : run), z.array(idField).min(1))
    .describe('The name of a run, or a list of names.'),
  expect: z
    .array(expectationSchema)
    .min(1)
    .describe('What must hold. The first to fail gives the message.'),
  advice: textField.optional().describe('A sentence added to the message when the check fails.'),
})

const checkSchema = z.strictObject({
  id: idField.describe("The check's name in reports."),
  title: textField.describe('What the student sees.'),
  points: pointsField.default(1).describe('What passing earns.'),
  hidden: z
    .boolean()
    .default(false)
    .describe('It counts in the marks, and students do not get it.'),
  ...caseSchema.shape,
  also: z.array(caseSchema).default([]).describe('More runs, each with expectations of its own.'),
})

/** A bare label stands for the measured value that is written the same. */
const choiceSchema = z.preprocess(
  (choice) => (typeof choice === 'object' ? choice : { label: String(choice), equals: choice }),
  z.strictObject({
    label: textField,
    equals: z.union([z.number(), z.string()]).optional(),
    atLeast: z.number().optional(),
    atMost: z.number().optional(),
  }),
)

const questionSchema = z.strictObject({
  id: idField.describe("The question's name."),
  ask: textField.describe('The question, in Markdown.'),
  run: idField.describe('The name of the run that answers it.'),
  at: momentSchema.optional().describe('When to measure. By default, at the end of the run.'),
  measure: measureSchema.describe('What to measure.'),
  choices: z
    .array(choiceSchema)
    .min(2)
    .optional()
    .describe('Answers to choose from. Without them the answer is typed.'),
  tolerance: z
    .number()
    .min(0)
    .default(0)
    .describe('How far off a typed number may be, in per cent.'),
  explain: textField.describe('Shown afterwards, with the measured value in place of {answer}.'),
  points: pointsField
    .optional()
    .describe('Makes it marked: the prediction is handed in, and the window does not answer it.'),
})

const writtenSchema = z.strictObject({
  id: idField.describe("The question's name."),
  ask: textField.describe('The question, in Markdown.'),
  points: pointsField.optional().describe('What a person may give for it, outside the score.'),
})

const tableSchema = z.strictObject({
  run: idField.describe('The name of the run that each row comes from.'),
  vary: symbolField.describe("The kernel's constant that the student gives a value for each row."),
  columns: z
    .array(
      z.strictObject({
        title: textField.describe("The column's heading."),
        measure: measureSchema.describe('What to measure at the end of the run.'),
      }),
    )
    .min(1)
    .max(2)
    .describe('What is measured. Each has an axis of the plot.'),
})

const stepSchema = z.strictObject({
  title: textField.describe("The step's heading."),
  text: textField.describe('The path of its Markdown page.'),
  challenge: z.boolean().default(false).describe('Its points stand outside the score.'),
  files: z.array(textField).default([]).describe("The starter's files in which its work is done."),
  layout: z
    .array(z.enum(VIEW_IDS))
    .default([])
    .describe('The views to show together when the student comes to it.'),
  hints: z.array(textField).default([]).describe('Shown one at a time, on request.'),
  questions: z
    .array(questionSchema)
    .default([])
    .describe('Predictions, which the emulator judges.'),
  table: tableSchema.optional().describe('A table and plot of runs, which the student fills.'),
  written: z.array(writtenSchema).default([]).describe('Questions that a person marks.'),
  checks: z.array(checkSchema).default([]).describe("What the student's code must do."),
})

export const labSchema = z.strictObject({
  version: z
    .literal(LAB_FORMAT_VERSIONS, {
      error: `This Timeslice reads labs of versions ${LAB_FORMAT_VERSIONS.join(' and ')}`,
    })
    .describe("The format's version."),
  id: idField.describe("The lab's name in commands and in the starter's timeslice.json."),
  title: textField.describe('What the student sees.'),
  order: z.number().optional().describe('Its place among the labs.'),
  goal: textField.describe('One sentence on its card.'),
  minutes: z.int().positive().describe('About how long it takes.'),
  open: z.array(textField).default([]).describe("The starter's files to open first."),
  shared: z
    .record(textField, textField)
    .default({})
    .describe(
      'Files that the starter gets as copies: its name for each, and the path in the library.',
    ),
  closing: textField.describe('The path of the Markdown page shown at the end.'),
  runs: z
    .array(runSchema)
    .min(1)
    .describe('What to build and how to run it, for checks and questions.'),
  steps: z.array(stepSchema).min(1).describe('What the student does, in order.'),
})

export type LabSettings = z.infer<typeof labSchema>
export type StepSettings = z.infer<typeof stepSchema>
export type TableSettings = z.infer<typeof tableSchema>
export type CaseSettings = z.infer<typeof caseSchema>
export type CheckSettings = z.infer<typeof checkSchema>
export type QuestionSettings = z.infer<typeof questionSchema>
export type Choice = z.infer<typeof choiceSchema>

/** Each group of a check's runs, with what is expected of them. */
export function casesOf(check: CheckSettings): CaseSettings[] {
  return [check, ...check.also]
}
