import type { Lab, LabStep } from './contract'
import type { CheckSettings, QuestionSettings } from './lab/lab-schema'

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

/**
 * The ids of what judges a change to these files: the challenge's checks for its files, and the
 * required ones for the required steps'. Any other file counts as one of the required steps'.
 */
export function checksDue(lab: Lab, files: string[]): string[] {
  const isDue = (challenge: boolean): boolean =>
    files.some((file) => {
      const steps = lab.steps.filter((step) => step.files.includes(file))
      if (steps.length > 0) return steps.some((step) => step.challenge === challenge)
      // A challenge that lists no files may be written in any.
      return !challenge || lab.steps.some((step) => step.challenge && step.files.length === 0)
    })
  return markedItemsOf(lab).flatMap(({ id, step }) => (isDue(step.challenge) ? id : []))
}
