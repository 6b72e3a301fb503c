import type { ProjectSources } from '@sim/project/program'
import { watchDebounced } from '@vueuse/core'
import { computed, shallowRef, watch, type Ref } from 'vue'
import { textOf } from '../state/documents'
import { useEditor } from '../editor/store'
import { aboutDocument } from './question'

const TYPING_PAUSE_MS = 300

/**
 * For a component: the answer to a question about the open file, asked again when typing pauses.
 * It is undefined until the first answer about that file comes.
 */
export function useAnswer<Answer>(
  ask: (question: { sources: ProjectSources; file: string }) => Promise<Answer>,
): Readonly<Ref<Answer | undefined>> {
  const editor = useEditor()
  const answer = shallowRef<Answer>()
  const question = computed(() => {
    const { active } = editor
    return active === undefined ? undefined : aboutDocument(active, textOf(active) ?? '')
  })
  let asked: typeof question.value

  async function refresh(): Promise<void> {
    const current = question.value
    if (!current || current === asked) return
    asked = current
    const found = await ask(current)
    if (current === question.value) answer.value = found
  }

  watchDebounced(question, refresh, { debounce: TYPING_PAUSE_MS })
  watch(
    () => editor.active,
    () => {
      answer.value = undefined
      return refresh()
    },
    { immediate: true },
  )
  return answer
}
