import { watch } from 'vue'
import { desktop } from '../platform/desktop'
import { onOpened } from '../platform/start'
import type { Command, Feature } from '../platform/feature'
import { useLayout } from '../state/layout'
import { exportSubmission, openTeachersLab, resetLab, showViewsOfStep, startLab } from './actions'
import { courseLabs, loadCatalogue, teachersLabs } from './catalogue'
import { analyseChallenges } from './challenge-analysis'
import LabCards from './LabCards.vue'
import LabPanel from './LabPanel.vue'
import { titleOf } from './pages'
import { useLab } from './store'
import StudentDialog from './StudentDialog.vue'

function workCommands(): Command[] {
  const store = useLab()
  const layout = useLayout()
  const lab = layout.atHome ? undefined : store.lab
  const shown = (action: () => unknown) => (): unknown => {
    layout.showPanel('lab')
    return action()
  }
  const commands: Command[] = [
    {
      id: 'lab.check',
      title: 'Check',
      keys: 'CmdOrCtrl+Shift+Enter',
      enabled: !!lab && !store.checking && store.dueChecks.length > 0,
      run: shown(store.check),
    },
    { id: 'lab.cancel', title: 'Cancel the Check', enabled: !!store.checking, run: store.cancel },
    {
      id: 'lab.previous',
      title: 'Previous Step',
      enabled: !!lab && store.stepIndex > 0,
      run: shown(() => store.update({ step: store.stepIndex - 1 })),
    },
    {
      id: 'lab.next',
      title: 'Next Step',
      enabled: !!lab && store.stepIndex + 1 < store.pages.length,
      run: shown(() => store.update({ step: store.stepIndex + 1 })),
    },
    {
      id: 'lab.export',
      title: 'Export Submission…',
      enabled: !!lab,
      run: () => lab && exportSubmission(lab),
    },
    {
      id: 'lab.reset',
      title: 'Start This Lab Again…',
      enabled: !!lab,
      run: () => lab && resetLab(lab),
    },
  ]
  return commands.map((command) => ({ ...command, menu: 'Lab', group: '1' }))
}

function choosingCommands(): Command[] {
  const commands: Command[] = [
    ...[...courseLabs.value, ...teachersLabs.value].map((lab, index) => ({
      id: `lab.start.${index}`,
      title: titleOf(lab, (order) => `${order}.`),
      submenu: 'Open Lab',
      run: () => startLab(lab),
    })),
    {
      id: 'lab.openFolder',
      title: 'Open a Teacher’s Lab…',
      run: async () => openTeachersLab(await desktop.invoke('labs.openDialog')),
    },
  ]
  return commands.map((command) => ({ ...command, menu: 'Lab', group: '2' }))
}

export const labFeature: Feature = {
  panels: [
    {
      id: 'lab',
      title: 'Lab',
      area: 'left',
      order: 10,
      component: LabPanel,
      offered: () => useLab().id !== undefined,
    },
  ],
  slots: [
    { slot: 'welcome', order: 10, component: LabCards },
    { slot: 'overlays', order: 50, component: StudentDialog },
  ],
  commands: () => [...workCommands(), ...choosingCommands()],
  start() {
    onOpened('lab', ({ lab }) => openTeachersLab(lab))
    const store = useLab()
    watch([() => store.id, () => store.stepIndex], ([id], [earlierId]) => {
      if (id === earlierId) showViewsOfStep()
    })
    analyseChallenges()
    return loadCatalogue()
  },
}
