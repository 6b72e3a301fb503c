import { finish, type Task } from '../machine/task'
import type { Diagnoser, Diagnosis } from '../processes/diagnoses/diagnoser'
import type { History } from './history'

/** With their causes, as far as the history reaches. */
export function* diagnose(diagnoser: Diagnoser, history: History): Task<Diagnosis[]> {
  if (diagnoser.needsReplay) yield* history.checkPast()
  return diagnoser.diagnoses({
    from: history.start,
    replay: (cycle) => finish(history.borrow(cycle)),
  })
}
