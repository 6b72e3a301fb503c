/**
 * A run that can be revisited at any cycle. Runs are deterministic, so it is enough to keep the
 * inputs, and checkpoints to replay them from. The machine must move only through this class.
 */
import type { MachineObserver, RunStop } from '../machine/contract'
import type { Program } from '../project/program'
import { grouped } from '../source/format'
import { createTrace, type Trace } from '../trace/trace'
import { Checkpoints, type HistoryLimits } from './checkpoints'
import type { MachineInput, TimedInput } from '../machine/inputs'
import { Playback } from '../machine/playback'
import { finish, type Task } from '../machine/task'
import { ObservedMachine } from '../processes/observed-machine'

/** A replay this short is over within a frame, so nobody need wait for it. */
export const SHORT_REPLAY_CYCLES = 8_000_000
/** A checkpoint may read all of memory, so a larger memory gets them further apart. */
const CYCLES_APART_PER_BYTE = 6
const FEWEST_CYCLES_APART = 4_000_000
/** Going back leaves a checkpoint this close to its target, since another step back is likely. */
const NEARBY_FRACTION = 1 / 64

export interface RecordedRun {
  program: Program
  /** At reset, or as a snapshot restored it. */
  machine: ObservedMachine
  trace: Trace
  /** From reset on. Those that are not yet due are the recorded future. */
  inputs?: readonly TimedInput[]
  /** How many of `inputs` a machine from a snapshot has had already. */
  inputsApplied?: number
}

export interface HistoryOptions {
  cyclesApart?: number
  limits?: HistoryLimits
}

/** What precedes a snapshot, until a replay has shown whether its inputs really lead there. */
interface UncheckedPast {
  hardwareHash: string
  faulted: boolean
  replay?: History
}

export class History {
  readonly machine: ObservedMachine
  /** The furthest cycle that this future has reached. */
  end: number
  /** Goes up whenever a recorded future is discarded. */
  futuresDiscarded = 0
  private readonly inputs: TimedInput[]
  private readonly playback: Playback<ObservedMachine>
  private checkpoints: Checkpoints
  private readonly cyclesApart: number
  private uncheckedPast: UncheckedPast | undefined
  private spare: Playback<ObservedMachine> | undefined

  constructor(
    private readonly recorded: RecordedRun,
    private readonly options: HistoryOptions = {},
  ) {
    const { machine, trace, inputs = [], inputsApplied } = recorded
    this.machine = machine
    machine.observer = trace
    this.end = machine.cycles
    this.inputs = [...inputs]
    this.playback = new Playback(machine, this.inputs, inputsApplied)
    this.checkpoints = new Checkpoints(options.limits)
    this.cyclesApart =
      options.cyclesApart ??
      Math.max(FEWEST_CYCLES_APART, machine.config.memoryBytes * CYCLES_APART_PER_BYTE)
    if (machine.cycles > 0) {
      this.uncheckedPast = {
        hardwareHash: machine.hardwareHash(),
        faulted: machine.status === 'faulted',
      }
    }
    this.takeCheckpoint()
    this.playback.applyDueInputs()
  }

  /** The earliest cycle within reach: 0, unless a snapshot's inputs proved not to lead to it. */
  get start(): number {
    return this.uncheckedPast ? 0 : this.checkedStart
  }

  /** The earliest cycle that can be reached without first replaying a snapshot from reset. */
  get checkedStart(): number {
    return this.checkpoints.first.cycle
  }

  /** How much of a snapshot's past has been replayed, from 0 to 1, once that has begun. */
  get checkingProgress(): number | undefined {
    const replay = this.uncheckedPast?.replay
    return replay && replay.machine.cycles / this.checkedStart
  }

  /** How far the recorded future reaches. Inputs may lie beyond where the machine has been. */
  get recordedUntil(): number {
    return Math.max(this.end, this.inputs.at(-1)?.cycle ?? 0)
  }

  get bytes(): number {
    return this.checkpoints.bytes
  }

  /** All that the machine has had up to the present. */
  pastInputs(): TimedInput[] {
    return this.inputs.slice(0, this.playback.applied)
  }

  /** What it will be given if it goes forwards undisturbed. */
  futureInputs(): TimedInput[] {
    return this.inputs.slice(this.playback.applied)
  }

  /** How many cycles `borrow` must replay to reach a cycle. */
  distanceTo(cycle: number): number {
    return cycle < this.checkedStart ? Infinity : cycle - this.checkpoints.atOrBefore(cycle).cycle
  }

  /** Runs at most `cycles`, and often fewer, with the machine's traps as they are. */
  run(cycles: number, beforeInputs?: (stop: RunStop) => void): RunStop {
    const { machine } = this
    if (machine.cycles >= this.checkpoints.last.cycle + this.cyclesApart) this.takeCheckpoint()
    const checkpointDue = this.checkpoints.last.cycle + this.cyclesApart
    const stop = this.playback.run(Math.min(cycles, checkpointDue - machine.cycles), beforeInputs)
    this.recorded.trace.advanceTo(machine.cycles)
    this.end = Math.max(this.end, machine.cycles)
    return stop
  }

  /** Gives the machine an input now. True if that discarded a recorded future. */
  record(input: MachineInput): boolean {
    const { machine, inputs, playback } = this
    const hadFuture = machine.cycles < this.recordedUntil
    if (hadFuture) {
      inputs.length = playback.applied
      this.end = machine.cycles
      this.recorded.trace.discardFuture()
      this.futuresDiscarded++
    }
    this.checkpoints.discardFrom(machine.cycles)
    const afterFault = machine.status === 'faulted' ? { afterFault: true } : {}
    inputs.push({ ...input, cycle: machine.cycles, ...afterFault })
    playback.applyDueInputs()
    return hadFuture
  }

  /** Moves the machine to a cycle, earlier or later. It ends sooner if it halts or faults. */
  *goTo(cycle: number): Task {
    yield* this.reach(cycle)
    const { machine } = this
    const checkpoint = this.checkpoints.atOrBefore(cycle)
    if (cycle <= machine.cycles || checkpoint.cycle > machine.cycles) {
      this.playback.restore(checkpoint)
      this.recorded.trace.seek(checkpoint.mark)
      this.playback.applyDueInputs()
    }
    const nearby = Math.ceil(this.cyclesApart * NEARBY_FRACTION)
    if (cycle - machine.cycles > 2 * nearby) {
      yield* this.runTo(cycle - nearby)
      if (machine.status === 'ready') this.takeCheckpoint()
    }
    yield* this.runTo(cycle)
  }

  /** Lends a second machine at the given cycle. The real one stays where it is. */
  *borrow(cycle: number): Task<Playback<ObservedMachine>> {
    yield* this.reach(cycle)
    const scratch = this.spare ?? new Playback(this.newMachine(), this.inputs)
    this.spare = undefined
    scratch.machine.observer = undefined
    scratch.restore(this.checkpoints.atOrBefore(cycle))
    scratch.applyDueInputs()
    yield* scratch.runTo(cycle)
    return scratch
  }

  /** Saves the next borrower from making a machine. An abandoned task need not call it. */
  giveBack(scratch: Playback<ObservedMachine>): void {
    this.spare = scratch
  }

  /** Tells an observer what happened after cycle `from`, through `to`. `observe` sees `from`. */
  *replay(from: number, to: number, observe: (machine: ObservedMachine) => MachineObserver): Task {
    const scratch = yield* this.borrow(from)
    scratch.machine.observer = observe(scratch.machine)
    yield* scratch.runTo(to)
    this.giveBack(scratch)
  }

  /**
   * Replays a snapshot's inputs from reset, once. If they lead to its state, the replay's
   * checkpoints join ours. If not, the history begins at the snapshot.
   */
  *checkPast(): Task {
    const past = this.uncheckedPast
    if (!past) return
    const { cycle, inputsApplied } = this.checkpoints.first
    past.replay ??= new History(
      {
        program: this.recorded.program,
        machine: this.newMachine(),
        trace: createTrace(),
        inputs: this.inputs.slice(0, inputsApplied),
      },
      this.options,
    )
    yield* past.replay.runTo(cycle)
    if (this.uncheckedPast !== past) return
    this.uncheckedPast = undefined
    const { machine, checkpoints } = past.replay
    if (past.faulted) machine.run(1)
    if (machine.hardwareHash() !== past.hardwareHash) return
    const { core, mark } = this.checkpoints.first
    const theirs = [machine.saveCore().processes, past.replay.recorded.trace.mark()]
    if (JSON.stringify(theirs) === JSON.stringify([core.processes, mark]))
      this.checkpoints.prepend(checkpoints)
    else this.adopt(past.replay)
  }

  /** An older snapshot holds less about its processes than a replay sees, so the replay's run is kept. */
  private adopt(replay: History): void {
    const { machine, recorded } = this
    const { cycles, status, conditions } = machine
    replay.takeCheckpoint()
    this.checkpoints = replay.checkpoints
    recorded.trace.load(replay.recorded.trace.save())
    finish(this.goTo(this.checkpoints.last.cycle))
    finish(this.runTo(cycles))
    if (status === 'faulted') machine.run(1)
    machine.stopAt(conditions)
  }

  private *reach(cycle: number): Task {
    if (cycle < this.checkedStart) yield* this.checkPast()
    if (cycle < this.checkedStart) throw new Error(lostPastMessage(this.checkedStart))
  }

  private *runTo(cycle: number): Task {
    const { machine } = this
    machine.stopAt({})
    while (machine.cycles < cycle && machine.status === 'ready') {
      this.run(cycle - machine.cycles)
      yield
    }
  }

  private takeCheckpoint(): void {
    this.checkpoints.take(this.machine, this.playback.applied, this.recorded.trace.mark())
  }

  private newMachine(): ObservedMachine {
    return new ObservedMachine(this.recorded.program, this.machine.engine)
  }
}

export function lostPastMessage(start: number): string {
  return (
    `This snapshot cannot go back before cycle ${grouped(start)}, where it was saved: running ` +
    'its program from reset with its recorded inputs leads to a different state.'
  )
}
