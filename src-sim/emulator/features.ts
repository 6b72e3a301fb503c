/** Every feature of the emulator service. The window's client derives its types from this. */
import { chartCommands, chartViews } from './charts'
import { editCommands } from './debugging/edit-commands'
import { motionCommands } from './debugging/motion-commands'
import { debuggingViews } from './debugging/views'
import { inspectionCommands, inspectionViews } from './inspection'
import { profileViews } from './profile'
import { runningCommands } from './running/commands'
import { statusViews } from './running/status'
import { snapshotCommands } from './snapshots/commands'
import { systemCommands, systemViews } from './system'

export const emulatorContract = {
  commands: {
    ...runningCommands,
    ...chartCommands,
    ...motionCommands,
    ...editCommands,
    ...snapshotCommands,
    ...systemCommands,
    ...inspectionCommands,
  },
  views: {
    ...statusViews,
    ...chartViews,
    ...profileViews,
    ...debuggingViews,
    ...systemViews,
    ...inspectionViews,
  },
}

export type EmulatorContract = typeof emulatorContract
