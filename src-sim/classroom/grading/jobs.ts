/** The work that builds and runs students' code. It belongs in a worker that can be ended. */
import { Debugger } from '../../debugger/debugger'
import { finish } from '../../machine/task'
import type { CheckResult, GradeReport, Lab, RunMoment } from '../../grader/contract'
import { failedReport, gradeLab } from '../../grader/grade-lab'
import { markedItemsOf } from '../../grader/marked-items'
import { saveSnapshot } from '../../snapshot/snapshot'
import type { FileTexts } from '../../source/files'
import { createTrace } from '../../trace/trace'
import { ObservedMachine } from '../../processes/observed-machine'
import { findSimilar } from '../similarity/find-similar'
import type { CheckGrade, Scores } from './grade'

interface Project {
  lab: Lab
  files: FileTexts
}

function score({ lab, files, challenge }: Project & { challenge: boolean }): Scores {
  const items = markedItemsOf(lab).filter(({ step }) => challenge || !step.challenge)
  return scoresOf(gradeLab(lab, files, { checks: items.map(({ id }) => id) }), challenge)
}

/** A zero for every check, with the reason as its message. */
function refuse(request: { lab: Lab; reason: string; challenge: boolean }): Scores {
  return scoresOf(failedReport(request.lab, request.reason), request.challenge)
}

function scoresOf(report: GradeReport, challenge: boolean): Scores {
  const { lab, score, maxScore, challengeScore, challengeMaxScore, written } = report
  const withCycle = ({ counterexample, ...check }: CheckResult): CheckGrade => ({
    ...check,
    cycle: counterexample?.cycle,
  })
  const challenges = report.challenges.map(withCycle)
  return {
    ...{ lab, score, maxScore, checks: report.checks.map(withCycle), written },
    ...(challenge && { challengeScore, challengeMaxScore, challenges }),
  }
}

/** Runs are deterministic, so a failing one is made again when wanted, and never kept. */
function failingRun({ lab, files, check }: Project & { check: string }): RunMoment | undefined {
  const { checks, challenges } = gradeLab(lab, files, { checks: [check] })
  return [...checks, ...challenges][0]?.counterexample
}

function failingSnapshot(request: Project & { check: string }): Uint8Array | undefined {
  const moment = failingRun(request)
  if (!moment) return undefined
  const { program, inputs, cycle } = moment
  const run = { program, inputs, machine: new ObservedMachine(program), trace: createTrace() }
  const { history } = new Debugger(run)
  finish(history.goTo(cycle))
  return saveSnapshot({ ...run, inputs: history.pastInputs(), future: history.futureInputs() })
}

export const classJobs = { score, refuse, failingRun, failingSnapshot, findSimilar }

export type ClassJobs = typeof classJobs

/** Where jobs are done. A call fails, with the cause as a clause, when its worker hangs or dies. */
export interface JobRunner {
  /** How many calls are worth having under way at once. */
  size: number
  call<Name extends keyof ClassJobs>(
    name: Name,
    request: Parameters<ClassJobs[Name]>[0],
  ): Promise<ReturnType<ClassJobs[Name]>>
}
