import type { Student } from '../../grader/student'
import type { Entry, IgnoredFile } from '../files/entry'

export type Site = 'canvas' | 'moodle' | 'blackboard'

/** One file or folder that a student handed in. */
export interface Upload {
  entry: Entry
  /** Without what the site added. Empty for a folder or zip that is the whole hand-in. */
  name: string
  /** Higher for a later upload, where the site tells. */
  order: number
}

/** All that one student handed in at their latest attempt. None of it has been read yet. */
export interface HandIn {
  /** Where it lies. No other hand-in of the download has the same. */
  dir: string
  site?: Site
  student: Student
  late: boolean
  /** Counts from 1. Only Blackboard's downloads hold earlier attempts. */
  attempt: number
  /** As `2026-03-01T17:05:09`, in the site's time zone. */
  submittedAt?: string
  /** What the site wants the name of a feedback file to start with. */
  feedbackPrefix: string
  uploads: Upload[]
  /** Earlier attempts, receipts and typed text. */
  ignored: IgnoredFile[]
  /** A source file beside a single project. It may be a second student's, or just a stray. */
  stray?: boolean
}

export interface Download {
  handIns: HandIn[]
  /** What belongs to no student. */
  ignored: IgnoredFile[]
}
