/** What Problems lists about the run. */
import { diagnose } from '../../debugger/diagnose'
import type { History } from '../../debugger/history'
import type { Diagnosis } from '../../processes/diagnoses/diagnoser'
import { Diagnoser } from '../../processes/diagnoses/diagnoser'
import { Pacer } from '../running/pacer'
import type { Session } from '../session'

const diagnosers = new WeakMap<History, { future: number; diagnoser: Diagnoser; pacer: Pacer }>()

/** A new one has only its facts at first. Its cause takes a replay, which is made on the side. */
export function diagnosesOf(session: Session): Diagnosis[] {
  const { history, machine } = session.require()
  let known = diagnosers.get(history)
  if (known?.future !== history.futuresDiscarded) {
    known?.pacer.stop()
    const pacer = new Pacer(() => session.loaded?.history !== history && pacer.stop())
    known = { future: history.futuresDiscarded, diagnoser: new Diagnoser(machine), pacer }
    diagnosers.set(history, known)
  }
  const { diagnoser, pacer } = known
  if (diagnoser.needsReplay && !pacer.busy) {
    pacer.start(diagnose(diagnoser, history)).then(session.changed, session.changed)
  }
  return diagnoser.diagnoses()
}
