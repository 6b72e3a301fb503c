/** A run with nobody watching, as the command line makes. */
import { applyInput, type TimedInput } from '../debugger/inputs'
import { inKernel } from '../debugger/thread'
import { DeviceRegister, WORD_ADDRESS_MASK } from '../isa/architecture'
import { instructionOf } from '../isa/decode'
import type { EngineName, Machine, MachineObserver } from '../machine/contract'
import type { Program } from '../project/program'
import type { SavedRun } from '../snapshot/snapshot'
import { createTrace } from '../trace/trace'
import { createFastMachine } from '../translator'

export const CYCLES_PER_KEY = 100_000
const SLICE_CYCLES = 20_000_000

export function freshRun(program: Program, engine?: EngineName): SavedRun {
  return { program, machine: createFastMachine(program, engine), trace: createTrace(), inputs: [] }
}

/** `text` on console 0, a key every CYCLES_PER_KEY cycles from now. */
export function typedInputs(machine: Machine, text: string): TimedInput[] {
  return [...text].map((character, index) => ({
    cycle: machine.cycles + (index + 1) * CYCLES_PER_KEY,
    kind: 'key',
    console: 0,
    code: character.codePointAt(0) ?? 0,
  }))
}

export interface BatchSettings {
  /** How many more to run. May be Infinity. */
  cycles: number
  inputs: TimedInput[]
  /** Whether the charts are wanted afterwards, as for a snapshot. */
  traced: boolean
  output: MachineObserver['output']
}

/**
 * Runs until the machine stops or the cycles are spent, yielding between slices. A run with no limit
 * also ends when it waits for a key that will never come.
 */
export function* runInSlices(run: SavedRun, settings: BatchSettings): Generator<void> {
  const { machine, trace } = run
  const end = machine.cycles + settings.cycles
  const given = [...run.inputs]
  run.inputs = given
  machine.observer = observerOf(settings.traced ? trace : undefined, settings.output)
  // As in the window: a snapshot's recorded future plays on, unless new input replaces it.
  const inputs = settings.inputs.length > 0 ? settings.inputs : (run.future ?? [])
  for (let next = 0; machine.status === 'ready' && machine.cycles < end;) {
    const due = inputs.at(next)?.cycle ?? end
    machine.run(Math.min(SLICE_CYCLES, Math.min(end, due) - machine.cycles))
    if (settings.traced) trace.advanceTo(machine.cycles)
    while (inputs.at(next)?.cycle === machine.cycles && machine.status === 'ready') {
      applyInput(machine, inputs[next])
      given.push(inputs[next++])
    }
    run.future = inputs.slice(next).filter(({ cycle }) => cycle > machine.cycles)
    if (end === Infinity && next === inputs.length && waitsForKey(machine)) return
    yield
  }
}

/** The machine repeats RDCHAR in the kernel, where only a key can move it on. */
export function waitsForKey(machine: Machine): boolean {
  if (machine.status !== 'ready' || !inKernel(machine)) return false
  const next = instructionOf(machine.readWord(machine.pc & WORD_ADDRESS_MASK) ?? 0)
  const console = machine.readWord(DeviceRegister.console >>> 0) ?? 0
  const unread = console < machine.config.consoles ? machine.console(console).waitingKeys : 0
  return next?.mnemonic === 'RDCHAR' && unread === 0
}

function observerOf(
  trace: MachineObserver | undefined,
  output: MachineObserver['output'],
): MachineObserver {
  return {
    enterKernel: (cycle, cause) => trace?.enterKernel(cycle, cause),
    enterUser: (cycle, process) => trace?.enterUser(cycle, process),
    tick: (cycle, lost) => trace?.tick(cycle, lost),
    key: (cycle, console, code) => trace?.key(cycle, console, code),
    output(cycle, console, code) {
      trace?.output(cycle, console, code)
      output(cycle, console, code)
    },
  }
}
