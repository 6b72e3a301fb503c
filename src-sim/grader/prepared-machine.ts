import type { FileTexts } from '../source/files'
import type { Lab, RunMoment } from './contract'
import { TrialCache } from './running/trial-cache'

/** The machine of a `machine:` link: that run, at its end. Throws an Error that says why not. */
export function prepareMachine(lab: Lab, runName: string, submission: FileTexts): RunMoment {
  const { trial, message } = new TrialCache(lab, submission).trial(runName)
  if (!trial) throw new Error(message)
  const bySwitches =
    trial.run.switches === undefined
      ? undefined
      : trial.recording({ mustFinish: true }).machine.cycles
  return trial.momentOf({ cycle: bySwitches ?? trial.cycles })
}
