/** Says what a condition saw, for when its author has written no message. */
import type { Expression } from '../debugger/expression/parser'
import type { Condition } from './compile'
import type { State } from './functions'
import type { Scope } from './scope'
import { formatResult } from './template'

const MAX_CLAUSES = 6

/** Clauses such as `` `TOD` is 3 ``, for the parts that decided the condition. */
export function evidenceFor<Of extends State>(condition: Condition, scope: Scope<Of>): string[] {
  return [...new Set(clauses(condition.source, condition.tree, scope))].slice(0, MAX_CLAUSES)
}

function clauses<Of extends State>(source: string, part: Expression, scope: Scope<Of>): string[] {
  const within = (...parts: Expression[]): string[] =>
    parts.flatMap((each) => clauses(source, each, scope))
  if (part.kind === 'number' || part.kind === 'text') return []
  if (part.kind === 'unary' && '!-'.includes(part.operator)) return within(part.operand)
  if (part.kind === 'conditional')
    return within(part.test, scope.holds(part.test) ? part.then : part.otherwise)
  if (part.kind === 'binary') {
    const { operator, left, right } = part
    if (operator !== '&&' && operator !== '||') return within(left, right)
    const decisive = [left, right].find((side) => scope.holds(side) === (operator === '||'))
    return decisive ? within(decisive) : within(left, right)
  }
  if (part.kind === 'call' && (part.name === 'all' || part.name === 'any')) {
    const body = part.values[part.values.length - 1]
    for (const each of scope.cases(part)) {
      if (each.holds(body) !== (part.name === 'any')) continue
      return [part.values[0], body].flatMap((shown) => clauses(source, shown, each))
    }
  }
  if (part.kind === 'call' && part.name === 'matches') return within(part.values[0])

  const result = scope.result(part)
  const shown = formatResult(result)
  const text = source.slice(part.start, part.end)
  return [`\`${text}\` is ${typeof result === 'string' ? JSON.stringify(shown) : shown}`]
}
