import { watchDebounced } from '@vueuse/core'
import { watch } from 'vue'
import { codeEditor, extendEditor } from '../editor/extensions'
import { useProject } from '../project/store'
import type { Feature } from '../shell/feature'
import ProblemsPanel from './ProblemsPanel.vue'
import { useProblems } from './store'

const TYPING_PAUSE_MS = 300

export const problemsFeature: Feature = {
  panels: [
    {
      id: 'problems',
      title: 'Problems',
      area: 'bottom',
      order: 90,
      component: ProblemsPanel,
      badge: () => useProblems().all.length,
      alarming: true,
    },
  ],
  start() {
    const [project, problems] = [useProject(), useProblems()]
    extendEditor(() => import('./markers'))
    watch(
      () => project.current,
      () => (problems.all = []),
    )
    watchDebounced(() => codeEditor.value && project.sources, problems.check, {
      debounce: TYPING_PAUSE_MS,
    })
  },
}
