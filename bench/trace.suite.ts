/** What the charts cost after a long run of timeshare.uasm, against one a tenth as long. */
import { DEFAULT_TIMER_PERIOD } from '@sim/isa/architecture'
import { activityIn } from '@sim/emulator/charts/activity'
import { createTrace, type Trace } from '@sim/trace/trace'
import { ObservedMachine } from '@sim/processes/observed-machine'
import { bestOf, buildFromDisk, secondsOf } from './measure'
import type { Suite } from './suite'

const PIXELS = 900
const USUAL_WINDOW = 80 * DEFAULT_TIMER_PERIOD
const UPDATES = 100
const ROUNDS = 15

function record(cycles: number): Trace {
  const machine = new ObservedMachine(buildFromDisk('bench/workloads/timeshare.uasm'))
  const trace = createTrace()
  machine.observer = trace
  machine.run(cycles)
  trace.advanceTo(machine.cycles)
  return trace
}

/** Times what one frame of each chart asks for. */
function updateMs(trace: Trace): number {
  const to = trace.present
  const seconds = secondsOf(() => {
    for (let update = 0; update < UPDATES; update++) {
      trace.buckets(0, to, 256)
      activityIn(trace, { from: to - USUAL_WINDOW, to, pixels: PIXELS })
      activityIn(trace, { from: 0, to, pixels: PIXELS })
    }
  })
  return (1000 * seconds) / UPDATES
}

export const suite: Suite = {
  name: 'trace',
  async run() {
    const [short, long] = [record(1e8), record(1e9)]
    const [shortMs, longMs] = [short, long].map((trace) => bestOf(ROUNDS, () => updateMs(trace)))
    const tenfold = { unit: 'x', target: { atMost: 1.5 } }
    return [
      { name: 'memory after 10^9 cycles', value: long.bytes / 1e6, unit: 'MB' },
      { name: 'memory, 10^9 against 10^8 cycles', value: long.bytes / short.bytes, ...tenfold },
      { name: 'chart update after 10^9 cycles', value: longMs, unit: 'ms' },
      { name: 'chart update, 10^9 against 10^8 cycles', value: longMs / shortMs, ...tenfold },
    ]
  },
}
