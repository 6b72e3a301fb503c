/** A checked C file: every name is resolved, and every expression has a type and a place. */
import type { Diagnostic, SourceLocation } from '../source/diagnostic'
import type { ArithmeticOperator, ComparisonOperator, Numeric } from './types/numbers'
import type { Bits, Field, Local, Type } from './types/types'

/** A function, or an object that lasts for the whole run. */
export interface Global {
  kind: 'global'
  name: string
  type: Type
  /** Its definition, or until there is one its first declaration. */
  at: SourceLocation
  linkage: 'external' | 'internal'
  /** A `literal` is a string or a compound literal, which has no name of its own. */
  origin: 'declared' | 'implicit' | 'literal'
  /** `int x;` is a tentative definition: it gives way to one with a value. */
  state: 'declared' | 'tentative' | 'defined'
  /** For a static local, the name of its function. */
  owner?: string
  inline?: boolean
  neverReturns?: boolean

  image?: Image
  /** A string's characters, without the terminator. */
  units?: number[]
  definition?: FunctionDefinition
  /** What its body or its value refers to, and where it first does. */
  uses: Map<Global, SourceLocation>
}

export function newGlobal(
  name: string,
  type: Type,
  at: SourceLocation,
  details: Partial<Global>,
): Global {
  return {
    kind: 'global',
    name,
    type,
    at,
    linkage: 'internal',
    origin: 'declared',
    state: 'declared',
    uses: new Map(),
    ...details,
  }
}

/** A value that is known before the program runs: a number, or an offset from a label. */
export interface StaticValue {
  global?: Global
  offset: number
}

/** An object's first contents, by word. Words that are absent are zero. */
export type Image = Map<number, StaticValue>

export interface Initializer {
  /** In the order written. One without a value clears what earlier ones gave to its bytes. */
  parts: InitializerPart[]
  /** Whether a part may replace an earlier one. */
  overlaps: boolean
}

export interface InitializerPart {
  offset: number
  type: Type
  bits?: Bits
  value?: Expression
}

interface Typed {
  type: Type
  at: SourceLocation
  parenthesized?: boolean
}

/** An offset from a pointer is on the right, and is already in bytes. */
interface Arithmetic {
  kind: 'arithmetic'
  operator: ArithmeticOperator
  left: Expression
  right: Expression
}

export type Expression = Typed &
  (
    | { kind: 'invalid' }
    /** The value's 32 bits, as a signed number. */
    | { kind: 'constant'; value: number; wasComparison?: boolean }
    /** A constant of type `long long`, or of a floating type. */
    | { kind: 'numeric'; value: Numeric }
    | { kind: 'variable'; variable: Global | Local }
    | { kind: 'dereference'; operand: Expression }
    | { kind: 'address'; operand: Expression }
    | { kind: 'convert'; operand: Expression }
    | { kind: 'not'; operand: Expression }
    /** Of a floating value, for which `0 - x` is not the same. */
    | { kind: 'negate'; operand: Expression }
    | { kind: 'member'; object: Expression; field: Field }
    | Arithmetic
    | { kind: 'compare'; operator: ComparisonOperator; left: Expression; right: Expression }
    | { kind: 'and' | 'or' | 'comma'; left: Expression; right: Expression }
    | { kind: 'conditional'; condition: Expression; then: Expression; otherwise: Expression }
    | { kind: 'assign'; target: Expression; value: Expression }
    /** `+=`, `++` and their kin. The left operand of `value` is the target's old value. */
    | { kind: 'update'; target: Expression; value: Typed & Arithmetic; yieldsOld: boolean }
    | { kind: 'call'; callee: Expression; arguments: Expression[] }
    /** One instruction that takes its arguments in R0 and R1, and leaves its result in R0. */
    | { kind: 'builtIn'; instruction: string; arguments: Expression[] }
    | { kind: 'compoundLiteral'; variable: Local; initializer: Initializer }
    | { kind: 'statements'; block: Block; result: Expression | undefined }
  )

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>

/** Whole lines of a file. */
export interface Lines {
  file: string
  line: number
  lastLine: number
}

/** A place that `goto` or `switch` can reach. */
export interface Target {
  name: string
}

export interface Block {
  kind: 'block'
  statements: Statement[]
  variables: (Local | Global)[]
}

export interface Loop {
  kind: 'loop'
  /** The lines of the condition. */
  lines: Lines
  testsFirst: boolean
  condition: Expression | undefined
  step: Expression | undefined
  body: Statement
  hasBreak: boolean
}

export interface Switch {
  kind: 'switch'
  lines: Lines
  value: Expression
  /** Each covers `low` to `high`, which are numbers of the value's type. */
  cases: { low: bigint; high: bigint; target: Target; at: SourceLocation }[]
  otherwise: Target | undefined
  body: Statement
  hasBreak: boolean
}

export interface Branch {
  lines: Lines
  condition: Expression
  body: Statement
}

export interface Jump {
  lines: Lines
  /** The oldest of the variable-length arrays whose scopes it leaves. */
  releases?: Local
}

export type Statement =
  | Block
  | Loop
  | Switch
  /** With all of its `else if`s. */
  | { kind: 'if'; branches: Branch[]; otherwise: Statement | undefined }
  | { kind: 'label'; target: Target }
  | { kind: 'expression'; lines: Lines; expression: Expression }
  | { kind: 'declare'; lines: Lines; variable: Local; initializer: Initializer | undefined }
  /** Makes room on the stack for a variable-length array. */
  | { kind: 'allocate'; lines: Lines; variable: Local; bytes: Expression }
  | { kind: 'return'; lines: Lines; value: Expression | undefined }
  | (Jump & { kind: 'goto'; target: Target })
  | (Jump & { kind: 'break' | 'continue' })
  | { kind: 'asm'; lines: Lines; text: string }

export interface FunctionDefinition {
  parameters: Local[]
  /** These store the variable lengths in the parameters' types. */
  lengths: Expression[]
  body: Block
  heading: Lines
  closingBrace: Lines
  /** The parameters, and the variables of every block. */
  locals: Local[]
  /** The text of each `asm` statement. */
  assembly: string[]
}

/** A macro that the library is compiled with, so that printf or scanf has more conversions. */
export type FormatOption = `__${'PRINT' | 'SCAN'}_${'LONG_LONG' | 'FLOATING'}`

export interface TranslationUnit {
  file: string
  diagnostics: Diagnostic[]
  /** False when errors may have hidden some of its definitions. */
  complete: boolean
  /** In the order of their definitions. */
  globals: Global[]
  /** `asm("…")` outside any function. */
  assembly: { lines: Lines; text: string }[]
  formatOptions: FormatOption[]
}
