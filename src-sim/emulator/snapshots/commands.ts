import { z } from 'zod'
import type { Breakpoint } from '../../debugger/stop-points'
import { compareRuns, type Comparison } from '../../snapshot/compare'
import { bytesSchema } from '../../snapshot/moment-schema'
import { loadSnapshot, writeSnapshot } from '../../snapshot/snapshot'
import { command } from '../../rpc/operation'
import { inSlices } from '../running/pacer'
import type { Session } from '../session'

const file = z.object({ name: z.string(), bytes: bytesSchema })

export interface SavedSnapshot {
  bytes: Uint8Array
  cycles: number
}

export interface LoadedSnapshot {
  cycles: number
  breakpoints: Breakpoint[]
}

export const snapshotCommands = {
  /** A running machine runs on. */
  saveSnapshot: command(z.undefined(), async (session: Session): Promise<SavedSnapshot> => {
    const { program, machine, trace, history } = session.require()
    const { breakpoints, watchpoints } = session
    const [inputs, future] = [history.pastInputs(), history.futureInputs()]
    const { cycles } = machine
    const run = { program, machine, trace, inputs, future, breakpoints, watchpoints }
    return { cycles, bytes: await inSlices(writeSnapshot(run)) }
  }),
  /** A file that is refused leaves the machine as it was. So does `onlyIfEmpty`, if there is one. */
  loadSnapshot: command(
    file.extend({ onlyIfEmpty: z.boolean().optional() }),
    (session: Session, { name, bytes, onlyIfEmpty }): LoadedSnapshot | undefined => {
      if (onlyIfEmpty && session.loaded) return undefined
      const run = loadSnapshot(bytes, name)
      const inputs = [...run.inputs, ...run.future]
      session.adopt({ ...run, inputs, inputsApplied: run.inputs.length })
      session.setPoints(run.breakpoints, run.watchpoints)
      return { cycles: run.machine.cycles, breakpoints: run.breakpoints }
    },
  ),
  /** Null stands for the machine as it is now. */
  compareSnapshots: command(
    z.tuple([file.nullable(), file.nullable()]),
    (session: Session, sides): Comparison => {
      const [first, second] = sides.map((side) =>
        side ? loadSnapshot(side.bytes, side.name, 'interpreter') : session.require(),
      )
      return compareRuns(first, second)
    },
  ),
}
