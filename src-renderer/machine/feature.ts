import { extendEditor } from '../editor/extensions'
import { watch } from 'vue'
import { emulator } from '../platform/emulator'
import { useProject } from '../state/project'
import type { Command, Feature } from '../platform/feature'
import { useLayout } from '../state/layout'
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
      id: 'machine.dismissVisitor',
      title: 'Back to My Code',
      enabled: buildable && machine.visitor !== undefined,
      run: machine.dismissVisitor,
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
      run: async () => (state || (await machine.build())) && emulator.call('stepCycle'),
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
    const project = useProject()
    extendEditor(attachCurrentLine)
    followCurrentLine()
    // At once, so that whoever loads a machine for the new project comes after.
    watch(() => project.current, useMachine().unload, { flush: 'sync' })
  },
}
