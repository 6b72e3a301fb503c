/** What the editor is told about the code. All of it is plain JSON, and no text in it is markup. */
import type { SourceLocation } from '../source/diagnostic'

/** Lines and columns count from 1. The cursor stands before the character at `column`. */
export interface Position {
  file: string
  line: number
  column: number
}

export type NameKind =
  | 'instruction'
  | 'macro'
  | 'directive'
  | 'keyword'
  | 'register'
  | 'label'
  | 'constant'
  | 'segment'
  | 'function'
  | 'variable'
  | 'member'
  | 'type'
  | 'file'

/** Something that a name in the code stands for. */
export interface Named {
  name: string
  kind: NameKind
  language: 'uasm' | 'c' | 'settings'
  /** How it is declared: `ADD(Ra, Rb, Rc)`, `int Cur`. */
  signature: string
  /** The comment beside or above its definition. */
  about?: string
  /** Absent for what is built in. */
  at?: SourceLocation
  /** For an instruction, a macro or a function. */
  parameters?: string[]
  /** What completion types, if not the name. */
  insert?: string
}

export interface Hover {
  at: SourceLocation
  /** Paragraphs: prose, or code when they have a language. */
  parts: { text: string; language?: Named['language'] | 'plaintext' }[]
}

export interface Completions {
  /** The column at which the text that they replace starts. */
  from: number
  /** The likeliest first. */
  items: Named[]
  /** There were too many to send, so ask again after the next letter. */
  incomplete?: boolean
}

export interface SignatureHelp {
  forms: Named[]
  /** Indexes of the form that fits best, and of the operand that the cursor is in. */
  form: number
  operand: number
}

/** The assembly that the compiler wrote for one C file. */
export interface Listing {
  unit: string
  lines: ListingLine[]
}

export interface ListingLine {
  text: string
  /** The generated file that holds it, and its line there. */
  file: string
  line: number
  /** The line of the C file that it implements. */
  origin?: number
  /** As the unit's own code sees it. Absent when it emits nothing. */
  address?: number
  instructions: number
}

/** A place where a name is written. */
export interface Reference extends SourceLocation {
  /** The name is defined or declared here. */
  declares: boolean
}

/** New text for a part of one line. */
export interface TextEdit extends SourceLocation {
  text: string
}

/** Why the editor will not do what was asked, for the user to read. */
export interface Refusal {
  refusal: string
}

export interface Fold {
  startLine: number
  endLine: number
  kind?: 'comment'
}
