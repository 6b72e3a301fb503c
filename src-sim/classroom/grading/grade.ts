/** One row of a class's results: an entry of `timeslice grade --json`. Scripts depend on the names. */
import type { CheckResult, WrittenAnswer } from '../../grader/contract'
import type { Student } from '../../grader/student'
import type { IgnoredFile } from '../files/entry'

export interface CheckGrade extends Omit<CheckResult, 'counterexample'> {
  /** Where a failed check's run shows the fault. */
  cycle?: number
}

/** What the checks say of one project, whoever handed it in. */
export interface Scores {
  /** Null when there was no telling which lab it answers. */
  lab: string | null
  score: number
  maxScore: number
  checks: CheckGrade[]
  /** These three are there only when challenges were asked for. */
  challengeScore?: number
  challengeMaxScore?: number
  challenges?: CheckGrade[]
  written: WrittenAnswer[]
}

export interface Grade extends Scores {
  dir: string
  student: Student
  late: boolean
  attempt: number
  submittedAt?: string
  /** What a person should know before trusting the score, such as a choice between two zips. */
  warnings: string[]
  /** Why it needs a person. The score is then not one that the student earned. */
  error?: string
  graded: string[]
  ignored: IgnoredFile[]
}

/** What a teacher adds to a student's row. */
export interface Note {
  comment?: string
  /** In the lab's points. It replaces the score. */
  mark?: number
}

export function allChecks({ checks, challenges = [] }: Scores): CheckGrade[] {
  return [...checks, ...challenges]
}

export function hasFullMarks(grade: Grade): boolean {
  return grade.error === undefined && allChecks(grade).every(({ passed }) => passed)
}

/** What goes back to the student. There is none for what needs a person, until they give one. */
export function markOf(grade: Grade, note?: Note): { mark?: number; outOf: number } {
  const earned = grade.error === undefined ? grade.score + (grade.challengeScore ?? 0) : undefined
  return { mark: note?.mark ?? earned, outOf: grade.maxScore + (grade.challengeMaxScore ?? 0) }
}

/** As in `Ann Lee (1042)`. */
export function studentLabel({ id, name }: Student): string {
  return name === id ? id : `${name} (${id})`
}
