/** What the linker asks of the assembler: `assemble(request)` in assemble.ts. */
import type { VectorLayout } from '../isa/architecture'
import type { Diagnostic, SourceLine, SourceLocation } from '../source/diagnostic'
import type { FileSource } from '../source/files'
import type { CommentStyle, Macro, Options } from './syntax'

export type BranchOpcodes = 'modern' | 'classic'

/** One unit: files that are assembled one after another, and share their names. */
export interface AssemblyRequest {
  sources: { path: string; text: string }[]
  /** Where includes are found: the project's files, with the library under its prefix. */
  files: FileSource
  includeFolders?: readonly string[]
  /** The address of the first byte. */
  origin?: number
  /** Each of these is told from the sources unless it is given. */
  comments?: CommentStyle
  branches?: BranchOpcodes
  layout?: VectorLayout
  /** Symbols whose values depend on where the unit ends, such as the bounds of its heap. */
  symbolsAfter?: (end: number) => Record<string, number>
}

/** Addresses in the output, which count on from the origin through every segment. */
export interface ByteRange {
  start: number
  /** Past the last byte. */
  end: number
}

/** The bytes of one source line outside any macro. */
export interface Span extends ByteRange, SourceLine {
  code: boolean
}

export interface AssemblySymbol {
  name: string
  value: number
  kind: 'label' | 'constant'
  /** Absent for the symbols that the assembler or the linker defines. */
  at?: SourceLocation
}

export interface Segment extends ByteRange {
  name: string
  symbols: AssemblySymbol[]
}

export type Checkoff = { name: string; at: SourceLine; checksum: number } & (
  | { kind: 'console' }
  | {
      kind: 'memory'
      words: { address: number; value: number }[]
      /** Of address plus value, times the word's place in its `.verify`, counted from 1. */
      wordSum: number
    }
)

/** An address that was used as a 16-bit literal, which sign extension turns into another. */
export interface FarAddress {
  label: string
  address: number
  at: SourceLocation
}

export interface Assembly {
  diagnostics: Diagnostic[]
  /** From the origin. */
  bytes: Uint8Array
  /** What comes before any `.segment`, then each segment. */
  segments: Segment[]
  /** In the order of the source. They overlap only if a classic file moves `.` backwards. */
  spans: Span[]
  /** The address that follows each of the request's sources. */
  sourceEnds: Map<string, number>
  options: Options
  layout: VectorLayout
  /** Otherwise `layout` is only the default. */
  layoutIsChosen: boolean
  branches: BranchOpcodes
  /** Its own beta.uasm is classic, and from before there was an XNOR. */
  libraryLacksXnor: boolean
  usesBuiltInXnor: boolean
  breakpoints: number[]
  protectedRanges: ByteRange[]
  checkoff?: Checkoff
  /** Not among the diagnostics: how grave these are is for the linker to say. */
  farAddresses: FarAddress[]
  /** Names that were used but never defined. */
  undefinedNames: Set<string>
  /** The macros in force at the end. */
  macros: Macro[]
}
