import type { FileTexts } from '../source/files'
import type { Lab, RunMoment } from './contract'
import { describeBuildErrors, Workbench } from './running/workbench'

/** The machine of a `machine:` link: that run, at its end. Throws an Error that says why not. */
export function prepareMachine(lab: Lab, runName: string, submission: FileTexts): RunMoment {
  const { trial, errors } = new Workbench(lab, submission).trial(runName)
  if (errors) throw new Error(describeBuildErrors(errors))
  const bySwitches =
    trial.run.switches === undefined
      ? undefined
      : trial.recording({ mustFinish: true }).machine.cycles
  return trial.momentOf({ cycle: bySwitches ?? trial.cycles })
}
