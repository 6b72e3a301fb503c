import type { z } from 'zod'
import { view, type View } from '../../rpc/operation'
import type { Loaded, Session } from '../session'

/** At or below this many cycles a second, a view has time to replay a little of the past. */
const SLOW_SPEED = 100
const SAMPLE_MS = 500

/** When each value that a window holds was last found to be right. */
const readAt = new WeakMap<object, number>()

/** The machine is still, or slow enough for the eye. */
export function isSlowOrStill({ running, speed, activity }: Session): boolean {
  return !running || (activity === 'run' && typeof speed === 'number' && speed <= SLOW_SPEED)
}

/**
 * A view of the loaded machine. It is sent only when it differs, and is read only twice a second
 * while the machine is too fast for the eye.
 */
export function machineView<Params, Input, Result extends object>(
  params: z.ZodType<Params, Input>,
  read: (loaded: Loaded, session: Session, params: Params) => Result | undefined,
): View<Session, Params, Result | undefined, Input> {
  return view(params, (session: Session, given, previous: Result | undefined) => {
    const now = performance.now()
    const isRecent = previous && now - readAt.get(previous)! < SAMPLE_MS
    if (isRecent && !isSlowOrStill(session)) return previous
    const value = session.loaded && read(session.loaded, session, given)
    const result = JSON.stringify(value) === JSON.stringify(previous) ? previous : value
    if (result) readAt.set(result, now)
    return result
  })
}
