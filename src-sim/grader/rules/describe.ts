/** The message of a rule that fails: its author's, or one made from the values that it saw. */
import { evidenceFor } from '../../conditions/evidence'
import { fillTemplate } from '../../conditions/template'
import { numberOf } from '../../debugger/expression/values'
import { listed } from '../../processes/diagnoses/explanation'
import { counted, grouped } from '../../source/format'
import type { RunScope } from '../measures/functions'
import type { Failure } from '../running/trial'
import type { Rule } from './compile-rule'
import { describeEvent } from './events'
import type { Violation } from './monitor'

export function describeViolation(rule: Rule, violation: Violation): Failure {
  const { scope } = violation
  const advice = rule.advice.find(({ when }) => !when || scope.holds(when.tree))
  return {
    message: rule.message ? fillTemplate(rule.message, scope) : whatWasSeen(rule, violation),
    advice: advice && fillTemplate(advice.say, scope),
    cycle: scope.state.machine.cycles,
  }
}

function whatWasSeen({ mode, condition, forEach }: Rule, { scope, obligation }: Violation): string {
  const { machine, layout } = scope.state
  const process = forEach && scope.bindings.get(forEach)
  const whom = typeof process === 'object' ? ` for ${layout.nameOf(numberOf(process))}` : ''
  const [now, written] = [grouped(machine.cycles), `\`${condition.source.trim()}\``]
  const evidence = listed(evidenceFor(condition, scope))
  const seen = evidence ? `: ${evidence}.` : '.'
  if (mode !== 'eventually' || !obligation)
    return `At cycle ${now}, ${written} does not hold${whom}${seen}`
  const { within, cycle } = obligation
  const time = within === Infinity ? 'after' : `within ${counted(within, 'tick')} of`
  return `${written} did not come to hold${whom} ${time} cycle ${grouped(cycle)}. It is now cycle ${now}${seen}`
}

export function describeNoEvent({ events, when, ifNever }: Rule, scope: RunScope): Failure {
  const { cycles: cycle } = scope.state.machine
  if (ifNever) return { message: fillTemplate(ifNever, scope), cycle }
  const what = events.map(describeEvent).join(' or ') || (when ? 'end' : 'running process')
  const which = when ? ` at which \`${when.source.trim()}\` holds` : ''
  return { message: `The run has no ${what}${which}, so there was nothing to check.`, cycle }
}
