/** The measures of a run so far, as functions of the check language. */
import { BudgetError, type Budget } from '../../conditions/budget'
import {
  defineFunction,
  type ConditionFunction,
  type FunctionTable,
  type State,
} from '../../conditions/functions'
import { MACHINE_FUNCTIONS } from '../../conditions/machine-functions'
import { Scope } from '../../conditions/scope'
import { ExpressionError } from '../../debugger/expression/parser'
import { NONE } from '../../processes/records'
import type { Response } from '../../trace/measures'
import { longestWaitOf, MeasuredSpan, responseOn } from '../running/measured'
import type { Recording, Visit } from '../running/recording'
import type { Trial } from '../running/trial'
import { describeVisit, quoted } from '../running/wording'
import { History } from './history'

export interface RunState extends State {
  trial: Trial
  recording: Recording
  history: History
}

export type RunScope = Scope<RunState>

/** Finding a macro takes a build. */
const STEPS_PER_MACRO = 200_000

export function runState(trial: Trial, recording: Recording, budget: Budget): RunState {
  const macros = new Set<string>()
  const constant = (name: string): number | undefined => {
    if (!macros.has(name)) budget.spend(STEPS_PER_MACRO)
    macros.add(name)
    return trial.constant(name)
  }
  const [{ layout }, { machine }] = [trial, recording]
  const history = new History(recording, budget)
  return { trial, recording, history, machine, layout, budget, constant }
}

export function runScope(state: RunState): RunScope {
  return new Scope(RUN_FUNCTIONS, state)
}

/** For an error that an expression threw. Any other is thrown again. */
export function whyNotEvaluated(error: unknown): string {
  if (error instanceof BudgetError)
    return `The lab's expression is too costly to work out. ${error.message}`
  if (error instanceof ExpressionError)
    return `The lab's expression cannot be worked out. ${error.message}`
  throw error
}

function latestVisit({ recording: { visits } }: RunState): Visit {
  return visits[visits.length - 1]
}

function inTicks({ machine }: RunState, cycles: number): number {
  return cycles / machine.config.timerPeriod
}

function response(state: RunState, console: number, fromTick = 0): Response | undefined {
  const { recording, budget } = state
  budget.spend(recording.output.length + recording.keys.length)
  return responseOn(recording, console, new MeasuredSpan(recording, fromTick).start)
}

const functions: Record<string, ConditionFunction<RunState>> = {
  cause: defineFunction('text', [], (state) => latestVisit(state).cause),
  service: defineFunction('word', [], (state) => latestVisit(state).service ?? NONE),
  interrupted: defineFunction('word', [], (state) => latestVisit(state).before?.process ?? NONE),
  kernel_cycles: defineFunction('count', ['cause?'], ({ recording, history }, cause) => {
    const visits = cause ? history.visitsFor(cause) : recording.visits
    const visit = visits.at(-1)?.after ? visits.at(-1) : visits.at(-2)
    return visit?.after ? visit.after.cycle - visit.start + 1 : 0
  }),

  ticks: defineFunction('count', ['process?'], ({ history }, process) =>
    history.entries('timer', process),
  ),
  entries: defineFunction('count', ['cause', 'process?'], ({ history }, cause, process) =>
    history.entries(cause, process),
  ),
  requests: defineFunction('count', ['number', 'process?'], ({ history }, service, process) =>
    history.entries(service, process),
  ),
  switches: defineFunction('count', [], ({ history }) => history.measures().switches),
  turns: defineFunction(
    'count',
    ['process'],
    ({ history }, process) => history.turnsOf(process).length,
  ),
  turn_ticks: defineFunction(
    'count',
    ['process?', 'number?'],
    ({ recording, history }, process, index = -1) =>
      (process === undefined ? recording.turns : history.turnsOf(process)).at(index)?.ticks ?? 0,
  ),

  cpu: defineFunction(
    'count',
    ['process', 'number?', 'number?'],
    ({ history }, process, from, to) => history.measures(from, to).userCycles(process),
  ),
  share: defineFunction(
    'real',
    ['process', 'number?', 'number?'],
    ({ history }, process, from, to) => 100 * history.measures(from, to).share(process),
  ),
  overhead: defineFunction(
    'real',
    ['cause?', 'number?', 'number?'],
    ({ history }, cause, from, to) => 100 * history.measures(from, to).overhead(cause),
  ),
  waited: defineFunction('real', ['process'], (state, process) => {
    const { machine, history, recording } = state
    const since = history.turnsOf(process).at(-1)?.end ?? recording.turns.at(0)?.start
    return inTicks(state, machine.cycles - (since ?? machine.cycles))
  }),
  longest_wait: defineFunction(
    'real',
    ['process?', 'number?', 'number?'],
    (state, process, from, to) =>
      inTicks(state, longestWaitOf(state.history.measures(from, to), state.layout, process).cycles),
  ),
  mean_response: defineFunction('real', ['number', 'number?'], (state, console, from) =>
    inTicks(state, response(state, console, from)?.meanCycles ?? 0),
  ),
  worst_response: defineFunction('real', ['number', 'number?'], (state, console, from) =>
    inTicks(state, response(state, console, from)?.longestCycles ?? 0),
  ),

  stay: defineFunction('text', [], (state) => describeVisit(latestVisit(state))),
  quoted: defineFunction('text', ['text'], (_, text) => quoted(text)),
}

export const RUN_FUNCTIONS: FunctionTable<RunState> = new Map<string, ConditionFunction<RunState>>([
  ...MACHINE_FUNCTIONS,
  ...Object.entries(functions),
])
