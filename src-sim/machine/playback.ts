import type { CoreState, Machine, RunStop, StopConditions } from './contract'
import { applyInput, type TimedInput } from './inputs'
import { CYCLES_PER_YIELD, type Task } from './task'

/** A machine's whole state, and how many of its inputs it had had. */
export interface PlaybackState {
  core: CoreState
  pages: readonly Uint32Array[]
  inputsApplied: number
}

/**
 * Runs a machine and gives it each recorded input on time. Inputs are applied as soon as their
 * cycle is complete, so "the state at a cycle" always includes them.
 */
export class Playback<Played extends Machine = Machine> {
  constructor(
    readonly machine: Played,
    readonly inputs: readonly TimedInput[],
    /** How many of the inputs the machine has had. */
    public applied = 0,
  ) {}

  /**
   * Runs at most `cycles`, and fewer when an input or a yield is due first. `beforeInputs` sees the
   * machine as its last cycle left it.
   */
  run(cycles: number, beforeInputs?: (stop: RunStop) => void): RunStop {
    const untilInput = (this.inputs[this.applied]?.cycle ?? Infinity) - this.machine.cycles
    const stop = this.machine.run(Math.min(cycles, untilInput, CYCLES_PER_YIELD))
    beforeInputs?.(stop)
    this.applyDueInputs()
    return stop
  }

  /** With no stop conditions. Ends early if the machine halts or faults. */
  *runTo(cycle: number): Task {
    const { machine } = this
    machine.stopAt({})
    while (machine.cycles < cycle && machine.status === 'ready') {
      this.run(cycle - machine.cycles)
      yield
    }
  }

  /** Without yielding: until `cycle` cycles are complete, or something stops the machine before. */
  advanceTo(cycle: number): RunStop {
    const { machine } = this
    this.applyDueInputs()
    while (machine.status === 'ready' && machine.cycles < cycle) {
      const stop = this.run(cycle - machine.cycles)
      if (stop !== 'cycles') return stop
    }
    return machine.status === 'ready' ? 'cycles' : machine.status === 'halted' ? 'halt' : 'fault'
  }

  /** As `advanceTo`, with these conditions in place of any earlier ones. */
  runUntil(conditions: StopConditions, cycle: number): RunStop {
    this.machine.stopAt(conditions)
    return this.advanceTo(cycle)
  }

  restore(state: PlaybackState): void {
    this.machine.restore(state.core, state.pages)
    this.applied = state.inputsApplied
  }

  applyDueInputs(): void {
    while (this.inputs[this.applied]?.cycle <= this.machine.cycles) {
      const input = this.inputs[this.applied++]
      if (input.afterFault) this.machine.run(1)
      applyInput(this.machine, input)
    }
  }
}
