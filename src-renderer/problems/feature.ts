import { counted } from '@sim/source/format'
import { watchDebounced } from '@vueuse/core'
import { watch } from 'vue'
import { codeEditor } from '../editor/extensions'
import { useProject } from '../state/project'
import type { Feature } from '../platform/feature'
import { useEditor } from '../editor/store'
import { notify } from '../platform/notices'
import { useLayout } from '../state/layout'
import { useMachine } from '../state/machine'
import ProblemsPanel from './ProblemsPanel.vue'
import { useProblems } from '../state/problems'
import { markProblems } from './markers'
import { useDiagnoses } from './diagnoses'

const TYPING_PAUSE_MS = 300

function showBuildErrors(): void {
  const { errors } = useProblems()
  useLayout().choosePanel('problems')
  useEditor().reveal(errors[0])
  const kept = useMachine().state ? ' The machine is as it was.' : ''
  notify(`The build found ${counted(errors.length, 'error')}.${kept}`, 'warning')
}

export const problemsFeature: Feature = {
  panels: [
    {
      id: 'problems',
      title: 'Problems',
      area: 'bottom',
      order: 90,
      component: ProblemsPanel,
      badge: () => useProblems().all.length + useDiagnoses().shown.length,
      alarming: true,
    },
  ],
  start() {
    const [project, problems] = [useProject(), useProblems()]
    useMachine().onBuildFailed(showBuildErrors)
    markProblems()
    watch(
      () => project.current,
      () => (problems.all = []),
    )
    watchDebounced(() => codeEditor.value && project.analysed, problems.check, {
      debounce: TYPING_PAUSE_MS,
    })
  },
}
