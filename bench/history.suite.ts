/** What going back in time costs, after a long run of the round-robin example. */
import { Debugger } from '@sim/debugger/debugger'
import { stepBack } from '@sim/debugger/step-back'
import { finish } from '@sim/machine/task'
import type { Program } from '@sim/project/program'
import { createTrace } from '@sim/trace/trace'
import { ObservedMachine } from '@sim/processes/observed-machine'
import { buildFromDisk, residentBytes, secondsOf } from './measure'
import type { Measurement, Suite } from './suite'

const CYCLES = 1e9
const TRIES = 5
const STEPS = 20
/** They hop back and forth over the whole run, and fall at every distance from a checkpoint. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2
const DESTINATIONS = Array.from({ length: 100 }, (_, index) =>
  Math.floor(((index * GOLDEN_RATIO) % 1) * CYCLES),
)

/** In seconds. */
interface Timings {
  unrecorded: number[]
  recorded: number[]
  steps: number[]
  seeks: number[]
}

/** As the window runs it: with checkpoints and the charts' trace. */
function recordedRun(program: Program): Debugger {
  const machine = new ObservedMachine(program)
  const target = new Debugger({ program, machine, trace: createTrace() })
  finish(target.advance(CYCLES))
  expectCycle(target, CYCLES)
  return target
}

function expectCycle({ machine }: Debugger, cycle: number): void {
  if (machine.cycles !== cycle) throw new Error(`It came to cycle ${machine.cycles}, not ${cycle}`)
}

function timeOnce(program: Program): Timings {
  const unrecorded = secondsOf(() => new ObservedMachine(program).run(CYCLES))
  let target!: Debugger
  const recorded = secondsOf(() => (target = recordedRun(program)))
  const steps = Array.from({ length: STEPS }, (_, index) => {
    const from = target.machine.cycles
    const options = { by: index % 2 ? 'instruction' : 'line', stayWithProcess: false } as const
    const seconds = secondsOf(() => finish(stepBack(target, options)))
    if (target.machine.cycles >= from) throw new Error('A step back went nowhere')
    return seconds
  })
  const seeks = DESTINATIONS.map((cycle) => {
    const seconds = secondsOf(() => finish(target.history.goTo(cycle)))
    expectCycle(target, cycle)
    return seconds
  })
  return { unrecorded: [unrecorded], recorded: [recorded], steps, seeks }
}

/** All that the process holds more than before the run, the machine and its charts included. */
async function bytesHeld(program: Program): Promise<number> {
  const before = await residentBytes()
  const target = recordedRun(program)
  return Math.max((await residentBytes()) - before, target.history.bytes)
}

async function measure(): Promise<Measurement[]> {
  const program = buildFromDisk('labs/examples/round-robin/timeslice.json')
  const bytes = await bytesHeld(program)
  const tries = Array.from({ length: TRIES }, () => timeOnce(program))
  /** The slowest of a kind, each at its best over the tries. */
  const slowest = (kind: keyof Timings): number =>
    Math.max(...tries[0][kind].map((_, at) => Math.min(...tries.map((each) => each[kind][at]))))
  const run = slowest('recorded')

  return [
    { name: '10^9 cycles of round-robin, recorded', value: run, unit: 's' },
    { name: 'memory held afterwards', value: bytes / 1e6, unit: 'MB', target: { atMost: 256 } },
    {
      name: `slowest of ${STEPS} steps back`,
      value: 1000 * slowest('steps'),
      unit: 'ms',
      target: { atMost: 50 },
    },
    {
      name: `slowest of ${DESTINATIONS.length} seeks to a cycle`,
      value: (100 * slowest('seeks')) / run,
      unit: "% of the run's time",
      target: { atMost: 2 },
    },
    {
      name: "slowdown from checkpoints and the charts' trace",
      value: 100 * (run / slowest('unrecorded') - 1),
      unit: '%',
      target: { atMost: 15 },
    },
  ]
}

export const suite: Suite = { name: 'history', run: measure }
