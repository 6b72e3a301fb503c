/** The processes divide their CPU time in given proportions. */
import { z } from 'zod'
import { sum } from '../../source/sum'
import { checkKind } from './check-kind'
import { MeasuredSpan } from '../running/measured'
import { listed } from '../../processes/diagnoses/explanation'

const schema = z.strictObject({
  kind: z.literal('shares').describe('The processes divide their CPU time in these proportions.'),
  /** One for each process. A process with weight 0 is left out of the comparison. */
  weights: z
    .array(z.number().min(0))
    .refine((weights) => weights.some((weight) => weight > 0), 'Give a weight above 0'),
  /** How far off a share may be, in percentage points. */
  tolerance: z.number().min(0).default(5),
  fromTick: z.number().min(0).default(0),
})

export const shares = checkKind(schema, ({ weights, tolerance, fromTick }, trial) => {
  const recording = trial.recording({ mustFinish: true })
  const { machine } = recording
  const measures = new MeasuredSpan(recording, fromTick).measures()
  const processes = [...weights.keys()].filter((process) => weights[process] > 0)
  const cycles = processes.map((process) => measures.userCycles(process))
  const got = cycles.map((own) => (100 * own) / Math.max(1, sum(cycles)))
  const due = processes.map((process) => (100 * weights[process]) / sum(weights))
  if (got.every((share, index) => Math.abs(share - due[index]) <= tolerance)) return undefined

  const percents = (values: number[]): string =>
    listed(values.map((value) => `${Math.round(value)}%`))
  const names = listed(processes.map((process) => trial.layout.nameOf(process)))
  const shortfalls = due.map((share, index) => share - got[index])
  const poorest = trial.layout.nameOf(processes[shortfalls.indexOf(Math.max(...shortfalls))])
  const span = fromTick > 0 ? `From tick ${fromTick} on, ` : ''
  const message = `${span}${names} got ${percents(got)} of their CPU time, but should get ${percents(due)}, give or take ${tolerance} points. ${poorest} is the furthest short.`
  return { message, cycle: machine.cycles }
})
