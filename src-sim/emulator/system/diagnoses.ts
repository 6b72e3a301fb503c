/** What Problems lists about the run. */
import { diagnose } from '../../debugger/diagnose'
import type { History } from '../../debugger/history'
import { Diagnoser, type Diagnosis } from '../../processes/diagnoses/diagnoser'
import { Pacer } from '../running/pacer'
import type { Session } from '../session'

interface Known {
  future: number
  diagnoser: Diagnoser
  pacer: Pacer
  /** As they stood at the furthest cycle that has been looked at. */
  furthest: { cycle: number; diagnoses: Diagnosis[] }
}

const byHistory = new WeakMap<History, Known>()

/**
 * A new one has only its facts at first: its cause takes a replay, which is made on the side. Going
 * back in time, to see how one came about, does not take it off the list.
 */
export function diagnosesOf(session: Session): Diagnosis[] {
  const { history, machine } = session.require()
  let known = byHistory.get(history)
  if (known?.future !== history.futuresDiscarded) {
    known?.pacer.stop()
    known = {
      future: history.futuresDiscarded,
      diagnoser: new Diagnoser(machine),
      pacer: new Pacer(() => session.loaded?.history !== history && known?.pacer.stop()),
      furthest: { cycle: 0, diagnoses: [] },
    }
    byHistory.set(history, known)
  }
  const { diagnoser, pacer } = known
  if (diagnoser.needsReplay && !pacer.busy) {
    pacer.start(diagnose(diagnoser, history)).then(session.changed, () => diagnoser.giveUp())
  }
  if (machine.cycles >= known.furthest.cycle) {
    known.furthest = { cycle: machine.cycles, diagnoses: diagnoser.diagnoses() }
  }
  return known.furthest.diagnoses
}
