/** Whether control can run off the end of a statement, for the warning about a missing `return`. */
import type { Expression, Statement } from '../tree'

const NEVER_RETURN = new Set(['exit', '_Exit', 'abort'])

export function canComplete(statement: Statement): boolean {
  switch (statement.kind) {
    case 'block':
      return statement.statements.reduce(
        (reached, each) => (reached || startsWithLabel(each)) && canComplete(each),
        true,
      )
    case 'if':
      return (
        !statement.otherwise ||
        canComplete(statement.otherwise) ||
        statement.branches.some(({ body }) => canComplete(body))
      )
    case 'loop': {
      const { condition, hasBreak, testsFirst, body } = statement
      if (hasBreak) return true
      if (!condition || (condition.kind === 'constant' && condition.value !== 0)) return false
      return testsFirst || canComplete(body)
    }
    case 'switch':
      return statement.hasBreak || !statement.otherwise || canComplete(statement.body)
    case 'expression':
      return !neverReturns(statement.expression)
    case 'label':
    case 'declare':
    case 'allocate':
    case 'asm':
      return true
    default:
      return false
  }
}

function startsWithLabel(statement: Statement | undefined): boolean {
  if (statement?.kind === 'block') return startsWithLabel(statement.statements[0])
  return statement?.kind === 'label'
}

function neverReturns(expression: Expression): boolean {
  if (expression.kind === 'builtIn') return expression.instruction === 'HALT()'
  if (expression.kind !== 'call' || expression.callee.kind !== 'address') return false
  const called = expression.callee.operand
  if (called.kind !== 'variable' || called.variable.kind !== 'global') return false
  return called.variable.neverReturns || NEVER_RETURN.has(called.variable.name)
}
