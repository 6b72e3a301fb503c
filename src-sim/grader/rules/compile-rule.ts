import { compileCondition, type Condition, type Sort } from '../../conditions/compile'
import { compileTemplate, type Template } from '../../conditions/template'
import type { KernelCause } from '../../machine/contract'
import { inField, type ExpressionText } from '../measures/expression-field'
import { RUN_FUNCTIONS } from '../measures/functions'
import type { RuleEvent } from './events'

type Clause = 'when' | 'that' | 'always' | 'eventually' | 'within' | 'until'

export interface RuleSettings extends Partial<Record<Clause, ExpressionText>> {
  at?: RuleEvent | RuleEvent[]
  after?: KernelCause | KernelCause[]
  forEach?: string
  let?: Record<string, ExpressionText>
  message?: string
  advice?: string | { when?: ExpressionText; say: string }[]
  ifNever?: string
  optional?: boolean
}

export interface Rule {
  events: RuleEvent[]
  forEach?: string
  lets: [name: string, Condition][]
  when?: Condition
  mode: 'that' | 'always' | 'eventually'
  condition: Condition
  within?: Condition
  until?: Condition
  message?: Template
  advice: { when?: Condition; say: Template }[]
  ifNever?: Template
  optional: boolean
}

/** The settings have one of `that`, `always` and `eventually`. */
export function compileRule(settings: RuleSettings): Rule {
  const { at = [], after = [], forEach, advice = [], optional = false } = settings
  const events = [...[at].flat(), ...[after].flat().map((cause) => ({ after: cause }))]
  const mode = (['always', 'eventually'] as const).find((key) => settings[key] !== undefined)
  const names = new Map<string, Sort>(forEach ? [[forEach, 'number']] : [])
  const vocabulary = { functions: RUN_FUNCTIONS, names, hasOld: events.length > 0 || !!mode }

  const test = (text: ExpressionText | undefined, ...path: PropertyKey[]): Condition | undefined =>
    text === undefined
      ? undefined
      : inField(path, () => compileCondition(String(text), vocabulary, 'number'))
  const clause = (key: Clause): Condition | undefined => test(settings[key], key)
  const template = (text: string, ...path: PropertyKey[]): Template =>
    inField(path, () => compileTemplate(text, vocabulary))

  const lets = Object.entries(settings.let ?? {}).map(([name, text]): [string, Condition] => {
    const value = inField(['let', name], () => compileCondition(String(text), vocabulary))
    names.set(name, value.sort)
    return [name, value]
  })
  const { message, ifNever } = settings
  return {
    events,
    forEach,
    lets,
    when: clause('when'),
    mode: mode ?? 'that',
    condition: clause(mode ?? 'that')!,
    within: clause('within'),
    until: clause('until'),
    message: message === undefined ? undefined : template(message, 'message'),
    advice:
      typeof advice === 'string'
        ? [{ say: template(advice, 'advice') }]
        : advice.map(({ when, say }, index) => ({
            when: test(when, 'advice', index, 'when'),
            say: template(say, 'advice', index, 'say'),
          })),
    ifNever:
      ifNever === undefined
        ? undefined
        : inField(['ifNever'], () => compileTemplate(ifNever, { functions: RUN_FUNCTIONS })),
    optional,
  }
}
