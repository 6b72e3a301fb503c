/** Each answers, with why it stopped, when it is over. Pause ends it early, with no answer's value. */
import { z } from 'zod'
import { continueBackwards, goToCycle, runBackTo } from '../../debugger/backwards'
import { EVENTS, runUntil } from '../../debugger/events'
import { lastWrite } from '../../debugger/last-write'
import { stepBack } from '../../debugger/step-back'
import { runToLine, step } from '../../debugger/stepping'
import { expressionSchema, sourceLineSchema } from '../../debugger/stop-points'
import { REGISTER_COUNT } from '../../isa/architecture'
import { command } from '../../rpc/operation'
import type { Session } from '../session'
import { contextSchema, requireFrame, word } from './context'
import { placeOf } from './places'

const stepOptions = z.object({ by: z.enum(['line', 'instruction']), stayWithProcess: z.boolean() })

export const motionCommands = {
  step: command(
    stepOptions.extend({ kind: z.enum(['into', 'over', 'out']) }),
    (session: Session, { kind, ...options }) =>
      session.perform('step', (target) => step(target, kind, options)),
  ),
  /** A line of the machine's own sources. */
  runToLine: command(sourceLineSchema, (session: Session, line) =>
    session.perform('step', (target) => runToLine(target, line)),
  ),
  runUntil: command(z.enum(EVENTS), (session: Session, event) =>
    session.perform('step', (target) => runUntil(target, event)),
  ),
  runBackTo: command(z.enum(EVENTS), (session: Session, event) =>
    session.perform('travel', (target) => runBackTo(target, event)),
  ),
  stepBack: command(
    stepOptions.extend({ over: z.boolean().optional() }),
    (session: Session, options) => session.perform('travel', (target) => stepBack(target, options)),
  ),
  continueBackwards: command(z.undefined(), (session: Session) =>
    session.perform('travel', continueBackwards),
  ),
  /** Earlier or later, passing breakpoints by. */
  goToCycle: command(z.int().min(0), (session: Session, cycle) =>
    session.perform('travel', (target) => goToCycle(target, cycle)),
  ),
  /** Goes to just before the last write. `address` is physical. */
  whoLastWrote: command(
    z.union([
      z.object({ register: z.int().min(0).lt(REGISTER_COUNT) }),
      z.object({ address: word, label: expressionSchema.optional() }),
      z.object({ expression: expressionSchema, context: contextSchema.optional() }),
    ]),
    (session: Session, asked) => {
      const place =
        'expression' in asked
          ? placeOf(asked.expression, requireFrame(session, asked.context))
          : asked
      return session.perform('travel', (target) => lastWrite(target, place))
    },
  ),
}
