/**
 * Labels and symbols. They outlast a pass: a name used before its definition has the value that
 * the pass before left in it, and passes repeat until all such guesses prove right.
 */
import type { SourceLocation } from '../source/diagnostic'
import type { AssemblySymbol } from './contract'

export const KERNEL_SEGMENT = 'kernel'

export interface SymbolEntry extends AssemblySymbol {
  /** False when its expression used an undefined name. */
  known: boolean
  /** The pass that last set it. */
  pass: number
  /** The index of the request's source that set it. */
  source: number
  /** The last pass that used it before setting it. */
  guessedIn: number
}

type Table = Map<string, SymbolEntry>

export class Symbols {
  pass = 0
  /** The index of the request's source that is being assembled. */
  source = 0
  readonly kernel: Table = new Map()
  /** The labels of each macro call that has any, by the call's place in the pass. */
  private readonly locals: Table[] = []
  private localsUsed = 0
  private readonly segments = new Map([[KERNEL_SEGMENT, this.kernel]])
  private current = this.kernel
  private guesses: { symbol: SymbolEntry; value: number; known: boolean }[] = []

  beginPass(): void {
    this.pass++
    this.current = this.kernel
    this.localsUsed = 0
    this.guesses = []
  }

  /** A symbol that this pass used early and then gave another value. */
  wrongGuess(): SymbolEntry | undefined {
    return this.guesses.find(
      ({ symbol, value, known }) => symbol.value !== value || symbol.known !== known,
    )?.symbol
  }

  enterSegment(name: string): void {
    this.current = this.segments.get(name) ?? new Map()
    this.segments.set(name, this.current)
  }

  nextLocalTable(): Table {
    return (this.locals[this.localsUsed++] ??= new Map())
  }

  find(name: string): SymbolEntry | undefined {
    return this.current.get(name) ?? this.kernel.get(name)
  }

  /** Notes that the symbol's value is being used. */
  use(symbol: SymbolEntry): void {
    if (symbol.pass === this.pass || symbol.guessedIn === this.pass) return
    symbol.guessedIn = this.pass
    this.guesses.push({ symbol, value: symbol.value, known: symbol.known })
  }

  /** The definition that `name` has already had in this pass and segment. */
  definedEarlier(name: string): SymbolEntry | undefined {
    const symbol = this.current.get(name)
    return symbol?.pass === this.pass ? symbol : undefined
  }

  define(
    name: string,
    kind: SymbolEntry['kind'],
    value: number | undefined,
    at?: SourceLocation,
    table = this.current,
  ): void {
    const { pass, source } = this
    const known = value !== undefined
    const symbol = table.get(name)
    if (!symbol) {
      table.set(name, { name, kind, value: value ?? 0, at, known, pass, source, guessedIn: 0 })
      return
    }
    symbol.kind = kind
    symbol.value = value ?? 0
    symbol.at = at
    symbol.known = known
    symbol.pass = pass
    symbol.source = source
  }

  inSegment(name: string): SymbolEntry[] {
    return [...(this.segments.get(name)?.values() ?? [])]
  }

  /** The latest first, so that the program's own come before the library's. */
  allNames(): string[] {
    return [...this.segments.values()].flatMap((table) => [...table.keys()]).reverse()
  }

  /** The segment that defines `name`, if one does. */
  segmentOf(name: string): string | undefined {
    return [...this.segments].find(([, table]) => table.has(name))?.[0]
  }
}
