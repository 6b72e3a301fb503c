/** How fast a profile replays the round-robin example, against the machine's real-time speed. */
import { Profiler } from '@sim/emulator/profile/profiler'
import { TICKS_PER_SECOND } from '@sim/isa/architecture'
import { Playback } from '@sim/machine/playback'
import { finish } from '@sim/machine/task'
import { ObservedMachine } from '@sim/processes/observed-machine'
import { bestOf, buildFromDisk, secondsOf } from './measure'
import type { Suite } from './suite'

const CYCLES = 5e6
const TRIES = 3

export const suite: Suite = {
  name: 'profile',
  async run() {
    const program = buildFromDisk('labs/examples/round-robin/timeslice.json')
    const seconds = bestOf(TRIES, () => {
      const profiler = new Profiler(new Playback(new ObservedMachine(program), []), program.debug)
      return secondsOf(() => finish(profiler.runTo(CYCLES)))
    })
    const realTime = TICKS_PER_SECOND * program.config.timerPeriod
    return [
      { name: 'cycles profiled', value: CYCLES / seconds / 1e6, unit: 'million/s' },
      { name: 'against real time', value: CYCLES / seconds / realTime, unit: 'x' },
    ]
  },
}
