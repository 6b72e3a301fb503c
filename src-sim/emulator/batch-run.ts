/** A run with nobody watching, as the command line makes. */
import type { TimedInput } from '../machine/inputs'
import { DeviceRegister, WORD_ADDRESS_MASK } from '../isa/architecture'
import { instructionOf } from '../isa/decode'
import { inKernel, type EngineName, type MachineObserver } from '../machine/contract'
import type { Program } from '../project/program'
import type { SavedRun } from '../snapshot/snapshot'
import type { ChromeTrace } from '../trace/chrome-trace'
import { createTrace } from '../trace/trace'
import { diagnose } from '../debugger/diagnose'
import { History } from '../debugger/history'
import { Playback } from '../machine/playback'
import { CYCLES_PER_YIELD, finish } from '../machine/task'
import { Diagnoser, type Diagnosis } from '../processes/diagnoses/diagnoser'
import { ObservedMachine } from '../processes/observed-machine'

export const CYCLES_PER_KEY = 100_000
const SLICE_CYCLES = 20_000_000

export function freshRun(program: Program, engine?: EngineName): SavedRun {
  return {
    program,
    machine: new ObservedMachine(program, engine),
    trace: createTrace(),
    inputs: [],
  }
}

/** `text` on console 0, a key every CYCLES_PER_KEY cycles from now. */
export function typedInputs(machine: ObservedMachine, text: string): TimedInput[] {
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
  chromeTrace?: ChromeTrace
}

/**
 * Runs until the machine stops or the cycles are spent, yielding between slices. A run with no limit
 * also ends when it waits for a key that will never come.
 */
export function* runInSlices(run: SavedRun, settings: BatchSettings): Generator<void> {
  const { machine, trace } = run
  const end = machine.cycles + settings.cycles
  const earlier = run.inputs
  const { chromeTrace } = settings
  const observers = [...(settings.traced ? [trace] : []), ...(chromeTrace ? [chromeTrace] : [])]
  machine.observer = observerOf(observers, settings.output)
  // As in the window: a snapshot's recorded future plays on, unless new input replaces it.
  const inputs = settings.inputs.length > 0 ? settings.inputs : (run.future ?? [])
  const playback = new Playback(machine, inputs)
  while (machine.status === 'ready' && machine.cycles < end) {
    const applied = playback.applied
    // Slices end at inputs too, so that a wait for a key that will never come is seen at once.
    const sliceEnd = Math.min(machine.cycles + SLICE_CYCLES, end, inputs[applied]?.cycle ?? end)
    do {
      playback.advanceTo(Math.min(sliceEnd, machine.cycles + CYCLES_PER_YIELD))
      chromeTrace?.flush(machine)
    } while (machine.status === 'ready' && machine.cycles < sliceEnd)
    if (settings.traced) trace.advanceTo(machine.cycles)
    if (playback.applied > applied) run.inputs = [...earlier, ...inputs.slice(0, playback.applied)]
    run.future = inputs.slice(playback.applied)
    if (end === Infinity && run.future.length === 0 && waitsForKey(machine)) return
    yield
  }
}

/** Of a run that is over. Only one that went wrong is replayed, to find the causes. */
export function diagnosesOfRun(run: SavedRun): Diagnosis[] {
  const diagnoser = new Diagnoser(run.machine)
  if (!diagnoser.needsReplay) return diagnoser.diagnoses()
  const history = new History({ ...freshRun(run.program), inputs: run.inputs })
  finish(history.goTo(diagnoser.lastCycleNeeded))
  return finish(diagnose(diagnoser, history))
}

/** The machine repeats RDCHAR in the kernel, where only a key can move it on. */
export function waitsForKey(machine: ObservedMachine): boolean {
  if (machine.status !== 'ready' || !inKernel(machine)) return false
  const next = instructionOf(machine.readWord(machine.pc & WORD_ADDRESS_MASK) ?? 0)
  const console = machine.readWord(DeviceRegister.console >>> 0) ?? 0
  const unread = console < machine.config.consoles ? machine.console(console).waitingKeys : 0
  return next?.mnemonic === 'RDCHAR' && unread === 0
}

function observerOf(all: MachineObserver[], output: MachineObserver['output']): MachineObserver {
  return {
    enterKernel: (cycle, cause) => all.forEach((each) => each.enterKernel(cycle, cause)),
    enterUser: (cycle, process) => all.forEach((each) => each.enterUser(cycle, process)),
    tick: (cycle, lost) => all.forEach((each) => each.tick(cycle, lost)),
    key: (cycle, console, code) => all.forEach((each) => each.key(cycle, console, code)),
    waits: (cycle, process, reason) => all.forEach((each) => each.waits?.(cycle, process, reason)),
    output(cycle, console, code) {
      for (const each of all) each.output(cycle, console, code)
      output(cycle, console, code)
    },
  }
}
