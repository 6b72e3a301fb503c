import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import type { Program } from '../project/program'
import { BETA, built } from '../project/testing/builds'
import { TYPEWRITER } from '../emulator/testing/projects'
import {
  anyCycle,
  anyInput,
  outcome,
  roundRobin,
  straightRun,
  timedInputs,
  withHardware,
} from '../emulator/testing/random-runs'
import { createTrace } from '../trace/trace'
import { ObservedMachine } from '../processes/observed-machine'
import { History, type HistoryOptions } from './history'
import type { TimedInput } from '../machine/inputs'
import { finish } from '../machine/task'

const CYCLES = 30_000
const typewriter = withHardware(built(TYPEWRITER), { memoryBytes: 32_768 })

function record(program: Program, inputs: TimedInput[], options: HistoryOptions) {
  const run = { program, inputs, machine: new ObservedMachine(program), trace: createTrace() }
  return { run, history: new History(run, options) }
}

describe('going back and forward equals running straight there', () => {
  const travels = (program: Program, cycles: number, shortestPeriod: number) =>
    fc.property(
      fc.integer({ min: shortestPeriod, max: 5 * shortestPeriod }),
      timedInputs(cycles),
      fc.integer({ min: cycles / 100, max: cycles / 3 }),
      fc.integer({ min: 3, max: 20 }),
      fc.array(fc.tuple(anyCycle(cycles), fc.option(anyInput, { freq: 2 })), { minLength: 6 }),
      (timerPeriod, planned, cyclesApart, checkpoints, moves) => {
        const variant = withHardware(program, { timerPeriod })
        const limits = { checkpoints, bytes: Infinity }
        const { run, history } = record(variant, planned, { cyclesApart, limits })
        let inputs = planned
        for (const [cycle, input] of moves) {
          finish(history.goTo(cycle))
          if (input) {
            history.record(input)
            inputs = [...inputs.filter((each) => each.cycle <= cycle), { ...input, cycle }]
          }
          expect(outcome(run)).toEqual(outcome(straightRun(variant, inputs, cycle)))
        }
      },
    )

  test('in assembly, with every device', () => {
    fc.assert(travels(typewriter, CYCLES, 150), { seed: 1, numRuns: 20 })
  })

  test('in C, with page maps and a console for each process', () => {
    fc.assert(travels(roundRobin(), 150_000, 1500), { seed: 1, numRuns: 5 })
  })
})

test('a program that keeps changing its memory stays within the budget, and reset in reach', () => {
  const limits = { checkpoints: 512, bytes: 200_000 }
  const { run, history } = record(typewriter, [], { cyclesApart: 5000, limits })
  finish(history.goTo(1_000_000))
  expect(history.bytes).toBeLessThanOrEqual(limits.bytes)
  finish(history.goTo(7))
  expect(outcome(run)).toEqual(outcome(straightRun(typewriter, [], 7)))
})

test('an edit that mends a fault is replayed with the fault', () => {
  const program = built(`${BETA}CMOVE(6, R1) DIV(R1, R2, R0) HALT()`)
  const { run, history } = record(program, [], {})
  finish(history.goTo(10))
  expect(run.machine.status).toBe('faulted')
  history.record({ kind: 'register', register: 2, value: 2 })
  history.record({ kind: 'pc', value: run.machine.pc })
  finish(history.goTo(10))
  const end = outcome(run)
  expect([run.machine.status, run.machine.register(0)]).toEqual(['halted', 3])
  finish(history.goTo(0))
  finish(history.goTo(10))
  expect(outcome(run)).toEqual(end)
})
