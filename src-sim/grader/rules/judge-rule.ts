/** Runs a trial again, stopping wherever a rule has something to look at. */
import { Budget } from '../../conditions/budget'
import { innermostFrame } from '../../debugger/call-stack'
import { liveThread } from '../../debugger/thread'
import { WORD_ADDRESS_MASK } from '../../isa/architecture'
import { inKernel } from '../../machine/contract'
import { runScope, runState, whyNotEvaluated, type RunState } from '../measures/functions'
import { Recorder } from '../running/recording'
import type { Failure, Trial } from '../running/trial'
import { compileRule, type Rule, type RuleSettings } from './compile-rule'
import { describeNoEvent, describeViolation } from './describe'
import { detectorOf, hasJustReturned } from './events'
import { RuleMonitor, type Violation } from './monitor'

/** Beyond this many words of processes' memory, the rest are looked at only at returns. */
const MAX_WATCHED_WORDS = 256

export function judgeRule(settings: RuleSettings, trial: Trial): Failure | undefined {
  const rule = compileRule(settings)
  const whole = trial.recording({ mustFinish: true })
  const isAtEnd = rule.mode === 'that' && rule.events.length === 0
  const recorder = isAtEnd ? undefined : new Recorder(trial)
  const state = runState(trial, recorder?.recording ?? whole, new Budget())
  const monitor = new RuleMonitor(rule)
  try {
    const violation = recorder
      ? follow(rule, monitor, recorder, state, whole.machine.cycles)
      : monitor.apply(runScope(state))
    if (violation) return describeViolation(rule, violation)
    return monitor.hasApplied || rule.optional ? undefined : describeNoEvent(rule, runScope(state))
  } catch (error) {
    return { message: whyNotEvaluated(error), cycle: state.machine.cycles }
  }
}

function follow(
  rule: Rule,
  monitor: RuleMonitor,
  recorder: Recorder,
  plain: RunState,
  end: number,
): Violation | undefined {
  const { machine, layout, recording } = plain
  const detectors = rule.events.map((event) => detectorOf(event, layout))
  const breakpoints = detectors.flatMap((each) => each.breakpoints ?? [])
  const writes = detectors.flatMap((each) => each.writes ?? [])
  recorder.alsoStopAt({ breakpoints, writes })

  // A process can change its own memory at any instruction, so the words that were read are watched.
  const watched = new Set<number>()
  const onRead = (address: number): void => {
    const word = address & WORD_ADDRESS_MASK
    if (watched.has(word) || watched.size === MAX_WATCHED_WORDS) return
    watched.add(word)
    recorder.alsoStopAt({ breakpoints, writes: [...writes, ...watched] })
  }
  const state = { ...plain, old: lagging(plain) }
  const watching = { ...state, onRead }

  for (let stop = recorder.step(end); stop; stop = recorder.step(end)) {
    state.budget.spend(1)
    const isLook = hasJustReturned(recording) || (stop === 'write' && !inKernel(machine))
    const happened = detectors.filter((each) => each.happens(recording, stop))
    if (happened.length > 0) {
      const isAtLabel = happened.some((each) => each.breakpoints)
      const frame = isAtLabel ? innermostFrame(liveThread(machine)) : undefined
      const violation = monitor.apply(runScope({ ...state, frame }))
      if (violation) return violation
    }
    if (isLook && detectors.length === 0) monitor.start(runScope(state))
    if ((isLook || happened.length > 0) && !inKernel(machine) && monitor.hasObligations) {
      const violation = monitor.review(runScope(watching), false)
      if (violation) return violation
    }
  }
  return monitor.review(runScope(state), true)
}

/** A second machine, which catches up to the first one's latest entry into the kernel when asked. */
function lagging({ trial, recording, budget }: RunState): () => RunState {
  let behind: { recorder: Recorder; state: RunState } | undefined
  return () => {
    if (!behind) {
      const recorder = new Recorder(trial)
      behind = { recorder, state: runState(trial, recorder.recording, budget) }
    }
    behind.recorder.runTo(recording.visits.at(-1)?.before?.cycle ?? 0)
    return behind.state
  }
}
