/** Edits to a paused machine, and to its breakpoints and watchpoints, which may change at any time. */
import { z } from 'zod'
import { assignment } from '../../debugger/expression/assign'
import { evaluate } from '../../debugger/expression/evaluate'
import { parseExpression } from '../../debugger/expression/parser'
import { exactNumberOf, numberOf } from '../../debugger/expression/values'
import type { MachineInput } from '../../machine/inputs'
import { breakpointsSchema, expressionSchema, watchpointsSchema } from '../../debugger/stop-points'
import { WORD_ADDRESS_MASK, ZERO_REGISTER } from '../../isa/architecture'
import { hex } from '../../source/format'
import { command } from '../../rpc/operation'
import type { Session } from '../session'
import { contextSchema, requireFrame, word } from './context'
import { valueInSource } from './value-in-source'
import { addWatchpoint } from './watchpoints'

const inContext = z.object({ expression: expressionSchema, context: contextSchema.optional() })

function edit(session: Session, input: MachineInput): void {
  const { machine } = session.require()
  if (session.running) throw new Error('Pause the machine before editing it.')
  if (input.kind === 'word' && input.address >= machine.config.memoryBytes) {
    throw new Error(`There is no memory at ${hex(input.address)}.`)
  }
  session.give(input)
  // The edit may have mended the cause, so the faulting instruction gets another try.
  if (machine.status === 'faulted') session.give({ kind: 'pc', value: machine.pc })
  session.stop = undefined
}

export const editCommands = {
  setRegister: command(
    z.object({ register: z.int().min(0).lt(ZERO_REGISTER), value: word }),
    (session: Session, change) => edit(session, { kind: 'register', ...change }),
  ),
  setPc: command(word, (session: Session, value) => edit(session, { kind: 'pc', value })),
  /** `address` is physical. */
  writeWord: command(z.object({ address: word, value: word }), (session: Session, change) =>
    edit(session, { kind: 'word', ...change, address: change.address & WORD_ADDRESS_MASK }),
  ),
  /** `expression = value`, both of them C. */
  assign: command(
    inContext.extend({ value: expressionSchema }),
    (session: Session, { expression, value, context }) => {
      const frame = requireFrame(session, context)
      const [target, source] = [expression, value].map((text) =>
        evaluate(parseExpression(text), frame),
      )
      for (const input of assignment(target, exactNumberOf(source))) edit(session, input)
    },
  ),
  /** An expression's value as an unsigned number, for a field that takes an address or a value. */
  evaluate: command(inContext, (session: Session, { expression, context }): number => {
    return numberOf(evaluate(parseExpression(expression), requireFrame(session, context))) >>> 0
  }),
  valueInSource,

  setBreakpoints: command(breakpointsSchema, (session: Session, breakpoints) =>
    session.setPoints(breakpoints, session.watchpoints),
  ),
  setWatchpoints: command(watchpointsSchema, (session: Session, watchpoints) =>
    session.setPoints(session.breakpoints, watchpoints),
  ),
  addWatchpoint,
}
