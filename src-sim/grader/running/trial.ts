import type { TimedInput } from '../../machine/inputs'
import type { Program } from '../../project/program'
import { LONGEST_RUN } from '../format/fields'
import type { RunSettings } from '../format/run-schema'
import { Layout } from '../../processes/layout'
import { Playback } from '../../machine/playback'
import { ObservedMachine } from '../../processes/observed-machine'
import { recordWhole, type Recording } from './recording'

const DEFAULT_TICKS = 30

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
  explainsTrouble?: boolean
}

/** One variant of one run, built and ready: all that a check or a question is given. */
export class Trial {
  readonly layout: Layout
  readonly inputs: TimedInput[]
  /** The most cycles that it may last. */
  readonly cycles: number
  /** How often a check has asked for the recording with `mustFinish`. */
  demandsToFinish = 0
  private recorded: Recording | undefined

  constructor(
    readonly program: Program,
    readonly run: RunSettings,
    /** The value of a macro or an enumerator in the kernel's C. */
    readonly constant: (name: string) => number | undefined,
  ) {
    const { timerPeriod } = program.config
    // Half a period more lets the handler of the last tick finish.
    const byTicks = Math.floor(((run.ticks ?? DEFAULT_TICKS) + 0.5) * timerPeriod)
    this.cycles = Math.min(run.cycles ?? byTicks, LONGEST_RUN)
    this.layout = new Layout(program)
    this.inputs = timedInputs(run, timerPeriod)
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
    const player = this.boot(inputs)
    player.advanceTo(cycle)
    return player
  }

  /** The same build with another timer period. */
  withTimerPeriod(timerPeriod: number): Trial {
    const config = { ...this.program.config, timerPeriod }
    return new Trial({ ...this.program, config }, this.run, this.constant)
  }

  momentOf({ cycle, program, inputs }: Omit<Failure, 'message'>): RunMoment {
    return { program: program ?? this.program, inputs: inputs ?? this.inputs, cycle }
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
