import type { Lab, LabStep } from '@sim/grader/contract'
import { z } from 'zod'
import { readSetting, writeSetting } from '../platform/settings'
import { requiredSteps, visibleChecks } from './pages'

const progressSchema = z.object({
  /** The page being read: a place in `pagesOf`. */
  step: z.int().min(0),
  /** How many hints are open, by page. */
  hints: z.array(z.int().min(0)),
  answers: z.array(
    z.object({
      id: z.string(),
      prediction: z.string(),
      correct: z.boolean(),
      actual: z.string(),
      explanation: z.string(),
    }),
  ),
  /** The latest result of each check that was ever made. */
  results: z.array(z.object({ id: z.string(), passed: z.boolean(), message: z.string() })),
  /** The rows of the tables of runs. Steps whose tables are alike share them. */
  rows: z
    .array(
      z.object({
        id: z.string(),
        table: z.string(),
        value: z.number(),
        cells: z.array(z.object({ value: z.number(), text: z.string() })),
      }),
    )
    .default([]),
})

export type Progress = z.infer<typeof progressSchema>
export type Result = Progress['results'][number]

export const NO_PROGRESS: Progress = { step: 0, hints: [], answers: [], results: [], rows: [] }

/** Undefined for a lab that was never started. Reactive. */
export function progressOf(id: string): Progress | undefined {
  return readSetting(`lab.progress:${id}`, progressSchema)
}

export function keepProgress(id: string, progress: Progress): void {
  writeSetting(`lab.progress:${id}`, progress)
}

/** Replaces the entries that have the same ids. */
export function withEntries<Entry extends { id: string }>(old: Entry[], fresh: Entry[]): Entry[] {
  return [...old.filter(({ id }) => !fresh.some((entry) => entry.id === id)), ...fresh]
}

export function resultOf(progress: Progress, id: string): Result | undefined {
  return progress.results.find((result) => result.id === id)
}

/** Of what the window can check: hidden checks, marked predictions and challenges are not in it. */
export function scoreOf(lab: Lab, progress: Progress): { score: number; maxScore: number } {
  const checks = requiredSteps(lab).flatMap(visibleChecks)
  const total = (some: typeof checks): number => some.reduce((sum, { points }) => sum + points, 0)
  const passed = checks.filter(({ id }) => resultOf(progress, id)?.passed)
  return { score: total(passed), maxScore: total(checks) }
}

/** Its checks pass and its questions are answered; a step with neither is done once it is left. */
export function isStepDone(step: LabStep, index: number, progress: Progress): boolean {
  const checks = visibleChecks(step)
  const questions = step.questions.filter(({ points }) => !points)
  if (checks.length + questions.length === 0) return progress.step > index
  return (
    checks.every(({ id }) => resultOf(progress, id)?.passed) &&
    questions.every(({ id }) => progress.answers.some((answer) => answer.id === id))
  )
}
