/** Watches a run from outside the machine, and notes every passage through the kernel. */
import { consoleText } from '../../machine/console-text'
import {
  inKernel,
  type KernelCause,
  type RunStop,
  type StopConditions,
} from '../../machine/contract'
import type { Replay } from '../../processes/diagnoses/explanation'
import { NOWHERE, type Layout } from '../../processes/layout'
import { stateInUserMode, stateOnEntry, type ProcessState } from './process-state'
import type { RunSettings } from '../format/run-schema'
import { readCurrent } from '../../processes/kernel/current-process'
import type { TimedInput } from '../../machine/inputs'
import type { Playback } from '../../machine/playback'
import type { ObservedMachine } from '../../processes/observed-machine'

/** What a recording is made of. */
export interface Repeatable {
  layout: Layout
  run: RunSettings
  cycles: number
  origin: number
  budgetFor(cause: KernelCause): number
  boot(): Playback<ObservedMachine>
  replay(cycle: number, inputs: readonly TimedInput[]): Playback<ObservedMachine>
}

/** One stay in the kernel. */
export interface Visit {
  cause: KernelCause
  /** For a service request, its number. */
  service?: number
  /** Its first cycle. */
  start: number
  /** Who was running. Absent at boot. */
  before?: ProcessState
  /** Who ran next. Absent when the run ended inside the kernel. */
  after?: ProcessState
  /** What `Cur`, or its like, held at the end. For explaining a failure, never for judging. */
  key?: number
}

/** The time from a process's being given the CPU until another is. */
export interface Turn {
  process: number
  /** The cycle of the JMP that began it. */
  start: number
  /** The last cycle that the process ran. */
  end: number
  userCycles: number
  /** Timer interrupts taken during it, the one that ended it included. */
  ticks: number
  /** Absent for the last turn. */
  endedBy?: Visit
}

export interface Character {
  cycle: number
  console: number
  code: number
}

/** Why a recording ended. All but `finished` are the kernel's doing. */
export type Ending = 'finished' | 'frozen' | 'halted' | 'faulted' | 'strayed'

export interface Recording {
  visits: Visit[]
  turns: Turn[]
  /** What was printed, each with the visit that printed it. */
  output: (Character & { visit: Visit })[]
  keys: Character[]
  ending: Ending
  /** As it stands at the end. */
  machine: ObservedMachine
  replay: Replay
  /** The cycle from which the run's ticks are counted. */
  origin: number
}

/** These bound a recording's memory. A run that reaches either is finished. */
const MAX_VISITS = 100_000
const MAX_OUTPUT = 100_000

/** Records a trial from reset until it is over, or `cycles` cycles are complete. */
export function record(trial: Repeatable, cycles: number, playback = trial.boot()): Recording {
  const recording = new Recorder(trial, playback).runTo(cycles)
  recording.machine.observer = undefined
  return recording
}

/** Records all of a trial. One that ends in the kernel goes on if the kernel proves to be frozen. */
export function recordWhole(trial: Repeatable): Recording {
  const recording = record(trial, trial.cycles)
  const { machine, ending } = recording
  const { clock, tty } = machine.config
  // A program with no interrupts on may stay in kernel mode as long as it likes.
  if (ending !== 'finished' || !machine.kernelStay || !(clock || tty)) return recording

  const [core, memory] = [machine.saveCore(), machine.memory.slice()]
  const budgetLeft =
    machine.kernelStay.since + trial.budgetFor(machine.kernelStay.cause) - 1 - machine.cycles
  machine.stopAt({ userReturn: true })
  if (machine.run(budgetLeft) === 'cycles') return { ...recording, ending: 'frozen' }
  machine.restore(core, [memory])
  return recording
}

export class Recorder {
  /** It grows as the machine runs. */
  readonly recording: Recording
  /** The latest visit. It has an `after` while a process runs. */
  private visit: Visit = { cause: 'boot', start: 1 }

  constructor(
    private readonly trial: Repeatable,
    private readonly playback: Playback<ObservedMachine> = trial.boot(),
  ) {
    const { machine } = playback
    const output: Recording['output'] = []
    const keys: Character[] = []
    const replay: Replay = (cycle) => trial.replay(cycle, playback.inputs)
    this.recording = {
      visits: [this.visit],
      turns: [],
      output,
      keys,
      ending: 'finished',
      machine,
      replay,
      origin: trial.origin,
    }
    const ignore = (): void => {}
    machine.observer = {
      enterKernel: ignore,
      enterUser: ignore,
      tick: ignore,
      key: (cycle, console, code) => keys.push({ cycle, console, code }),
      output: (cycle, console, code) => {
        if (output.length < MAX_OUTPUT) output.push({ cycle, console, code, visit: this.visit })
      },
    }
    this.alsoStopAt({})
  }

  /** Beside each entry into the kernel and each return, where it always stops. */
  alsoStopAt(conditions: StopConditions): void {
    this.playback.machine.stopAt({ ...conditions, kernelEntry: true, userReturn: true })
  }

  runTo(cycles: number): Recording {
    while (this.step(cycles));
    return this.recording
  }

  /** Runs to the next stop. Undefined when the run is over, or the kernel has cut it short. */
  step(cycles: number): RunStop | undefined {
    const { recording } = this
    const { machine, turns, visits, ending } = recording
    const { switches = Infinity } = this.trial.run
    const isOver =
      machine.cycles >= cycles || turns.length > switches || visits.length >= MAX_VISITS
    if (isOver || ending !== 'finished') return undefined

    const frozenAt = this.visit.after
      ? Infinity
      : this.visit.start + this.trial.budgetFor(this.visit.cause) - 1
    const stop = this.playback.advanceTo(Math.min(cycles, frozenAt))
    if (this.visit.after) this.noteUserCycles(this.visit.after)
    else if (!inKernel(machine)) this.noteReturn()

    if (machine.status !== 'ready') recording.ending = machine.status
    else if (this.visit.after?.process === NOWHERE) recording.ending = 'strayed'
    else if (inKernel(machine) && machine.cycles >= frozenAt) recording.ending = 'frozen'
    return recording.ending === 'finished' ? stop : undefined
  }

  /** A process has been running, and may just have entered the kernel. */
  private noteUserCycles(resumed: ProcessState): void {
    const { machine, turns, visits } = this.recording
    const turn = turns[turns.length - 1]
    const stay = machine.kernelStay
    const end = stay ? stay.since - 1 : machine.cycles
    turn.userCycles += end - Math.max(resumed.cycle, turn.end)
    turn.end = end
    if (!stay) return

    const before = stateOnEntry(machine)
    this.visit = { cause: stay.cause, start: stay.since, before }
    if (stay.cause === 'timer') turn.ticks++
    if (stay.cause === 'service') this.visit.service = machine.processes.thread!.service
    visits.push(this.visit)
  }

  private noteReturn(): void {
    const { machine, turns } = this.recording
    const after = stateInUserMode(machine, this.trial)
    this.visit.after = after
    const { current } = this.trial.layout.description
    this.visit.key = current && readCurrent(machine.memory, current)
    const turn = turns.at(-1)
    if (turn?.process === after.process) return
    if (turn) turn.endedBy = this.visit
    const { process, cycle } = after
    turns.push({ process, start: cycle, end: cycle, userCycles: 0, ticks: 0 })
  }
}

export function textPrinted(recording: Recording, console: number): string {
  const codes = recording.output
    .filter((character) => character.console === console)
    .map(({ code }) => String.fromCharCode(code))
  return consoleText(codes.join(''))
}
