import { shallowRef } from 'vue'

export interface Question {
  title: string
  message?: string
  /** The title of the button that says yes. */
  accept: string
  /** With this, the user types an answer. */
  field?: { label: string; initial?: string; problem?(text: string): string | undefined }
}

export const openQuestion = shallowRef<Question & { answer(text: string | undefined): void }>()

/** Gives what was typed, or undefined when the user cancels. */
export function ask(question: Question): Promise<string | undefined> {
  openQuestion.value?.answer(undefined)
  return new Promise((resolve) => {
    openQuestion.value = {
      ...question,
      answer(text): void {
        openQuestion.value = undefined
        resolve(text)
      },
    }
  })
}

export async function confirm(question: Omit<Question, 'field'>): Promise<boolean> {
  return (await ask(question)) !== undefined
}
