/** How a function of the check language is declared. A table of them is all that a condition can call. */
import type { RE2JS } from 're2js'
import type { Frame } from '../debugger/call-stack'
import type { Layout } from '../processes/layout'
import type { ObservedMachine } from '../processes/observed-machine'
import type { KernelCause } from '../machine/contract'
import type { Budget } from './budget'

/** A machine at one moment, which is what a condition is about. */
export interface State {
  machine: ObservedMachine
  layout: Layout
  budget: Budget
  /** Whose names are in scope. By default, the kernel's globals. */
  frame?: Frame
  /** The value of a macro, which leaves no trace in the image. */
  constant?(name: string): number | undefined
  /** The same run as it last entered the kernel, for `old`. */
  old?(): this
  /** Told the physical address of each word that is read from a process's memory. */
  onRead?(address: number): void
}

export interface Arguments {
  number: number
  process: number
  text: string
  /** These two are written in quotes, so that a wrong one is found before anything runs. */
  cause: KernelCause
  pattern: RE2JS
}

export type Parameter = keyof Arguments

/** A `word` is a C `int`, a `count` a `long long`, and a `real` a `double`. A `number` is whole if it can be. */
export interface Results {
  truth: boolean
  word: number
  count: number
  real: number
  number: number
  text: string
}

export interface Signature {
  required: readonly Parameter[]
  optional: readonly Parameter[]
  result: keyof Results
}

export interface ConditionFunction<Of extends State> extends Signature {
  call(state: Of, values: Arguments[Parameter][]): Results[keyof Results]
}

export type FunctionTable<Of extends State> = ReadonlyMap<string, ConditionFunction<Of>>

type Written = Parameter | `${Parameter}?`
type ValuesOf<List extends readonly Written[]> = {
  [Index in keyof List]: List[Index] extends `${infer Name extends Parameter}?`
    ? Arguments[Name] | undefined
    : Arguments[List[Index] & Parameter]
}

/** A parameter that ends in `?` may be left out. */
export function defineFunction<
  Of extends State,
  const List extends readonly Written[],
  Result extends keyof Results,
>(
  result: Result,
  parameters: List,
  body: (state: Of, ...values: ValuesOf<List>) => Results[Result],
): ConditionFunction<Of> {
  const named = (isOptional: boolean): Parameter[] =>
    parameters
      .filter((parameter) => parameter.endsWith('?') === isOptional)
      .map((parameter) => parameter.replace('?', '') as Parameter)
  return {
    result,
    required: named(false),
    optional: named(true),
    call: (state, values) => body(state, ...(values as ValuesOf<List>)),
  }
}
