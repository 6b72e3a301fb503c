/**
 * One run under the debugger. `advance` is the forward motion that honours breakpoints; stepping.ts,
 * events.ts and backwards.ts build the user's commands from it and from the history.
 */
import type { RunStop, StopConditions } from '../machine/contract'
import type { Program } from '../project/program'
import { ArmedPoints } from './armed-points'
import { CodeMap } from './code-map'
import { History, type HistoryOptions, type RecordedRun } from './history'
import type { Stop } from './stop'
import type { Breakpoint, Watchpoint } from './stop-points'
import type { Task } from '../machine/task'
import type { ObservedMachine } from '../processes/observed-machine'

/** Where an advance should end, unless the user's breakpoints end it first. */
export interface Goal {
  /** They must stop the machine wherever `reached` can become true. */
  traps: StopConditions
  reached(machine: ObservedMachine, stop: RunStop): boolean
}

export class Debugger {
  readonly program: Program
  readonly machine: ObservedMachine
  readonly history: History
  readonly code: CodeMap
  points: ArmedPoints

  constructor(run: RecordedRun, options?: HistoryOptions) {
    this.program = run.program
    this.machine = run.machine
    this.history = new History(run, options)
    this.code = new CodeMap(run.program.debug)
    this.points = new ArmedPoints(run.program.debug, this.code)
  }

  /** May be called between the slices of any task, which then uses the new ones. */
  setPoints(breakpoints: Breakpoint[], watchpoints: Watchpoint[] = []): void {
    this.points = new ArmedPoints(this.program.debug, this.code, breakpoints, watchpoints)
  }

  /** Runs forwards. Undefined when it ran all of `cycles` or reached `goal`. */
  *advance(cycles: number, goal?: Goal): Task<Stop | undefined> {
    const { machine, history } = this
    const end = machine.cycles + cycles
    let armed: ArmedPoints | undefined
    while (machine.status === 'ready') {
      if (machine.cycles >= end) return undefined
      if (armed !== this.points) {
        armed = this.points
        const breakpoints = armed.traps.breakpoints.concat(goal?.traps.breakpoints ?? [])
        machine.stopAt(goal ? { ...goal.traps, ...armed.traps, breakpoints } : armed.traps)
      }
      let written: Stop | undefined
      const trap = history.run(end - machine.cycles, (stop) => {
        written = this.points.checkWrite(machine, stop)
      })
      if (trap === 'halt' || trap === 'fault') continue
      const stop = written ?? armed.checkPc(machine)
      if (stop || goal?.reached(machine, trap)) return stop
      yield
    }
    return { reason: machine.status === 'halted' ? 'halt' : 'fault' }
  }
}
