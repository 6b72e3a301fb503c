/** Gives labels and symbols their values, in the macro call or the segment that they belong to. */
import { VECTORS } from '../isa/architecture'
import type { SourceLocation } from '../source/diagnostic'
import { isBuiltInPath, LIBRARY_PREFIX } from '../source/files'
import type { Frame } from './macros'
import type { Problems } from './problems'
import type { SymbolEntry, Symbols } from './symbols'

export class Definitions {
  /** Whether the program's own files put the timer's vector where the segmented layout has it. */
  setsSegmentedVectors = false
  /** Whether it gives a vector's address, or places one, by a name that depends on the layout. */
  namesVectors = false
  private placedFaultVector = false

  constructor(
    private readonly symbols: Symbols,
    private readonly problems: Problems,
  ) {}

  label(name: string, dot: number, at: SourceLocation, frame: Frame | undefined): void {
    const earlier = frame ? undefined : this.symbols.definedEarlier(name)
    if (earlier) this.reportDuplicate(earlier, at)
    this.symbols.define(name, 'label', dot, at, frame?.labels)
  }

  symbol(name: string, value: number, at: SourceLocation, frame: Frame | undefined): void {
    const parameter = frame?.macro.parameters.indexOf(name) ?? -1
    if (frame && parameter >= 0) frame.values[parameter] = value
    else if (frame && !frame.macro.setsGlobals) (frame.symbols ??= new Map()).set(name, value)
    else this.global(name, value, at)
  }

  /** `. = name`. Only under the segmented layout does the fault's vector come before the timer's. */
  noteOrigin(name: string): void {
    this.namesVectors ||= /^VEC_(CLK|KBD|MOUSE|SEGFAULT)$/.test(name)
    if (name === 'VEC_SEGFAULT') this.placedFaultVector = true
    else if (name === 'VEC_CLK' && this.placedFaultVector) {
      const definedIn = this.symbols.find(name)?.at?.file ?? ''
      this.setsSegmentedVectors ||= isBuiltInPath(definedIn)
    }
  }

  private global(name: string, value: number, at: SourceLocation): void {
    if (isBuiltInPath(at.file)) {
      // The linker reads the library again before compiled code; the program's own names stay.
      const earlier = this.symbols.definedEarlier(name)?.at
      if (earlier && !isBuiltInPath(earlier.file)) return
    } else if (name === 'VEC_CLK') {
      this.namesVectors = true
      this.setsSegmentedVectors = value === VECTORS.segmented.timer
    }
    this.symbols.define(name, 'constant', this.problems.spoiled ? undefined : value, at)
  }

  /** BSim lets a program define a label twice, so only a clash between linked files is refused. */
  private reportDuplicate(earlier: SymbolEntry, at: SourceLocation): void {
    const { name, at: first } = earlier
    if (!first) return
    const where =
      first.file === at.file ? `on line ${first.line}` : `at ${first.file}:${first.line}`
    const message = `'${name}' is already defined ${where}.`
    if (earlier.source === this.symbols.source || first.file.startsWith(LIBRARY_PREFIX)) {
      this.problems.add('warning', `${message} From here on it means this address.`, at)
    } else if (isBuiltInPath(at.file) && !isBuiltInPath(first.file)) {
      const clash = `'${name}' is also defined by the C code or the linker. Rename one of them.`
      this.problems.add('error', clash, first)
    } else this.problems.add('error', message, at)
  }
}
