/** A rule as lab.yaml gives it. */
import { z } from 'zod'
import { KERNEL_CAUSES } from '../../machine/contract'
import { symbolField, textField } from '../format/fields'
import { expressionField, reportMistakes } from '../measures/expression-field'
import { compileRule } from './compile-rule'
import { ENTRY_CAUSES } from './events'

const MAX_LIST_LENGTH = 20

function oneOrMore<Item extends z.ZodType>(
  item: Item,
  error: string,
): z.ZodUnion<readonly [Item, z.ZodArray<Item>]> {
  return z.union([item, z.array(item).min(1).max(MAX_LIST_LENGTH)], { error })
}

const EVENT_NAMES = [...ENTRY_CAUSES, 'return', 'switch'] as const
const eventSchema = z.union([
  z.enum(EVENT_NAMES),
  z.strictObject({ label: symbolField.describe('Before its first instruction or statement.') }),
  z.strictObject({ write: symbolField.describe("After each store to the kernel's variable.") }),
])

const nameField = z.string().regex(/^[A-Za-z_]\w*$/, 'This is not a name')

const adviceSchema = z.strictObject({
  when: expressionField.optional().describe('The evidence that this advice needs.'),
  say: textField.describe('The advice, with expressions in {braces}.'),
})

export const ruleSchema = z
  .strictObject({
    kind: z.literal('rule'),
    at: oneOrMore(
      eventSchema,
      `Give one or a list of ${EVENT_NAMES.join(', ')}, { label: NAME } and { write: NAME }`,
    )
      .optional()
      .describe('The events at which the rule applies. A cause is the entry into the kernel.'),
    after: oneOrMore(z.enum(KERNEL_CAUSES), `Give one or a list of ${KERNEL_CAUSES.join(', ')}`)
      .optional()
      .describe('The rule applies as the handler of each of these returns.'),
    forEach: nameField.optional().describe('A name that stands for each process in turn.'),
    let: z
      .record(nameField, expressionField)
      .refine((names) => Object.keys(names).length <= MAX_LIST_LENGTH, {
        error: `Give at most ${MAX_LIST_LENGTH} names`,
        abort: true,
      })
      .default({})
      .describe('Names for values, kept as they are at the event.'),
    when: expressionField.optional().describe('Only the events at which this holds count.'),
    that: expressionField
      .optional()
      .describe('It must hold at each event, or with no event at the end of the run.'),
    always: expressionField.optional().describe('It must hold whenever a process runs.'),
    eventually: expressionField.optional().describe('It must come to hold while a process runs.'),
    within: expressionField
      .optional()
      .describe('For how many ticks `always` lasts, or `eventually` may take.'),
    until: expressionField.optional().describe('Once this holds, the rule asks no more.'),
    message: textField.optional().describe('What was seen, with expressions in {braces}.'),
    advice: z
      .union([textField, z.array(adviceSchema).max(MAX_LIST_LENGTH)], {
        error: 'Give a sentence, or a list of { when, say }',
      })
      .optional()
      .describe('What to look at. Of a list, the first whose `when` holds is used.'),
    ifNever: textField.optional().describe('The message for a run in which no event counts.'),
    optional: z.boolean().default(false).describe('A run in which no event counts passes.'),
  })
  .superRefine((rule, context) => {
    const { at, after, that, always, eventually, within, until, when } = rule
    const report = (message: string, ...path: string[]): void =>
      context.addIssue({ code: 'custom', message, path })
    if ([that, always, eventually].filter((field) => field !== undefined).length !== 1)
      return report("Give one of 'that', 'always' and 'eventually'")
    if (that !== undefined && (within ?? until) !== undefined)
      report("This goes with 'always' or 'eventually'", within === undefined ? 'until' : 'within')
    if (that === undefined && when !== undefined && !at && !after)
      report("This chooses among events, so give 'at' or 'after' too, such as 'at: return'", 'when')
    reportMistakes(context, () => compileRule(rule))
  })
