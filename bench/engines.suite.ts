/** The speed of both engines. Every timing is of a new machine, so translation is counted. */
import type { EngineName, Machine } from '@sim/machine/contract'
import type { Program } from '@sim/project/program'
import { ObservedMachine } from '@sim/processes/observed-machine'
import { sum } from '@sim/source/sum'
import { baselineSeconds } from './baseline'
import { bestOf, buildFromDisk, secondsOf, unseenVariant } from './measure'
import type { Measurement, Suite } from './suite'

const TRIES = 3
const WORKLOADS = [
  { name: 'arith', cycles: 900_000_005, r0: 3416809127 },
  { name: 'calls', cycles: 1_304_522_092, r0: 14930352 },
  { name: 'sieve', cycles: 899_432_003, r0: 783 },
]

const workload = (name: string): Program => buildFromDisk(`bench/workloads/${name}.uasm`)

const geometricMean = (values: number[]): number =>
  values.reduce((product, value) => product * value) ** (1 / values.length)

/** Cycles a second. `run` must take a new machine through exactly `cycles`. */
function rate(
  program: Program,
  engine: EngineName,
  cycles: number,
  run: (machine: Machine) => unknown = (machine) => machine.run(cycles),
  tries = TRIES,
): number {
  const seconds = bestOf(tries, () =>
    secondsOf(() => {
      const machine = new ObservedMachine(unseenVariant(program), engine)
      run(machine)
      if (machine.cycles !== cycles) throw new Error(`${program.name} ran ${machine.cycles} cycles`)
    }),
  )
  return cycles / seconds
}

function ratio(name: string, value: number, atLeast?: number): Measurement {
  return { name, value, unit: 'x baseline', target: atLeast ? { atLeast } : undefined }
}

/** As the app runs it: in slices, with an observer, and a breakpoint that is never reached. */
function runInSlices(machine: Machine, cycles: number): void {
  const ignore = (): void => {}
  machine.observer = {
    enterKernel: ignore,
    enterUser: ignore,
    tick: ignore,
    key: ignore,
    output: ignore,
  }
  while (machine.cycles < cycles) {
    machine.stopAt({ breakpoints: [0] })
    machine.run(Math.min(5e6, cycles - machine.cycles))
  }
}

/** The engines take turns, so that a busy spell of the computer slows both. */
function slowdown(name: string, program: Program, cycles: number, tries: number): Measurement {
  const best = { interpreter: 0, wasm: 0 }
  for (let turn = 0; turn < tries; turn++) {
    for (const engine of ['interpreter', 'wasm'] as const) {
      best[engine] = Math.max(best[engine], rate(program, engine, cycles, undefined, 1))
    }
  }
  const value = best.interpreter / best.wasm
  return { name, value, unit: 'x interpreter', target: { atMost: 1.5 } }
}

function measure(): Measurement[] {
  const results = WORKLOADS.map(({ name, cycles, r0 }) => {
    const program = workload(name)
    const baseline = cycles / baselineSeconds(program.image, TRIES)
    const translated = rate(program, 'wasm', cycles, (machine) => {
      machine.run(Infinity)
      if (machine.register(0) !== r0) throw new Error(`${name} gave R0 = ${machine.register(0)}`)
    })
    const interpreted = rate(program, 'interpreter', 2e8)
    return {
      name,
      baseline,
      translated: translated / baseline,
      interpreted: interpreted / baseline,
    }
  })
  const baseline = sum(results.map((result) => result.baseline)) / results.length
  const mean = (key: 'translated' | 'interpreted'): number =>
    geometricMean(results.map((result) => result[key]))
  const timeshare = workload('timeshare')
  const paged = buildFromDisk('labs/examples/round-robin/timeslice.json')
  const sliced = rate(paged, 'wasm', 2e9, (machine) => runInSlices(machine, 2e9))

  return [
    { name: 'baseline.c, mean rate', value: baseline / 1e6, unit: 'million cycles/s' },
    ratio('interpreter: arith, calls, sieve', mean('interpreted'), 0.3),
    ratio('interpreter: timeshare', rate(timeshare, 'interpreter', 2e8) / baseline, 0.3),
    ratio('interpreter: paged round-robin', rate(paged, 'interpreter', 1e8) / baseline),
    ...results.map(({ name, translated }) => ratio(`translator: ${name}`, translated)),
    ratio('translator: geometric mean of those', mean('translated'), 7),
    ratio('translator: timeshare', rate(timeshare, 'wasm', 2e9) / baseline, 5),
    ratio('translator: paged round-robin', rate(paged, 'wasm', 2e9) / baseline, 3),
    ratio('translator: the same, sliced and observed', sliced / baseline, 3),
    slowdown('time for 100,000 cycles of timeshare', timeshare, 1e5, 100),
    slowdown('time for 100,000 cycles of round-robin', paged, 1e5, 100),
    slowdown('time for a program that rewrites itself', workload('rewrite'), 2e7, 10),
  ]
}

export const suite: Suite = { name: 'engines', run: async () => measure() }
