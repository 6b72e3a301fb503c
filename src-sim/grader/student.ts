/** Whose work a submission is, as they say on export. */
import { z } from 'zod'
import type { FileTexts } from '../source/files'
import { fileIn } from './format/lab-folder'

/** It lies in the zip, and not in the student's project. */
export const STUDENT_FILE = 'student.json'

const shortText = z.string().trim().max(200)
export const studentSchema = z.object({ id: shortText, name: shortText })
export type Student = z.infer<typeof studentSchema>

export function studentIn(submission: FileTexts): Student | undefined {
  try {
    return studentSchema.parse(JSON.parse(fileIn(submission, STUDENT_FILE) ?? ''))
  } catch {
    return undefined // The name of the zip must then do.
  }
}
