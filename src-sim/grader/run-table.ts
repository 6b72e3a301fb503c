/** A step's table of runs: the student chooses a constant's value, and the emulator measures. */
import type { FileTexts } from '../source/files'
import type { Lab, TableRow } from './contract'
import { formatReading } from './measures/measure-kind'
import { takeReading } from './measures/registry'
import { declaredValue } from './running/declared-value'
import { describeAbnormalEnd } from './running/abnormal-end'
import { capitalised } from '../processes/diagnoses/explanation'
import { TrialCache } from './running/trial-cache'

/** Throws an Error that says why there is nothing to measure. */
export function measureRow(lab: Lab, step: number, submission: FileTexts, value: number): TableRow {
  const table = lab.steps.at(step)?.table
  if (!table) throw new Error(`Step ${step + 1} has no table.`)
  const { run, vary, columns } = table
  const runs = lab.runs.map((each) => ({
    ...each,
    constants: { ...each.constants, [vary]: value },
  }))
  const { trial, message } = new TrialCache({ ...lab, runs }, submission).trial(run)
  if (!trial) throw new Error(message)
  const recording = trial.recording({ mustFinish: true })
  const abnormalEnd = describeAbnormalEnd(trial)
  if (abnormalEnd) throw new Error(abnormalEnd)
  if (declaredValue(trial, vary) !== value)
    throw new Error(`${vary} could not be set to ${value}. Define it as a number, with #define.`)
  const { switches } = trial.run
  if (switches !== undefined && recording.turns.length < switches)
    throw new Error(
      `With ${vary} at ${value}, the run ends before ${switches} turns are over, which is too few to measure.`,
    )

  const cells = columns.map(({ measure }) => {
    const reading = takeReading(measure, trial, recording)
    if (typeof reading.value !== 'number')
      throw new Error(`There is no number to plot: ${capitalised(reading.what)}.`)
    return { value: reading.value, text: formatReading(reading) }
  })
  return { value, cells }
}
