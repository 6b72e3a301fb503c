import { z } from 'zod'
import type { Frame } from '../../debugger/call-stack'
import {
  expressionSchema,
  MAX_WATCHED_BYTES,
  MAX_WATCHPOINTS,
  memoryWatchpointSchema,
  watchedKey,
  type Watchpoint,
} from '../../debugger/stop-points'
import { registerName } from '../../isa/architecture'
import { command } from '../../rpc/operation'
import { grouped } from '../../source/format'
import type { Session } from '../session'
import { contextSchema, requireFrame } from './context'
import { placeOf } from './places'

export const addWatchpoint = command(
  z.union([
    z.object({ expression: expressionSchema, context: contextSchema.optional() }),
    memoryWatchpointSchema.pick({ label: true, address: true, bytes: true }),
  ]),
  (session: Session, asked) => {
    const point =
      'expression' in asked
        ? watchpointOn(asked.expression, requireFrame(session, asked.context))
        : { ...asked, enabled: true }
    const others = session.watchpoints.filter((other) => watchedKey(other) !== watchedKey(point))
    if (others.length >= MAX_WATCHPOINTS) {
      throw new Error(`There can be at most ${MAX_WATCHPOINTS} watchpoints.`)
    }
    session.setPoints(session.breakpoints, [...others, point])
  },
)

function watchpointOn(expression: string, frame: Frame): Watchpoint {
  const place = placeOf(expression, frame)
  if ('address' in place) {
    if (place.bytes <= MAX_WATCHED_BYTES) return { ...place, enabled: true }
    throw new Error(`A watchpoint covers at most ${grouped(MAX_WATCHED_BYTES)} bytes.`)
  }
  if (!place.label || !frame.procedure) {
    throw new Error(
      `All code shares ${registerName(place.register)}, so watch a variable by its name. For the register, use a conditional breakpoint or "Who Last Wrote".`,
    )
  }
  return {
    label: place.label,
    unit: frame.unit.name,
    procedure: frame.procedure.name,
    enabled: true,
  }
}
