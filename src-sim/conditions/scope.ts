/** Evaluates conditions: the debugger's expressions, with text, functions and quantifiers. */
import type { Frame } from '../debugger/call-stack'
import { evaluate } from '../debugger/expression/evaluate'
import { findName, worldOf } from '../debugger/expression/names'
import { ExpressionError, type Expression } from '../debugger/expression/parser'
import {
  computed,
  DOUBLE,
  exactNumberOf,
  INT,
  LONG_LONG,
  numberOf,
  pointerTo,
  targetOf,
  type Value,
} from '../debugger/expression/values'
import { MAX_PROCESSES } from '../processes/records'
import { isQuantifier, type Call, type Quantifier } from './compile'
import { kernelFrame, processFrame } from './frames'
import type { FunctionTable, State } from './functions'
import { processesOf } from './machine-functions'
import { patternOf, type TextLiteral } from './pattern'

export type Result = Value | string
export type Bindings = ReadonlyMap<string, Result>

/** A call costs about as much as this many operators. */
const STEPS_PER_CALL = 4
const STEPS_PER_FRAME = 20

/** What a quantifier starts from, how it takes in a value, and the result that ends it early. */
const FOLDS: Record<Quantifier, [number, (soFar: number, value: number) => number, number?]> = {
  all: [1, (_, value) => Number(value !== 0), 0],
  any: [0, (_, value) => Number(value !== 0), 1],
  count: [0, (soFar, value) => soFar + Number(value !== 0)],
  sum: [0, (soFar, value) => soFar + value],
  lowest: [Infinity, Math.min],
  highest: [-Infinity, Math.max],
}

/**
 * One state, with some names bound. Its machine must not run while it is in use. It is given only
 * what `compileCondition` has accepted, and throws an ExpressionError or a BudgetError.
 */
export class Scope<Of extends State> {
  constructor(
    private readonly functions: FunctionTable<Of>,
    readonly state: Of,
    readonly bindings: Bindings = new Map(),
    private readonly frame: Frame = state.frame ?? kernelFrame(state),
  ) {}

  with(bindings: Bindings): Scope<Of> {
    return new Scope(this.functions, this.state, bindings, this.frame)
  }

  /** With one more name, for a number or for a result that is kept as it is now. */
  binding(name: string, result: Result | number): Scope<Of> {
    const kept = typeof result === 'number' ? this.valueFrom(result) : copyOf(result)
    this.state.budget.spend(this.bindings.size)
    return this.with(new Map(this.bindings).set(name, kept))
  }

  holds(part: Expression): boolean {
    return this.number(part) !== 0
  }

  number(part: Expression): number {
    return numberOf(this.value(part))
  }

  result(part: Expression): Result {
    this.state.budget.spend(1)
    if (part.kind === 'text') return part.text
    if (part.kind === 'name') return this.named(part.name)
    if (part.kind === 'call') return this.call(part)
    if (part.kind === 'conditional')
      return this.result(this.holds(part.test) ? part.then : part.otherwise)
    if (part.kind !== 'binary' || (part.operator !== '==' && part.operator !== '!='))
      return evaluate(part, this.frame, (operand) => this.value(operand))

    const [left, right] = [this.result(part.left), this.result(part.right)]
    if (typeof left === 'string' || typeof right === 'string')
      return this.valueFrom(Number((left === right) === (part.operator === '==')))
    return evaluate(part, this.frame, (operand) => (operand === part.left ? left : right))
  }

  /** A scope for each value of a quantifier's variable. */
  *cases({ values }: Call): Generator<Scope<Of>> {
    const { name } = values[0] as Extract<Expression, { kind: 'name' }>
    if (values.length === 2) {
      for (const process of processesOf(this.state)) yield this.binding(name, process)
      return
    }
    const end = this.number(values[2])
    for (let index = this.number(values[1]); index < end; index++) yield this.binding(name, index)
  }

  private value(part: Expression): Value {
    return this.result(part) as Value
  }

  private named(name: string): Result {
    const found = this.bindings.get(name) ?? findName(name, this.frame)
    if (found !== undefined) return found
    const { state, frame } = this
    const constant = state.constant?.(name)
    if (constant !== undefined) return this.valueFrom(constant)
    const owner = frame.unit === state.layout.kernel ? 'The kernel' : frame.unit.name
    throw new ExpressionError(`${owner} has no \`${name}\`.`)
  }

  private call(call: Call): Result {
    const { functions, state, bindings } = this
    const { name, values } = call
    if (isQuantifier(name)) return this.quantify(name, call)
    if (name === 'old' || name === 'in') {
      state.budget.spend(STEPS_PER_FRAME)
      if (name === 'old') return new Scope(functions, state.old!(), bindings).result(values[0])
      const frame = processFrame(state, this.process(values[0]))
      return new Scope(functions, state, bindings, frame).result(values[1])
    }

    state.budget.spend(STEPS_PER_CALL)
    const called = functions.get(name)!
    const parameters = [...called.required, ...called.optional]
    const given = values.map((value, index) => {
      if (parameters[index] === 'process') return this.process(value)
      if (parameters[index] === 'pattern') return patternOf(value as TextLiteral)
      const result = this.result(value)
      return typeof result === 'string' ? result : numberOf(result)
    })
    const result = called.call(state, given)
    if (typeof result === 'string') return result
    if (called.result === 'number') return this.valueFrom(Number(result))
    const type = called.result === 'real' ? DOUBLE : called.result === 'count' ? LONG_LONG : INT
    return computed(worldOf(this.frame), type, Number(result))
  }

  private quantify(name: Quantifier, call: Call): Value {
    const [start, fold, decided] = FOLDS[name]
    let result = start
    for (const scope of this.cases(call)) {
      result = fold(result, scope.number(call.values[call.values.length - 1]))
      if (result === decided) break
    }
    return this.valueFrom(result)
  }

  private process(part: Expression): number {
    const process = this.number(part)
    if (Number.isInteger(process) && process >= 0 && process < MAX_PROCESSES) return process
    throw new ExpressionError(`There is no process ${process}.`)
  }

  /** In the smallest of `int`, `long long` and `double` that holds it. */
  private valueFrom(number: number): Value {
    const type = number === (number | 0) ? INT : Number.isSafeInteger(number) ? LONG_LONG : DOUBLE
    return computed(worldOf(this.frame), type, number)
  }
}

/** One that no longer changes with the machine. An array leaves its address, as in C. */
function copyOf(result: Result): Result {
  if (typeof result === 'string') return result
  const type = result.type.kind === 'array' ? pointerTo(targetOf(result)!) : result.type
  return computed(result.world, type, exactNumberOf(result))
}
