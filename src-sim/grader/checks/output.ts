/** A console shows the right text, and shows it because a process asked for each character. */
import { z } from 'zod'
import { compilePattern } from '../../conditions/pattern'
import { codeOffsets, consoleText } from '../../machine/console-text'
import { grouped } from '../../source/format'
import { causeField, consoleField } from '../format/fields'
import { inField, reportMistakes } from '../measures/expression-field'
import type { Recording } from '../running/recording'
import type { Failure } from '../running/trial'
import { describeVisit, quoted } from '../running/wording'
import { checkKind } from './check-kind'

const schema = z
  .strictObject({
    kind: z.literal('output'),
    console: consoleField.default(0),
    equals: z.string().optional(),
    startsWith: z.string().optional(),
    contains: z.string().optional(),
    matches: z
      .string()
      .optional()
      .describe('A pattern, in the syntax of RE2, that is found in the text.'),
    /** Where the text must come from: a process's own requests, one kind of handler, or anywhere. */
    from: z.union([z.enum(['requests', 'anywhere']), causeField]).default('requests'),
    /** Text from elsewhere, such as a student's own tracing, may stand among it. */
    amongOthers: z.boolean().default(false),
  })
  .refine(
    ({ equals, startsWith, contains, matches }) =>
      [equals, startsWith, contains, matches].filter((text) => text !== undefined).length === 1,
    { error: "Give one of 'equals', 'startsWith', 'contains' and 'matches'" },
  )
  .superRefine(({ matches = '' }, context) =>
    reportMistakes(context, () => inField(['matches'], () => compilePattern(matches))),
  )

type Settings = z.infer<typeof schema>
type Printed = Recording['output']
const SVC_PUTCHAR = 2
const BYTE_MASK = 0xff

export const output = checkKind(schema, (settings, trial) => {
  const recording = trial.recording({ mustFinish: true })
  const printed = recording.output.filter(({ console }) => console === settings.console)
  const { cycles } = recording.machine
  if (settings.amongOthers && !mismatch(settings, fromSource(settings, printed), cycles))
    return undefined
  return mismatch(settings, printed, cycles)
})

/** The characters that come from where they should. */
function fromSource({ from }: Settings, printed: Printed): Printed {
  if (from === 'anywhere') return printed
  if (from !== 'requests') return printed.filter(({ visit }) => visit.cause === from)
  return printed
    .filter(
      ({ visit, code }) =>
        visit.service === SVC_PUTCHAR &&
        ((visit.before?.registers[0] ?? 0) & BYTE_MASK) === (code & BYTE_MASK),
    )
    .filter(({ visit }, index, asked) => asked[index - 1]?.visit !== visit)
}

function mismatch(settings: Settings, printed: Printed, lastCycle: number): Failure | undefined {
  const { console, equals, startsWith, contains, matches } = settings
  const codes = printed.map(({ code }) => String.fromCharCode(code)).join('')
  const [text, offsets] = [consoleText(codes), codeOffsets(codes)]
  const shows = `Console ${console} shows ${text === '' ? 'nothing' : quoted(text)}`
  if (matches !== undefined) {
    const match = compilePattern(matches).matcher(text)
    if (match.find())
      return unasked(settings, printed.slice(offsets[match.start()], offsets[match.end()]))
    return { message: `${shows}, which does not fit the pattern \`${matches}\`.`, cycle: lastCycle }
  }

  const wanted = equals ?? startsWith ?? contains ?? ''
  const start = contains === undefined ? 0 : text.indexOf(contains)
  if (start < 0) return { message: `${shows}, without ${quoted(wanted)}.`, cycle: lastCycle }

  if (equals === undefined ? text.startsWith(wanted, start) : text === wanted)
    return unasked(settings, printed.slice(offsets[start], offsets[start + wanted.length]))
  let differs = 0
  while (text[differs] === wanted[differs]) differs++
  const culprit = printed.at(offsets[differs])
  const detail = culprit
    ? ` The first wrong character, ${quoted(text[differs])}, was printed during ${describeVisit(culprit.visit)}.`
    : ''
  const message = `${shows}, but it should ${equals === undefined ? 'start with' : 'show'} ${quoted(wanted)}.${detail}`
  return { message, cycle: culprit?.cycle ?? lastCycle }
}

function unasked(settings: Settings, printed: Printed): Failure | undefined {
  const { from, console } = settings
  const genuine = new Set(fromSource(settings, printed))
  const fake = printed.find((character) => !genuine.has(character))
  if (!fake) return undefined
  const why =
    from === 'requests' ? 'no process had asked for it' : `that is not the ${from} handler`
  const message =
    `Console ${console} shows the right text, but not for the right reason. ` +
    `The kernel printed ${quoted(String.fromCharCode(fake.code))} at cycle ${grouped(fake.cycle)}, during ${describeVisit(fake.visit)}, and ${why}.`
  return { message, cycle: fake.cycle }
}
