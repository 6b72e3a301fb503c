import { isJsonPath } from '@sim/source/source-names'
import { extendEditor } from '../editor/extensions'
import { useEditor } from '../editor/store'
import { watchEffect } from 'vue'
import { emulator } from '../platform/emulator'
import { useProject } from '../state/project'
import type { Command, Feature } from '../platform/feature'
import { useLayout } from '../state/layout'
import { isLoneProgram } from './lone-program'
import MachineBanners from './MachineBanners.vue'
import MachineStatus from './MachineStatus.vue'
import OutdatedNote from './OutdatedNote.vue'
import RunControls from './RunControls.vue'
import SpeedChoice from './SpeedChoice.vue'
import { SPEEDS } from './speeds'
import StepButton from './StepButton.vue'
import { useMachine } from '../state/machine'
import { attachCurrentLine, followCurrentLine } from './current-line'

function runCommands(): Command[] {
  const machine = useMachine()
  const { state, outdated } = machine
  const working = !useLayout().atHome
  const buildable = working && useProject().current !== undefined
  const runnable = buildable || (working && state !== undefined)
  const commands: Command[] = [
    {
      id: 'machine.build',
      title: 'Build',
      keys: 'CmdOrCtrl+B',
      enabled: buildable,
      run: machine.build,
    },
    {
      id: 'machine.backToOwnCode',
      title: 'Back to My Code',
      enabled: buildable && machine.externalName !== undefined,
      run: machine.backToOwnCode,
    },
    {
      id: 'machine.run',
      title: 'Run',
      keys: 'F5',
      enabled: runnable && (state !== 'running' || outdated),
      run: machine.run,
    },
    {
      id: 'machine.continue',
      title: 'Run On Without Building',
      enabled: working && state === 'paused' && outdated,
      run: () => emulator.call('run'),
    },
    {
      id: 'machine.pause',
      title: 'Pause',
      keys: 'F6',
      enabled: state === 'running',
      run: () => emulator.call('pause'),
    },
    {
      id: 'machine.step',
      title: 'Step One Cycle',
      keys: 'F7',
      enabled: runnable && state !== 'halted' && state !== 'faulted',
      run: async () => (await machine.ensureLoaded()) && emulator.call('stepCycle'),
    },
    {
      id: 'machine.powerCycle',
      title: 'Power-cycle',
      keys: 'CmdOrCtrl+Shift+F5',
      enabled: working && state !== undefined,
      run: () => emulator.call('powerCycle'),
    },
    ...SPEEDS.map(({ speed, title }) => ({
      id: `machine.speed.${speed}`,
      title,
      submenu: 'Speed',
      checked: machine.speed === speed,
      run: () => (machine.speed = speed),
    })),
  ]
  return commands.map((command) => ({ ...command, menu: 'Run' }))
}

/** Beside a lone program there may be others. Run means the one that was last in front. */
function followProgramInFront(): void {
  const [project, editor] = [useProject(), useEditor()]
  watchEffect(() => {
    const [entry, path] = [project.current?.entry, editor.active]
    if (!entry || !path || isJsonPath(entry)) return
    if (path === entry || isLoneProgram(path, project.files)) project.program = path
  })
}

export const machineFeature: Feature = {
  slots: [
    { slot: 'toolbar', order: 10, component: RunControls },
    { slot: 'toolbar', order: 30, component: StepButton },
    { slot: 'toolbar', order: 60, component: SpeedChoice },
    { slot: 'banners', order: 10, component: MachineBanners },
    { slot: 'statusBar', order: 10, component: MachineStatus },
    { slot: 'statusBarEnd', order: 10, component: OutdatedNote },
  ],
  commands: runCommands,
  start() {
    extendEditor(attachCurrentLine)
    followCurrentLine()
    followProgramInFront()
  },
}
