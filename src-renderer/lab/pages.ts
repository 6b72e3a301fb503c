import type { Lab, LabStep } from '@sim/grader/contract'

/** What the student pages through: the steps, the closing page (undefined), then the challenges. */
export function pagesOf(lab: Lab): (LabStep | undefined)[] {
  return [...requiredSteps(lab), undefined, ...lab.steps.filter(({ challenge }) => challenge)]
}

export function requiredSteps(lab: Lab): LabStep[] {
  return lab.steps.filter(({ challenge }) => !challenge)
}

export function visibleChecks(step: LabStep | undefined): LabStep['checks'] {
  return step?.checks.filter(({ hidden }) => !hidden) ?? []
}

/** Its title, after its number if it has one. */
export function titleOf({ order, title }: Lab, numbered: (order: number) => string): string {
  return order === undefined ? title : `${numbered(order)} ${title}`
}
