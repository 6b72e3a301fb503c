/** Who is handing in. It is asked at each export, and remembered for the next. */
import { studentSchema, type Student } from '@sim/grader/student'
import { shallowRef } from 'vue'
import { setting } from '../platform/settings'

export const lastStudent = setting('lab.student', studentSchema, { id: '', name: '' })

/** Set while the question is open. */
export const answerStudent = shallowRef<(student: Student | undefined) => void>()

/** Undefined when the user cancels. */
export function askStudent(): Promise<Student | undefined> {
  answerStudent.value?.(undefined)
  return new Promise((resolve) => {
    answerStudent.value = (student): void => {
      answerStudent.value = undefined
      if (student) lastStudent.value = student
      resolve(student)
    }
  })
}
