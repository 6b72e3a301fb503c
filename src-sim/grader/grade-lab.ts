import type { Diagnostic } from '../source/diagnostic'
import type { FileTexts } from '../source/files'
import { counted } from '../source/format'
import { judgeExpectation } from './checks/registry'
import type { CheckResult, GradeOptions, GradeProgress, GradeReport, Lab } from './contract'
import type { CheckSettings } from './format/lab-schema'
import { ignoredSettings } from './running/run-project'
import type { Failure, Trial } from './running/trial'
import { troubleIn } from './running/trouble'
import { listed, withCapitals } from './running/wording'
import { describeBuildErrors, Workbench } from './running/workbench'

/** Judges a project's kernel by how it behaves in the lab's own runs. */
export function gradeLab(lab: Lab, submission: FileTexts, options: GradeOptions = {}): GradeReport {
  const steps = gradeInSteps(lab, submission, options.checks)
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
    options.onProgress?.(step.value)
  }
}

/** As `gradeLab`, pausing before each run. To cancel, stop asking for more. */
export function* gradeInSteps(
  lab: Lab,
  submission: FileTexts,
  only?: readonly string[],
): Generator<GradeProgress, GradeReport> {
  const workbench = new Workbench(lab, submission)
  const wanted = checksOf(lab).filter(({ id }) => only?.includes(id) ?? true)
  const runsOf = (check: CheckSettings): [string, number][] =>
    check.run.flatMap((name) =>
      workbench.runNamed(name).variants.map((_, variant): [string, number] => [name, variant]),
    )
  const total = wanted.flatMap(runsOf).length
  const checks: CheckResult[] = []
  let diagnostics: Diagnostic[] = []
  let done = 0

  for (const check of wanted) {
    const runs = runsOf(check)
    let result = resultOf(check, true, `Passed in ${counted(runs.length, 'run')}.`)
    for (const [index, [name, variant]] of runs.entries()) {
      yield { done: done + index, total, check: check.title }
      const { trial, errors } = workbench.trial(name, variant)
      if (errors && diagnostics.length === 0) diagnostics = errors
      const failed = errors
        ? resultOf(check, false, describeBuildErrors(errors))
        : judge(check, trial, ignoredSettings(lab, trial.run, submission))
      if (!failed) continue
      result = failed
      break
    }
    checks.push(result)
    done += runs.length
  }
  return reportOf(lab, checks, diagnostics)
}

export function checksOf(lab: Lab): CheckSettings[] {
  return lab.steps.flatMap((step) => step.checks)
}

/** The report for a submission that could not be graded at all. */
export function failedReport(lab: Lab, message: string): GradeReport {
  return reportOf(
    lab,
    checksOf(lab).map((check) => resultOf(check, false, message)),
    [],
  )
}

function judge(check: CheckSettings, trial: Trial, ignored: string[]): CheckResult | undefined {
  const failure = firstFailure(check, trial)
  if (!failure) return undefined
  const settings = listed(ignored.map((name) => `\`${name}\``))
  const note = settings && `(The checks use the lab's machine, and not your ${settings}.)`
  const message = [withCapitals(failure.message), check.advice, note].filter(Boolean).join(' ')
  return { ...resultOf(check, false, message), counterexample: trial.momentOf(failure) }
}

function firstFailure(check: CheckSettings, trial: Trial): Failure | undefined {
  let trouble: Failure | undefined
  for (const expectation of check.expect) {
    const consultations = trial.consultations
    const failure = judgeExpectation(expectation, trial)
    const cutShort =
      trial.consultations > consultations ? troubleIn(trial, trial.recording()) : undefined
    // A later expectation may still find the cause of the trouble, so it waits until the last.
    if (failure && (!cutShort || failure.explainsTrouble || failure.cycle < cutShort.since))
      return failure
    trouble ??= cutShort
  }
  return trouble
}

function resultOf(
  { id, title, points }: CheckSettings,
  passed: boolean,
  message: string,
): CheckResult {
  return { id, title, passed, score: passed ? points : 0, maxScore: points, message }
}

function reportOf(lab: Lab, checks: CheckResult[], diagnostics: Diagnostic[]): GradeReport {
  const sum = (field: 'score' | 'maxScore'): number =>
    checks.reduce((total, check) => total + check[field], 0)
  return { lab: lab.id, score: sum('score'), maxScore: sum('maxScore'), checks, diagnostics }
}
