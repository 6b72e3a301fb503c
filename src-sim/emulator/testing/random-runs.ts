/** Seeded runs that use every device, and an oracle that knows nothing of history or snapshots. */
import fc from 'fast-check'
import { applyInput, type MachineInput, type TimedInput } from '../../machine/inputs'
import { ObservedMachine } from '../../processes/observed-machine'
import type { Program } from '../../project/program'
import { built } from '../../project/testing/builds'
import { createTrace, type Trace } from '../../trace/trace'
import { example } from './projects'

export const anyInput: fc.Arbitrary<MachineInput> = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .constantFrom(3, 10, 65, 0x263a)
      .map((code) => ({ kind: 'key' as const, console: 0, code })),
  },
  fc.nat(999).map((x) => ({ kind: 'click' as const, x, y: 7 })),
  fc.constant({ kind: 'tick' as const }),
  fc.nat().map((value) => ({ kind: 'register' as const, register: 20, value })),
)

/** In bursts, so that keys queue up behind one another and behind handlers. */
export function timedInputs(cycles: number): fc.Arbitrary<TimedInput[]> {
  const burst = fc.tuple(anyCycle(cycles), fc.array(anyInput, { minLength: 1, maxLength: 4 }))
  return fc
    .array(burst, { maxLength: 8, size: 'max' })
    .map((bursts) =>
      bursts
        .sort(([a], [b]) => a - b)
        .flatMap(([cycle, inputs]) => inputs.map((input) => ({ ...input, cycle }))),
    )
}

export function anyCycle(most: number): fc.Arbitrary<number> {
  return fc.noBias(fc.nat(most))
}

export function withHardware(program: Program, config: Partial<Program['config']>): Program {
  return { ...program, config: { ...program.config, ...config } }
}

/** The example, with little memory so that hashing its state is quick. */
export function roundRobin(): Program {
  return withHardware(built(example('round-robin')), { memoryBytes: 1 << 17 })
}

interface Run {
  machine: ObservedMachine
  trace: Trace
}

/** From reset to `cycle` in one go, on the interpreter. */
export function straightRun(program: Program, inputs: readonly TimedInput[], cycle: number): Run {
  const [machine, trace] = [new ObservedMachine(program, 'interpreter'), createTrace()]
  machine.observer = trace
  for (const input of inputs.filter((each) => each.cycle <= cycle)) {
    machine.run(input.cycle - machine.cycles)
    applyInput(machine, input)
  }
  machine.run(cycle - machine.cycles)
  trace.advanceTo(machine.cycles)
  return { machine, trace }
}

/** The machine's whole state, and what the charts draw. */
export function outcome({ machine, trace }: Run): unknown {
  return {
    cycles: machine.cycles,
    state: machine.stateHash(),
    figures: trace.mark(),
    timeline: trace.detail(0, machine.cycles, 1e6),
    buckets: machine.cycles > 0 && trace.buckets(0, machine.cycles, 20),
  }
}
