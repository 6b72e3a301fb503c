/** What a build produces. Apart from `image`, all of it is plain JSON. */
import type { Checkoff } from '../assembler/contract'
import type { CDebugInfo } from '../compiler/debug-info'
import type { VectorLayout } from '../isa/architecture'
import type { Diagnostic, SourceLine } from '../source/diagnostic'
import type { FileTexts } from '../source/files'
import type { KernelDeclaration } from './kernel-declaration'

/** The hardware that a program asks for, from its `.options` and its timeslice.json. */
export interface MachineConfig {
  memoryBytes: number
  /** Timer interrupts. */
  clock: boolean
  timerPeriod: number
  /** Keyboard and mouse interrupts. */
  tty: boolean
  mul: boolean
  div: boolean
  xnor: boolean
  kalways: boolean
  annotate: boolean
  mmu: 'none' | 'segmented' | 'paged'
  layout: VectorLayout
  /** With `table`, each vector, reset's too, holds a handler's address and not an instruction. */
  vectors: 'branches' | 'table'
  /** `classic` encodes BEQ as 0x1D and BNE as 0x1E. */
  branchOpcodes: 'modern' | 'classic'
  consoles: number
  /** RANDOM's first seed. */
  seed: number
}

/** Physical addresses; `end` is past the last byte. */
export interface AddressRange {
  start: number
  end: number
}

export type { Checkoff }

export interface DebugSymbol {
  name: string
  /** For a label, the address that the unit's own code sees. */
  value: number
  kind: 'label' | 'constant'
  declared?: SourceLine
}

/** A run of bytes that one source line produced. */
export interface LineEntry extends AddressRange {
  /** The assembly line, outside any macro: the student's own, or one that the compiler wrote. */
  assembly: SourceLine
  /** The C line, for compiled code. */
  c?: SourceLine
  /** False for data, such as LONG, STORAGE and .text. */
  code: boolean
}

/** The kernel, one user program, or one `.segment`. */
export interface Unit extends CDebugInfo {
  name: string
  kind: 'kernel' | 'program' | 'segment'
  /** Where it lies in physical memory, its heap and stack included. */
  range: AddressRange
  /** The address that its own code sees for `range.start`: 0 under an MMU, else the same. */
  origin: number
  /** Its own symbols, without those of beta.uasm. */
  symbols: DebugSymbol[]
  /** For a user program, its console. */
  console?: number
}

export interface DebugInfo {
  /** The kernel first, then the programs or segments in table order. */
  units: Unit[]
  /** Sorted by physical address, without overlaps. */
  lines: LineEntry[]
  /** Physical addresses marked with `.breakpoint`. */
  breakpoints: number[]
  /** The text of every file that the build read or generated, timeslice.json included. */
  sources: FileTexts
}

export interface Program {
  name: string
  /** The file that was built: `timeslice.json` or a lone source file. */
  entry: string
  /** Memory from address 0; the rest starts as zero. */
  image: Uint8Array
  config: MachineConfig
  protectedRanges: AddressRange[]
  checkoff?: Checkoff
  declared: KernelDeclaration
  debug: DebugInfo
}

/** A project as it travels between processes. */
export interface ProjectSources {
  /** `timeslice.json`, or the path of a lone source file. */
  entry: string
  files: FileTexts
}

export interface BuildOptions {
  /** Wins over `.options` and timeslice.json. */
  config?: Partial<MachineConfig>
  /**
   * `-D`: macros for the C of every unit, by name or by `NAME(parameters)`. Those that are whole
   * numbers are symbols in assembly too. They win over timeslice.json.
   */
  defines?: Record<string, string>
  /** `-I`: more folders for includes. They may be outside the project's. */
  includeFolders?: string[]
}

/** The result of `buildProject(entry, files, options)` in build.ts, which never throws. */
export interface BuildResult {
  diagnostics: Diagnostic[]
  /** Absent when there is an error. */
  program?: Program
}
