import type { Diagnostic } from '../source/diagnostic'
import type { FileTexts } from '../source/files'
import { counted, messageOf } from '../source/format'
import { judgeTrial } from './checks/judge'
import type {
  CheckResult,
  GradeOptions,
  GradeReport,
  Lab,
  LabStep,
  RunMoment,
  WrittenAnswer,
} from './contract'
import { readAnswers } from './format/answers'
import { fileIn } from './format/lab-folder'
import { casesOf, type CaseSettings, type QuestionSettings } from './lab/lab-schema'
import { markedItemsOf, type MarkedItem } from './marked-items'
import { judgePrediction } from './questions'
import { ignoredSettings } from './running/run-project'
import type { Trial } from './running/trial'
import { TrialCache } from './running/trial-cache'
import { listed } from '../processes/diagnoses/explanation'

type CaseRun = CaseSettings & { name: string; variant: number }

interface Verdict {
  passed: boolean
  message: string
  counterexample?: RunMoment
  buildErrors?: Diagnostic[]
}

/** Judges a project's kernel by how it behaves in the lab's own runs. */
export function gradeLab(lab: Lab, submission: FileTexts, options: GradeOptions = {}): GradeReport {
  const trials = new TrialCache(lab, submission)
  const all = markedItemsOf(lab)
  const items = options.checks?.flatMap((id) => all.filter((item) => item.id === id)) ?? all
  const runsOf = ({ check }: MarkedItem): CaseRun[] =>
    (check ? casesOf(check) : []).flatMap((each) =>
      each.run.flatMap((name) =>
        trials.runNamed(name).variants.map((_, variant) => ({ ...each, name, variant })),
      ),
    )
  const total = items.flatMap(runsOf).length
  let done = 0

  const judgeItem = (item: MarkedItem): Verdict => {
    if (isUntouchedChallenge(item.step, lab, submission))
      return failed(`Not attempted: write it in ${listed(item.step.files)}.`)
    if (item.question) return markPrediction(item.question, trials, submission)
    const runs = runsOf(item)
    for (const [index, run] of runs.entries()) {
      options.onProgress?.({ done: done + index, total, check: item.title })
      const { trial, errors, message } = trials.trial(run.name, run.variant)
      if (errors) return { ...failed(message), buildErrors: errors }
      const verdict = judgeRun(run, trial, ignoredSettings(lab, trial.run, submission))
      if (verdict) return verdict
    }
    return { passed: true, message: `Passed in ${counted(runs.length, 'run')}.` }
  }

  const verdicts = new Map<MarkedItem, Verdict>()
  for (const item of items) {
    const verdict = judgeItem(item)
    verdicts.set(item, verdict)
    done += runsOf(item).length
    if (options.stopAtFailure && !verdict.passed) break
  }
  return reportOf(lab, submission, verdicts)
}

/** The report for a submission that could not be graded at all. */
export function failedReport(lab: Lab, message: string): GradeReport {
  return reportOf(lab, {}, new Map(markedItemsOf(lab).map((item) => [item, failed(message)])))
}

function failed(message: string): Verdict {
  return { passed: false, message }
}

/** Most students leave a challenge alone, and it then costs no build. */
function isUntouchedChallenge(
  { challenge, files }: LabStep,
  lab: Lab,
  submission: FileTexts,
): boolean {
  const isUntouched = (file: string): boolean =>
    [undefined, lab.starter[file]].includes(fileIn(submission, file))
  return challenge && files.length > 0 && files.every(isUntouched)
}

function markPrediction(
  question: QuestionSettings,
  trials: TrialCache,
  submission: FileTexts,
): Verdict {
  let prediction: string | undefined
  try {
    prediction = readAnswers(submission).get(question.id)
  } catch (error) {
    return failed(messageOf(error))
  }
  if (!prediction?.trim()) return failed('No prediction was handed in.')
  const result = judgePrediction(question, trials, prediction)
  if (!result.answered) return failed(result.message)
  // Students can run the grader too, so the message does not give the answer away.
  const message = `The prediction, ${prediction.slice(0, 80)}, is ${result.correct ? '' : 'not '}what the machine does.`
  return { passed: result.correct, message }
}

function judgeRun(check: CaseSettings, trial: Trial, ignored: string[]): Verdict | undefined {
  const failure = judgeTrial(trial, check.expect, check.advice)
  if (!failure) return undefined
  const settings = listed(ignored.map((name) => `\`${name}\``))
  const note = settings && `(The checks use the lab's machine, and not your ${settings}.)`
  const constants = Object.entries(trial.run.constants ?? {}).map(
    ([name, value]) => `\`${name}\` to ${value}`,
  )
  const changes = constants.length > 0 && `(This run sets ${listed(constants)}.)`
  const message = [failure.message, changes, note].filter(Boolean).join(' ')
  return { ...failed(message), counterexample: trial.momentOf(failure) }
}

function reportOf(
  lab: Lab,
  submission: FileTexts,
  verdicts: Map<MarkedItem, Verdict>,
): GradeReport {
  const required = [...verdicts].filter(([{ step }]) => !step.challenge)
  const checks = required.map(resultOf)
  const challenges = [...verdicts].filter(([{ step }]) => step.challenge).map(resultOf)
  const sum = (results: CheckResult[], field: 'score' | 'maxScore'): number =>
    results.reduce((total, result) => total + result[field], 0)
  return {
    lab: lab.id,
    score: sum(checks, 'score'),
    maxScore: sum(checks, 'maxScore'),
    checks,
    challengeScore: sum(challenges, 'score'),
    challengeMaxScore: sum(challenges, 'maxScore'),
    challenges,
    written: writtenAnswers(lab, submission),
    diagnostics: required.find(([, { buildErrors }]) => buildErrors)?.[1].buildErrors ?? [],
  }
}

function resultOf([item, { passed, message, counterexample }]: [MarkedItem, Verdict]): CheckResult {
  const { id, title, points, hidden } = item
  return {
    ...{ id, title, passed, score: passed ? points : 0, maxScore: points, message },
    ...(hidden && { hidden }),
    ...(counterexample && { counterexample }),
  }
}

function writtenAnswers(lab: Lab, submission: FileTexts): WrittenAnswer[] {
  const questions = lab.steps.flatMap((step) => step.written)
  try {
    const answers = readAnswers(submission)
    return questions.map((question) => ({ ...question, answer: answers.get(question.id) ?? '' }))
  } catch (error) {
    return questions.map((question) => ({ ...question, answer: `(${messageOf(error)})` }))
  }
}
