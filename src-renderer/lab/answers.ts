import { readAnswers, withAnswer, ANSWERS_FILE } from '@sim/grader/format/answers'
import { messageOf } from '@sim/source/format'
import { computed, type ComputedRef, type WritableComputedRef } from 'vue'
import { useProject } from '../state/project'

/** An answer that is handed in with the project. `problem` says why it cannot be read or changed. */
export function useAnswer(id: string): {
  text: WritableComputedRef<string>
  problem: ComputedRef<string | undefined>
} {
  const project = useProject()
  const stored = computed(() => {
    try {
      return { text: readAnswers(project.files).get(id) }
    } catch (error) {
      return { problem: messageOf(error) }
    }
  })
  return {
    text: computed({
      get: () => stored.value.text ?? '',
      set: (answer) => project.edit(ANSWERS_FILE, withAnswer(project.files, id, answer)),
    }),
    problem: computed(() => stored.value.problem),
  }
}
