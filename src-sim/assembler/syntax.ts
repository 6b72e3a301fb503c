/** The syntax tree of uasm. Whatever can be wrong keeps its place in the source. */
import type { Diagnostic, SourceLocation } from '../source/diagnostic'

export type CommentStyle = 'classic' | 'modern'

export type BinaryOperator = '+' | '-' | '*' | '/' | '%' | '<<' | '>>' | '&' | '|'

export interface Name {
  kind: 'name'
  name: string
  at: SourceLocation
}

export type Expression =
  | Name
  | { kind: 'number'; value: number }
  | { kind: 'dot' }
  /** A parameter of the macro whose body this is. */
  | { kind: 'parameter'; index: number }
  | { kind: 'unary'; operator: '-' | '~' | '+'; operand: Expression }
  /** Evaluated from left to right. */
  | { kind: 'chain'; first: Expression; rest: Operation[] }
  /** Stands in for text that did not parse, so that what it defines is not also missed. */
  | { kind: 'invalid' }

export interface Operation {
  operator: BinaryOperator
  operand: Expression
}

export interface Macro {
  kind: 'macro'
  name: string
  parameters: string[]
  /** Defined without parentheses, so its name alone calls it. */
  bare: boolean
  body: Statement[]
  /** The labels that its body defines. */
  labels: string[]
  /** Whether labels and symbols set in its body outlive the call, as in the classic dialect. */
  setsGlobals: boolean
  at: SourceLocation
  endLine: number
}

export interface Call {
  kind: 'call'
  name: string
  operands: Expression[]
  at: SourceLocation
}

export const OPTION_NAMES = [
  'clock',
  'tty',
  'mul',
  'div',
  'xnor',
  'kalways',
  'annotate',
  'segmentation',
] as const
export type Options = Partial<Record<(typeof OPTION_NAMES)[number], boolean>>

/** Statements that are about the program as a whole and emit nothing. */
export type Setting = { at: SourceLocation } & (
  | { kind: 'breakpoint' | 'protect' | 'unprotect' }
  | { kind: 'options'; options: Options }
  | { kind: 'checkoff'; of: 'console' | 'memory'; name: string; checksum: Expression }
  | { kind: 'verify'; address: Expression; words: Expression[] }
)

export type Statement =
  | Macro
  | Call
  | Setting
  | ({ at: SourceLocation } & (
      | { kind: 'label'; name: string }
      | { kind: 'assign'; name: string; value: Expression }
      | { kind: 'origin'; value: Expression }
      | { kind: 'byte'; value: Expression }
      | { kind: 'string'; text: string; terminated: boolean }
      | { kind: 'align'; boundary?: Expression }
      | { kind: 'include'; path: string }
      | { kind: 'segment'; name: string }
    ))

export interface ParsedFile {
  path: string
  style: CommentStyle
  statements: Iterable<Statement>
  /** They are complete once the statements have been walked through. */
  diagnostics: Diagnostic[]
  /** What each walk costs, besides carrying out the statements. */
  stepsToRead: number
}
