/** How a class did on each check, and why those who failed it did. */
import { causeOf } from '../../grader/cause'
import type { Row } from '../grading/class-grader'
import { allChecks } from '../grading/grade'

export interface Cause {
  /** The first student's, as an example. */
  message: string
  rows: Row[]
}

export interface CheckSummary {
  id: string
  title: string
  passed: number
  /** The students who could be graded. */
  total: number
  /** The commonest first. */
  causes: Cause[]
}

export function summarise(rows: Row[]): CheckSummary[] {
  const checks = new Map<string, Omit<CheckSummary, 'causes'> & { causes: Map<string, Cause> }>()
  for (const row of rows.filter(({ grade }) => grade.error === undefined)) {
    for (const { id, title, passed, message } of allChecks(row.grade)) {
      const check = checks.get(id) ?? {
        id,
        title,
        passed: 0,
        total: 0,
        causes: new Map<string, Cause>(),
      }
      checks.set(id, check)
      check.total++
      if (passed) check.passed++
      else {
        const key = causeOf(message)
        const cause = check.causes.get(key) ?? { message, rows: [] }
        check.causes.set(key, cause)
        cause.rows.push(row)
      }
    }
  }
  return [...checks.values()].map((check) => ({
    ...check,
    causes: [...check.causes.values()].sort((a, b) => b.rows.length - a.rows.length),
  }))
}
