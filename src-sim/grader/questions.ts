/** A question is a prediction, and the emulator says whether it came true. */
import type { FileTexts } from '../source/files'
import { readNumber } from '../source/read-number'
import type { Lab, QuestionResult } from './contract'
import type { Choice, QuestionSettings } from './lab/lab-schema'
import { formatReading, type Reading } from './measures/measure-kind'
import { takeReading } from './measures/registry'
import { describeMissingMoment, runUpTo } from './running/moment'
import { describeAbnormalEnd } from './running/abnormal-end'
import { TrialCache } from './running/trial-cache'
import { capitalised } from '../processes/diagnoses/explanation'

export function questionsOf(lab: Lab): QuestionSettings[] {
  return lab.steps.flatMap((step) => step.questions)
}

/** `prediction` is what the student typed, or the label of their choice. */
export function answerQuestion(
  lab: Lab,
  id: string,
  submission: FileTexts,
  prediction: string,
): QuestionResult {
  const question = questionsOf(lab).find((candidate) => candidate.id === id)
  if (!question) return unanswered(`This lab has no question '${id}'.`)
  return judgePrediction(question, new TrialCache(lab, submission), prediction)
}

export function judgePrediction(
  question: QuestionSettings,
  trials: TrialCache,
  prediction: string,
): QuestionResult {
  const { at, measure, choices } = question
  const { trial, message } = trials.trial(question.run)
  if (!trial) return unanswered(message)

  const soFar = runUpTo(trial, at)
  if (!soFar) {
    const abnormalEnd = describeAbnormalEnd(trial) ?? 'Finish the steps before this question first.'
    return unanswered(`${at ? describeMissingMoment(at) : ''} ${abnormalEnd}`)
  }
  const reading = takeReading(measure, trial, soFar.recording)
  const { value } = reading
  if (value === undefined) return unanswered(`${capitalised(reading.what)}.`)

  const chosen = choices?.find((choice) => fits(choice, value))
  const correct = choices
    ? chosen?.label === prediction
    : matches(prediction, value, question.tolerance, reading.unit)
  if (correct === undefined)
    return unanswered('Give a number: in decimal, or in hexadecimal after 0x.')
  const measured = formatReading(reading)
  return {
    answered: true,
    correct,
    actual: chosen?.label ?? measured,
    explanation: question.explain.split('{answer}').join(measured),
    moment: trial.momentOf({
      cycle: reading.cycle ?? soFar.recording.machine.cycles,
      inputs: soFar.inputs,
    }),
  }
}

function unanswered(message: string): QuestionResult {
  return { answered: false, message }
}

function fits({ equals, atLeast, atMost }: Choice, value: number | string): boolean {
  if (equals !== undefined) return equals === value
  if (atLeast === undefined && atMost === undefined) return false
  return Number(value) >= (atLeast ?? -Infinity) && Number(value) <= (atMost ?? Infinity)
}

/** Undefined when a number was asked for and none was given. */
function matches(
  prediction: string,
  value: number | string,
  tolerance: number,
  unit: Reading['unit'],
): boolean | undefined {
  const typed = prediction.trim().toLowerCase()
  if (typeof value === 'string') return typed === value.toLowerCase()
  const digits = typed.replace(/[\s,_]/g, '').replace(/(%|ticks?|cycles?)$/, '')
  // Digits such as 80000008 can be read in two ways, and either may be what was meant.
  const readings = [
    readNumber(digits),
    readNumber(digits.replace(/^0+(?=\d+(\.|$))/, '')),
    readNumber(digits, unit === 'hex' ? 'address' : 'word'),
  ].filter((number) => number !== undefined)
  if (readings.length === 0) return undefined
  const isWord = (number: number): boolean => number === number >>> 0 || number === (number | 0)
  return readings.some(
    (number) =>
      Math.abs(number - value) <= (Math.abs(value) * tolerance) / 100 ||
      (isWord(number) && isWord(value) && number >>> 0 === value >>> 0),
  )
}
