import type { Lab, LabStep } from './contract'
import type { CheckSettings, QuestionSettings } from './format/lab-schema'

/** Something that earns points: a check, or a marked prediction. */
export type MarkedItem = {
  id: string
  title: string
  points: number
  hidden: boolean
  step: LabStep
} & ({ check: CheckSettings; question?: never } | { check?: never; question: QuestionSettings })

/** In the order in which they are reported. */
export function markedItemsOf(lab: Lab): MarkedItem[] {
  return lab.steps.flatMap((step): MarkedItem[] => [
    ...step.questions.flatMap((question) => {
      const { id, points } = question
      return points ? { id, title: `Prediction: ${id}`, points, hidden: false, step, question } : []
    }),
    ...step.checks.map((check) => {
      const { id, title, points, hidden } = check
      return { id, title, points, hidden, step, check }
    }),
  ])
}
