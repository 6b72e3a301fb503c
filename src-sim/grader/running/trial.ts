import type { KernelCause } from '../../machine/contract'
import type { TimedInput } from '../../machine/inputs'
import type { Program } from '../../project/program'
import { LONGEST_RUN } from '../format/fields'
import type { RunSettings } from '../format/run-schema'
import { Layout } from '../../processes/layout'
import { Playback } from '../../machine/playback'
import { ObservedMachine } from '../../processes/observed-machine'
import { recordWhole, type Recording } from './recording'

const DEFAULT_TICKS = 30
/** Boot happens once, with nobody waiting, so it may take this many times a handler's budget. */
const BUDGETS_FOR_BOOT = 20
/** A boot that takes longer than this puts the whole run off. */
const MAX_QUICK_BOOT_CYCLES = 20_000

/** By image: the variants of a run boot alike. */
const bootLengths = new WeakMap<Uint8Array, number>()

/** A run that can be repeated exactly: boot `program`, apply `inputs`, stop after `cycle` cycles. */
export interface RunMoment {
  /** With the run's config, and all of its sources in `debug.sources`. */
  program: Program
  /** In cycle order. Some may come after `cycle`. */
  inputs: TimedInput[]
  cycle: number
}

/** What is wrong, and how to see it. */
export interface Failure {
  /** What was seen, and where. */
  message: string
  /** A guess at why, which is left out when the run shows an earlier cause. */
  advice?: string
  /** The cycle to show. */
  cycle: number
  /** Only when they are not the trial's own. */
  program?: Program
  inputs?: TimedInput[]
  /** Report this even though the run went on to freeze, halt or fault: it says why. */
  explainsEnding?: boolean
}

/** One variant of one run, built and ready: all that a check or a question is given. */
export class Trial {
  readonly layout: Layout
  readonly inputs: TimedInput[]
  /** The cycle from which its length and its inputs are counted: 0, or a tick late in a slow boot. */
  readonly origin: number
  /** The most cycles that it may last. */
  readonly cycles: number
  /** How often a check has asked for the recording with `mustFinish`. */
  demandsToFinish = 0
  private readonly bootCycles: number
  private recorded: Recording | undefined

  constructor(
    readonly program: Program,
    readonly run: RunSettings,
    /** The value of a macro or an enumerator in the kernel's C. */
    readonly constant: (name: string) => number | undefined,
  ) {
    const { timerPeriod } = program.config
    this.bootCycles = bootLengths.get(program.image) ?? this.measureBoot()
    bootLengths.set(program.image, this.bootCycles)
    const isSlow = this.bootCycles > MAX_QUICK_BOOT_CYCLES
    this.origin = isSlow ? this.bootCycles - (this.bootCycles % timerPeriod) : 0
    // Half a period more lets the handler of the last tick finish.
    const byTicks = Math.floor(((run.ticks ?? DEFAULT_TICKS) + 0.5) * timerPeriod)
    this.cycles = this.origin + Math.min(run.cycles ?? byTicks, LONGEST_RUN)
    this.layout = new Layout(program)
    this.inputs = timedInputs(run, timerPeriod).map((input) => ({
      ...input,
      cycle: this.origin + input.cycle,
    }))
  }

  /** How many cycles a stay in the kernel may take before it counts as frozen. */
  budgetFor(cause: KernelCause): number {
    return this.run.kernelBudget * (cause === 'boot' && this.bootCycles > 0 ? BUDGETS_FOR_BOOT : 1)
  }

  /**
   * The whole run, made once and shared by all who ask: do not run its machine further. With
   * `mustFinish`, the check that asks also fails if the kernel freezes, halts, faults or strays.
   */
  recording({ mustFinish }: { mustFinish: boolean }): Recording {
    if (mustFinish) this.demandsToFinish++
    this.recorded ??= recordWhole(this)
    return this.recorded
  }

  /** A fresh machine at reset, for a check that drives it by itself. */
  boot(inputs: readonly TimedInput[] = this.inputs): Playback<ObservedMachine> {
    return new Playback(new ObservedMachine(this.program), inputs)
  }

  /** A fresh machine after so many cycles, to look at what a recording does not hold. */
  replay(cycle: number, inputs: readonly TimedInput[] = this.inputs): Playback<ObservedMachine> {
    const playback = this.boot(inputs)
    playback.advanceTo(cycle)
    return playback
  }

  /** The same build with another timer period. */
  withTimerPeriod(timerPeriod: number): Trial {
    const config = { ...this.program.config, timerPeriod }
    return new Trial({ ...this.program, config }, this.run, this.constant)
  }

  momentOf({ cycle, program, inputs }: Omit<Failure, 'message'>): RunMoment {
    return { program: program ?? this.program, inputs: inputs ?? this.inputs, cycle }
  }

  /** 0 for a program that never gets to user mode. */
  private measureBoot(): number {
    const playback = this.boot([])
    const limit = Math.min(BUDGETS_FOR_BOOT * this.run.kernelBudget, LONGEST_RUN)
    const stop = playback.runUntil({ userReturn: true }, limit)
    return stop === 'userReturn' ? playback.machine.cycles : 0
  }
}

function timedInputs(run: RunSettings, timerPeriod: number): TimedInput[] {
  return run.inputs
    .flatMap((input): TimedInput[] => {
      const {
        tick = 0,
        cycle = Math.round(tick * timerPeriod),
        click,
        text = '',
        console,
        every,
      } = input
      if (click) return [{ kind: 'click', cycle, x: click[0], y: click[1] }]
      return [...text].map((key, index) => ({
        kind: 'key',
        cycle: cycle + index * every,
        console,
        code: key.charCodeAt(0),
      }))
    })
    .sort((a, b) => a.cycle - b.cycle)
}
