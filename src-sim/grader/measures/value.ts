/** An expression of the check language, as a measure. */
import { z } from 'zod'
import { Budget } from '../../conditions/budget'
import { compileCondition, type Condition } from '../../conditions/compile'
import { numberOf } from '../../debugger/expression/values'
import { textField } from '../format/fields'
import { expressionField, inField, reportMistakes, type ExpressionText } from './expression-field'
import { RUN_FUNCTIONS, runScope, runState, whyNotEvaluated } from './functions'
import { measureKind, UNITS } from './measure-kind'

const schema = z
  .strictObject({
    kind: z.literal('value'),
    of: expressionField.describe('An expression of the check language.'),
    called: textField.optional().describe('What messages call it.'),
    unit: z.enum(UNITS).optional().describe('How it is shown.'),
  })
  .superRefine(({ of }, context) => reportMistakes(context, () => compiled(of)))

function compiled(text: ExpressionText): Condition {
  return inField(['of'], () => compileCondition(String(text), { functions: RUN_FUNCTIONS }))
}

export const value = measureKind(schema, ({ of, called = `\`${of}\``, unit }, trial, recording) => {
  try {
    const result = runScope(runState(trial, recording, new Budget())).result(compiled(of).tree)
    return { value: typeof result === 'string' ? result : numberOf(result), what: called, unit }
  } catch (error) {
    return { value: undefined, what: whyNotEvaluated(error).replace(/[.?]$/, '') }
  }
})
