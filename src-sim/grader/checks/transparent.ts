/**
 * Interrupts the first process at each of its instructions in turn, up to a label, and compares
 * every such run with one that was left alone.
 */
import { z } from 'zod'
import type { TimedInput } from '../../machine/inputs'
import { XP } from '../../isa/architecture'
import { inKernel, type CoreState } from '../../machine/contract'
import { counted, grouped } from '../../source/format'
import { LONGEST_RUN, symbolField } from '../format/fields'
import { NOWHERE } from '../../processes/layout'
import { stateInUserMode, stateOnEntry, type ProcessState } from '../running/process-state'
import { record } from '../running/recording'
import type { Failure, Trial } from '../running/trial'
import { abnormalEndOf } from '../running/abnormal-end'
import { checkKind } from './check-kind'
import { lostState } from '../running/lost-state'
import { memoryOf, overwrittenMemory } from './overwritten-memory'
import type { Absence } from '../../processes/resumption'
import type { Playback } from '../../machine/playback'
import type { ObservedMachine } from '../../processes/observed-machine'

const schema = z.strictObject({
  kind: z
    .literal('transparent')
    .describe(
      'The first process, interrupted at each of its instructions in turn, keeps its registers and memory and ends as it does undisturbed.',
    ),
  /** The label at which the test program is done. */
  until: symbolField.default('done'),
  /** Keep the ticks coming until the process has lost the CPU and got it back. */
  switches: z.boolean().default(false),
})

const MAX_INSTRUCTIONS = 2000
const MAX_TICKS = 2000
/** For all of a sweep's runs together, so that a very slow kernel cannot hold up a batch. */
const MAX_CYCLES = 50_000_000
/** Enough for another process to fill every register with values of its own. */
const CYCLES_FOR_OTHERS = 80

/** The sweeps that have passed, by image. Variants differ in the timer, and here that is silent. */
const passed = new WeakMap<Uint8Array, Set<string>>()

export const transparent = checkKind(schema, (settings, trial) => {
  // The only ticks are those that the sweep puts in.
  const silent = trial.withTimerPeriod(LONGEST_RUN)
  const { image, config } = silent.program
  const key = JSON.stringify([settings, config, trial.run])
  if (passed.get(image)?.has(key)) return undefined
  const failure = new Sweep(silent, settings).run()
  if (!failure) passed.set(image, (passed.get(image) ?? new Set<string>()).add(key))
  return failure
})

class Sweep {
  private readonly playback: Playback<ObservedMachine>
  private ticks: TimedInput[] = []
  private process = NOWHERE

  constructor(
    private readonly trial: Trial,
    private readonly settings: z.infer<typeof schema>,
  ) {
    this.playback = trial.boot([])
  }

  run(): Failure | undefined {
    const { playback, trial } = this
    const { machine } = playback
    if (!this.leaveKernel()) return this.abnormalEnd()
    this.process = stateInUserMode(machine, trial).process
    const done = trial.layout.addressOf(this.settings.until, this.process)
    const memory = [machine.memory.slice()]
    const start: CoreState = machine.saveCore()
    const first = machine.cycles

    playback.runUntil(
      { breakpoints: done === undefined ? [] : [done], kernelEntry: true },
      first + MAX_INSTRUCTIONS,
    )
    const undisturbed = {
      ...stateInUserMode(machine, trial),
      memory: memoryOf(trial, machine, this.process),
    }
    if (inKernel(machine) || undisturbed.linkedPc !== done)
      return this.failure(
        `Even with no interrupt, ${this.name()} does not get to \`${this.settings.until}\`.`,
      )

    let spent = 0
    // Last first: by then every register has a value of its own, which makes the clearest message.
    for (let cycle = undisturbed.cycle - 1; cycle >= first; cycle--) {
      machine.restore(start, memory)
      this.ticks = []
      playback.runUntil({}, cycle)
      const failure = this.interrupt() ?? this.finish(undisturbed.cycle - cycle, undisturbed)
      if (failure) return failure
      spent += machine.cycles - first
      if (spent > MAX_CYCLES)
        return this.failure(
          `One interrupt kept ${this.name()} from the CPU for ${counted(machine.cycles - undisturbed.cycle, 'cycle')}, which is too long to try at every instruction. Look for needless work in the handler.`,
        )
    }
    return undefined
  }

  /** Interrupts the process where it stands, and runs until it has the CPU again. */
  private interrupt(): Failure | undefined {
    const { playback, trial } = this
    const { machine } = playback
    const memory = memoryOf(trial, machine, this.process)
    this.tick()
    const before = stateOnEntry(machine)
    let away = false
    for (;;) {
      if (!this.leaveKernel()) return this.abnormalEnd()
      const after = stateInUserMode(machine, trial)
      if (after.process === NOWHERE) return this.abnormalEnd()
      if (after.process === this.process) {
        const replay = (cycle: number): Playback<ObservedMachine> => trial.replay(cycle, this.ticks)
        const absence: Absence = { cause: 'timer', before, after }
        const lost = lostState(trial.layout, absence, replay)
        if (lost) return this.located(lost)
        if (away || !this.settings.switches) {
          const changed = overwrittenMemory(trial, absence, memory, playback, this.ticks)
          return changed && this.located(changed)
        }
      } else {
        away = true
        if (
          playback.runUntil({ kernelEntry: true }, machine.cycles + CYCLES_FOR_OTHERS) !==
            'cycles' &&
          !this.leaveKernel()
        )
          return this.abnormalEnd()
      }
      if (this.ticks.length === MAX_TICKS) {
        const never = away
          ? 'never got the CPU back'
          : 'never lost the CPU, so there was no switch to test'
        return this.failure(`In ${counted(MAX_TICKS, 'tick')}, ${this.name()} ${never}.`)
      }
      this.tick()
    }
  }

  private finish(
    cycles: number,
    undisturbed: ProcessState & { memory: Uint32Array },
  ): Failure | undefined {
    const { playback, trial } = this
    const { machine } = playback
    playback.runUntil({}, machine.cycles + cycles)
    const memory = memoryOf(trial, machine, this.process)
    const same =
      machine.pc === undisturbed.pc &&
      undisturbed.registers.every(
        (value, index) => index === XP || value === machine.register(index),
      ) &&
      undisturbed.memory.every((word, index) => word === memory[index])
    if (same) return undefined
    const interrupt = `an interrupt at cycle ${grouped(this.ticks[0].cycle + 1)}`
    return this.failure(
      `After ${interrupt}, ${this.name()} ends with other results than it does when left alone.`,
    )
  }

  private tick(): void {
    const { machine } = this.playback
    this.ticks.push({ kind: 'tick', cycle: machine.cycles })
    machine.raiseTimer()
    this.playback.runUntil({}, machine.cycles + 1)
  }

  private leaveKernel(): boolean {
    const { machine } = this.playback
    this.playback.runUntil(
      { userReturn: true },
      machine.cycles + this.trial.budgetFor(machine.kernelStay?.cause ?? 'timer'),
    )
    return machine.status === 'ready' && !inKernel(machine)
  }

  private name(): string {
    return this.trial.layout.nameOf(this.process)
  }

  private abnormalEnd(): Failure {
    const { trial } = this
    const recording = record(trial, this.playback.machine.cycles + 1, trial.boot(this.ticks))
    const abnormalEnd = abnormalEndOf(trial, recording)
    return abnormalEnd
      ? this.located(abnormalEnd)
      : this.failure('The machine stopped in the kernel.')
  }

  private failure(message: string): Failure {
    return this.located({ message, cycle: this.playback.machine.cycles })
  }

  private located(failure: Failure): Failure {
    return { ...failure, program: this.trial.program, inputs: this.ticks }
  }
}
