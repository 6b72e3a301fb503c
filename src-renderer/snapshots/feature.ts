import { useMachine } from '../state/machine'
import { onOpened } from '../platform/start'
import type { Command, Feature } from '../platform/feature'
import { startSafekeeping } from './safekeeping'
import SnapshotDialogs from './SnapshotDialogs.vue'
import SnapshotsButton from './SnapshotsButton.vue'
import { useSnapshots } from './store'

function snapshotCommands(): Command[] {
  const snapshots = useSnapshots()
  const enabled = useMachine().state !== undefined
  const commands: Command[] = [
    {
      id: 'snapshot.save',
      title: 'Save Snapshot to File…',
      keys: 'CmdOrCtrl+Shift+S',
      group: 'files',
      enabled,
      run: snapshots.saveFile,
    },
    {
      id: 'snapshot.load',
      title: 'Load Snapshot from File…',
      group: 'files',
      run: snapshots.loadFile,
    },
    {
      id: 'snapshot.keep',
      title: 'Keep a Named Snapshot…',
      group: 'named',
      enabled,
      run: snapshots.keep,
    },
    {
      id: 'snapshot.list',
      title: 'Named Snapshots…',
      group: 'named',
      run: () => (snapshots.dialog = 'list'),
    },
    {
      id: 'snapshot.compare',
      title: 'Compare Snapshots…',
      group: 'named',
      run: () => (snapshots.dialog = 'compare'),
    },
  ]
  return commands.map((command) => ({ ...command, menu: 'Snapshots' }))
}

export const snapshotsFeature: Feature = {
  slots: [
    { slot: 'toolbar', order: 70, component: SnapshotsButton },
    { slot: 'overlays', order: 50, component: SnapshotDialogs },
  ],
  commands: snapshotCommands,
  start() {
    onOpened('snapshot', ({ snapshot }) => useSnapshots().load(snapshot))
    startSafekeeping()
  },
}
