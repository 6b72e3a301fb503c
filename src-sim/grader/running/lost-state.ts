import { causeIn, type Replay } from '../../processes/diagnoses/explanation'
import { describeLostState } from '../../processes/diagnoses/lost-state'
import type { Layout } from '../../processes/layout'
import type { Absence } from '../../processes/resumption'
import type { Failure } from './trial'

/** Undefined unless the process could tell that it had been away. */
export function lostState(layout: Layout, absence: Absence, replay: Replay): Failure | undefined {
  const lost = describeLostState(layout, absence, replay)
  return (
    lost && {
      message: lost.seen ?? lost.message,
      advice: causeIn(lost),
      cycle: absence.after.cycle,
    }
  )
}
