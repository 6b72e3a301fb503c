import { z } from 'zod'
import { command, view } from '../../rpc/operation'
import { inSlices } from '../running/pacer'
import type { Session } from '../session'
import { cpuTimeOf, type CpuTime } from './cpu-time'
import { pinnedRun, pinRun, unpinRun } from './pin'
import { traceFile } from './replayed-trace'
import { timelineOf } from './timeline'
import { stretchSchema, timelineRequest } from './timeline-request'

const none = z.undefined()

export const chartCommands = {
  pinRun: command(none, pinRun),
  unpinRun: command(none, unpinRun),
  chromeTrace: command(stretchSchema.optional(), (session: Session, stretch) =>
    inSlices(traceFile(session.require().history, stretch)),
  ),
}

export const chartViews = {
  cpuTime: view(none, ({ loaded }: Session): CpuTime | undefined => loaded && cpuTimeOf(loaded)),
  pinnedCpuTime: view(none, (session: Session): CpuTime | undefined => pinnedRun(session)?.cpuTime),
  timeline: view(timelineRequest, timelineOf),
}
