/** Follows one run, and finds the first moment at which it breaks a rule. */
import type { Bindings } from '../../conditions/scope'
import { processesOf } from '../../conditions/machine-functions'
import { numberOf } from '../../debugger/expression/values'
import { inKernel } from '../../machine/contract'
import type { RunScope } from '../measures/functions'
import type { Rule } from './compile-rule'

/** What an event has left to hold later, for `always` and `eventually`. */
export interface Obligation {
  bindings: Bindings
  /** The cycle of the event, and the ticks before it. */
  cycle: number
  tick: number
  /** In ticks. */
  within: number
}

export interface Violation {
  scope: RunScope
  obligation?: Obligation
}

export class RuleMonitor {
  /** Whether any event has passed `when`. */
  hasApplied = false
  /** By their bindings. Of two that ask the same, one is enough. */
  private readonly obligations = new Map<string, Obligation>()
  private readonly started = new Set<number>()

  constructor(private readonly rule: Rule) {}

  get hasObligations(): boolean {
    return this.obligations.size > 0
  }

  /** The rule's event has happened. */
  apply(scope: RunScope, processes = processesOf(scope.state)): Violation | undefined {
    const { forEach } = this.rule
    if (!forEach) return this.applyTo(scope)
    for (const process of processes) {
      const violation = this.applyTo(scope.binding(forEach, process))
      if (violation) return violation
    }
    return undefined
  }

  /** For a rule with no event: it applies once, and to each process from when that is first met. */
  start(scope: RunScope): void {
    if (!this.rule.forEach && this.hasApplied) return
    const fresh = processesOf(scope.state).filter((process) => !this.started.has(process))
    for (const process of fresh) this.started.add(process)
    this.apply(scope, fresh)
  }

  /** A process is running. `isLast` is for the end of the run, when there is no more time. */
  review(now: RunScope, isLast: boolean): Violation | undefined {
    const { mode, condition, until } = this.rule
    const canLook = !inKernel(now.state.machine)
    const tick = ticksSoFar(now)
    for (const [key, obligation] of this.obligations) {
      const scope = now.with(obligation.bindings)
      const left = obligation.tick + obligation.within - tick
      const isOver =
        (canLook && until && scope.holds(until.tree)) ||
        (mode === 'always' ? left <= 0 : canLook && left >= 0 && scope.holds(condition.tree))
      if (isOver) {
        this.obligations.delete(key)
        continue
      }
      const isBroken =
        mode === 'always'
          ? canLook && !scope.holds(condition.tree)
          : left < 0 || (canLook && left === 0) || (isLast && left === Infinity)
      if (isBroken) return { scope, obligation }
    }
    return undefined
  }

  private applyTo(outer: RunScope): Violation | undefined {
    const { lets, when, mode, condition, within } = this.rule
    const scope = lets.reduce(
      (each, [name, value]) => each.binding(name, each.result(value.tree)),
      outer,
    )
    if (when && !scope.holds(when.tree)) return undefined
    this.hasApplied = true
    if (mode === 'that') return scope.holds(condition.tree) ? undefined : { scope }

    const { bindings, state } = scope
    const ticks = within ? Math.ceil(scope.number(within.tree)) : Infinity
    const values = [...bindings.values()].map((each) =>
      typeof each === 'string' ? each : numberOf(each),
    )
    const key = JSON.stringify([ticks, values])
    state.budget.spend(key.length)
    // The earlier deadline is the harder one to meet, and the later end the harder one to last to.
    if (!this.obligations.has(key) || (mode === 'always' && within)) {
      const { cycles: cycle } = state.machine
      this.obligations.set(key, { bindings, cycle, tick: ticksSoFar(scope), within: ticks })
    }
    return undefined
  }
}

/** Lost ticks count, since time passes, but not one that the kernel has yet to be told of. */
function ticksSoFar({ state: { machine } }: RunScope): number {
  const { clock, timerPeriod } = machine.config
  return Math.floor(machine.cycles / timerPeriod) - Number(clock && machine.pending.timer)
}
