import { goToCycle } from '../debugger/backwards'
import { relocate } from '../debugger/data-names'
import { Debugger } from '../debugger/debugger'
import type { History, RecordedRun } from '../debugger/history'
import type { MachineInput, TimedInput } from '../machine/inputs'
import { ARRIVED, type Stop } from '../debugger/stop'
import type { Breakpoint, Watchpoint } from '../debugger/stop-points'
import type { Task } from '../machine/task'
import type { MachineConfig, Program } from '../project/program'
import { counted, messageOf } from '../source/format'
import { createTrace, type Trace } from '../trace/trace'
import { pacedRun } from './running/paced-run'
import { Pacer, type Job } from './running/pacer'
import { cyclesPerSecond, type Speed } from './running/speed'
import { ObservedMachine } from '../processes/observed-machine'

/** Read the machine freely, but move and change it only through the session. */
export interface Loaded {
  program: Program
  machine: ObservedMachine
  trace: Trace
  history: History
  target: Debugger
}

/** Input can join a run or a step. It ends `travel`, since it would change recorded history. */
export type Activity = 'run' | 'step' | 'travel'

/** The student's machine, and what it is busy with. */
export class Session {
  loaded: Loaded | undefined
  speed: Speed = 'realTime'
  /** Goes up whenever the machine is replaced or power-cycled. */
  generation = 0
  inputsGiven = 0
  breakpoints: Breakpoint[] = []
  watchpoints: Watchpoint[] = []
  /** Why the machine is where it is. Undefined while it moves, and after Pause. */
  stop: Stop | undefined
  /** The cycle at which input last discarded a recorded future. */
  newFutureAt: number | undefined
  /** A check changes the timer's period, but not the speed of the CPU: real time stays the user's. */
  private ownConfig: MachineConfig | undefined
  private lastActivity: Activity = 'run'
  private readonly pacer: Pacer
  private readonly sidePacer = new Pacer()

  constructor(readonly changed: () => void) {
    this.pacer = new Pacer(changed)
  }

  get running(): boolean {
    return this.pacer.busy
  }

  get activity(): Activity | undefined {
    return this.running ? this.lastActivity : undefined
  }

  require(): Loaded {
    if (!this.loaded) throw new Error('There is no machine yet. Build the project first.')
    return this.loaded
  }

  /** Boots a program. `inputs` are a recorded future that it will meet as it runs. */
  load(program: Program, inputs?: readonly TimedInput[]): void {
    this.adopt({ program, inputs, machine: new ObservedMachine(program), trace: createTrace() })
  }

  /** Replaces the machine. Breakpoints and watchpoints carry over. */
  adopt(run: RecordedRun): void {
    const { program, machine, trace } = run
    const target = new Debugger(run)
    const before = this.loaded?.program ?? program
    const watchpoints = this.watchpoints.map((point) =>
      before === program ? point : relocate(point, before.debug, program.debug),
    )
    this.unload()
    this.loaded = { program, machine, trace, target, history: target.history }
    this.setPoints(this.breakpoints, watchpoints)
  }

  /** Replays a run up to a cycle, such as a grader's counterexample. */
  openRun(run: {
    program: Program
    inputs: readonly TimedInput[]
    cycle: number
  }): Promise<Stop | undefined> {
    const own = this.ownConfig ?? this.loaded?.machine.config
    this.load(run.program, run.inputs)
    this.ownConfig = own
    return this.perform('travel', (target) => goToCycle(target, run.cycle))
  }

  powerCycle(): void {
    const own = this.ownConfig
    this.load(this.require().program)
    this.ownConfig = own
  }

  unload(): void {
    this.pause()
    this.loaded = this.stop = this.newFutureAt = this.ownConfig = undefined
    this.watchpoints = []
    this.generation++
  }

  setPoints(breakpoints: Breakpoint[], watchpoints: Watchpoint[]): void {
    this.breakpoints = breakpoints
    this.watchpoints = watchpoints
    this.loaded?.target.setPoints(breakpoints, watchpoints)
  }

  run(): void {
    const { machine, target } = this.require()
    // A breakpoint is met on arriving at it, and nothing arrives at the very first instruction.
    if (machine.cycles === 0 && !this.stop) {
      this.stop = target.points.checkPc(machine)
      if (this.stop) return
    }
    const rate = (): number => cyclesPerSecond(this.speed, this.ownConfig ?? machine.config)
    this.start('run', () => pacedRun(target, rate))
  }

  pause(): void {
    this.pacer.stop()
    this.sidePacer.stop()
  }

  step(): void {
    this.start('step', function* (target) {
      return (yield* target.advance(1)) ?? ARRIVED
    })
  }

  /** Does a job in slices, in place of any other. Gives undefined if it is interrupted. */
  perform(activity: Activity, begin: (target: Debugger) => Job<Stop>): Promise<Stop | undefined> {
    const job = begin(this.require().target)
    this.sidePacer.stop()
    this.stop = undefined
    this.lastActivity = activity
    return this.pacer.start(this.keepingStop(job))
  }

  /** Works something out for a view, unless that is under way. Any motion or input abandons it. */
  whilePaused(task: Task): void {
    if (!this.sidePacer.busy) void this.sidePacer.start(task).then(this.changed)
  }

  typeKeys(console: number, codes: number[]): void {
    const { consoles } = this.require().machine.config
    if (console >= consoles) throw new Error(`This machine has ${counted(consoles, 'console')}.`)
    for (const code of codes) this.give({ kind: 'key', console, code })
  }

  click(x: number, y: number): void {
    this.give({ kind: 'click', x, y })
  }

  /** Records an input or an edit. In the past, that starts a new future. */
  give(input: MachineInput): void {
    const { history, machine } = this.require()
    if (this.activity === 'travel') this.pause()
    this.sidePacer.stop()
    this.inputsGiven++
    if (history.record(input)) this.newFutureAt = machine.cycles
  }

  /** For a job that nobody waits for. */
  private start(activity: Activity, begin: (target: Debugger) => Job<Stop>): void {
    this.perform(activity, begin).catch((error: unknown) => {
      this.stop = { reason: 'failed', message: `The emulator failed: ${messageOf(error)}` }
    })
  }

  private *keepingStop(job: Job<Stop>): Job<Stop> {
    this.stop = yield* job
    return this.stop
  }
}
