/** The value of a name that the user points at, as the code around it means that name. */
import { isCPath } from '../../source/source-names'
import { z } from 'zod'
import type { Frame } from '../../debugger/call-stack'
import { describe } from '../../debugger/expression/describe'
import { evaluate } from '../../debugger/expression/evaluate'
import { ExpressionError, parseExpression } from '../../debugger/expression/parser'
import { ADDRESS } from '../../debugger/expression/values'
import { expressionSchema, sourceLineSchema } from '../../debugger/stop-points'
import { functionAt, unitAt } from '../../project/debug-lookup'
import type { SourceLine } from '../../source/diagnostic'
import { command } from '../../rpc/operation'
import type { Session } from '../session'
import { contextSchema, framesOf, type DebugContext } from './context'

export const valueInSource = command(
  z.object({
    expression: expressionSchema,
    at: sourceLineSchema,
    context: contextSchema,
    hexadecimal: z.boolean().default(false),
  }),
  (session: Session, { expression, at, context, hexadecimal }): string | undefined => {
    const frame = session.loaded && frameAround(session, at, context, expression)
    if (!frame) return undefined
    try {
      const value = evaluate(parseExpression(expression), frame)
      const isConstant = value.address === undefined && value.register === undefined
      const isData = value.type === ADDRESS && !isCPath(frame.source?.file ?? '')
      return isConstant && !value.heldElsewhere && !isData
        ? undefined
        : describe(value, hexadecimal)
    } catch (error) {
      if (error instanceof ExpressionError) return undefined
      throw error
    }
  },
)

/** A call of the line's function if there is one. Otherwise only its unit's globals have values. */
function frameAround(
  session: Session,
  at: SourceLine,
  context: DebugContext,
  expression: string,
): Frame | undefined {
  const { program, target } = session.require()
  const { debug } = program
  const shown = framesOf(session, context)
  const addresses = target.code.breakpointSite(at)?.addresses ?? []
  const isShown = (address: number): boolean =>
    shown.some(({ unit }) => unit === unitAt(debug, address))
  const address = addresses.find(isShown) ?? addresses.at(0)
  const unit = address === undefined ? undefined : unitAt(debug, address)
  if (address === undefined || !unit) return undefined

  const process = debug.units.indexOf(unit) - 1
  const frames =
    isShown(address) || process < 0
      ? [...shown.slice(context.frame), ...shown]
      : framesOf(session, { process })
  const next = functionAt(debug, address)
  const procedure = next && next.declared.line <= at.line ? next : undefined
  const call = procedure && frames.find((frame) => frame.procedure === procedure)
  if (call) return call
  const names = expression.split(/\W+/)
  const variables = [...(procedure?.parameters ?? []), ...(procedure?.locals ?? [])]
  if (variables.some(({ name }) => names.includes(name))) return undefined
  const frame = frames.find((each) => each.unit === unit) ?? frames.at(0)
  return frame && { ...frame, procedure: undefined, source: at }
}
