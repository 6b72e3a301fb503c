/** What the grammar's functions share while they read one file. */
import type { SourceLocation } from '../../source/diagnostic'
import type { TokenList } from '../preprocessor/token-list'
import { Problems } from '../problems'
import {
  newGlobal,
  type Expression,
  type FormatOption,
  type Global,
  type Jump,
  type Loop,
  type Switch,
  type TranslationUnit,
} from '../tree'
import type { Local, Parameter, Type } from '../types/types'
import type { ArrayInScope, Label, Scope, Scopes } from './scopes'
import { TokenStream } from './token-stream'

/** The length of a variable-length array, and the hidden variable that is to hold it. */
export interface Length {
  holder: Local
  value: Expression
}

export interface FunctionContext {
  global: Global
  returns: Type
  /** No return type was written, as in a textbook, so nothing need be returned. */
  implicit: boolean
  scope: Scope
  locals: Local[]
  labels: Map<string, Label>
  assembly: string[]
  /** The loops and switches around the parser's place, the innermost last. */
  enclosing: { statement: Loop | Switch; arrays: ArrayInScope | undefined }[]
  gotos: { jump: Jump; label: Label; at: SourceLocation; arrays: ArrayInScope | undefined }[]
  loopDepth: number
  /** Where each local is first named, other than by its declaration. */
  firstUses: Map<Local, SourceLocation>
  /** Another function has begun, so this one's braces were never closed. */
  cutShort: boolean
  /** The first `{` whose `}` is indented as if it closed an outer block. */
  suspectBrace?: SourceLocation
}

export class Parser extends TokenStream {
  /** In the order of their definitions. */
  readonly globals = new Set<Global>()
  /** By name, wherever they were declared. */
  readonly linked = new Map<string, Global>()
  /** By their characters, so that equal strings are stored once. */
  readonly strings = new Map<string, Global>()
  readonly assembly: TranslationUnit['assembly'] = []
  /** Names that have been reported as undeclared in this function. */
  readonly undeclared = new Set<string>()
  function: FunctionContext | undefined
  /** The function or object being defined. None within `sizeof`, which uses nothing. */
  user: Global | undefined
  repeatedValues = 0
  readonly formatOptions = new Set<FormatOption>()
  /** What a function's definition takes over from the list of its parameters. */
  readonly parameterDetails = new WeakMap<Parameter, { local: Local; lengths: Length[] }>()

  constructor(
    tokens: TokenList,
    readonly scopes: Scopes,
  ) {
    super(tokens, new Problems())
  }

  use(global: Global, at: SourceLocation): void {
    if (this.user && !this.user.uses.has(global)) this.user.uses.set(global, at)
  }

  onBehalfOf<Result>(user: Global | undefined, read: () => Result): Result {
    const outer = this.user
    this.user = user
    try {
      return read()
    } finally {
      this.user = outer
    }
  }

  inScope<Result>(read: (scope: Scope) => Result): Result {
    const scope = this.scopes.enter(this.token.line)
    try {
      return read(scope)
    } finally {
      this.scopes.leave(this.previous.line)
    }
  }

  /** A string or a compound literal that lasts for the whole run. */
  literal(name: string, type: Type, at: SourceLocation): Global {
    const global = newGlobal(name, type, at, { origin: 'literal', state: 'defined' })
    this.globals.add(global)
    return global
  }
}
