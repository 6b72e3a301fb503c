/** What the linker asks of the compiler: `compileUnit(request)` in compile-unit.ts. */
import type { Diagnostic, SourceLine } from '../source/diagnostic'
import type { FileSource } from '../source/files'
import type { AssemblyPlace, CDebugInfo } from './debug-info'

/** All the C of one unit: the kernel, or one user program. */
export interface CompileRequest {
  /** Generated files are named `<generated>/UNIT/….uasm`. */
  unit: string
  /** The `.c` files, in link order. There may be none, when assembly calls the C library. */
  sources: string[]
  /** The project's files, with the library under its prefix. */
  files: FileSource
  /** Defines `__KERNEL__` or `__USER__`, which the library reads to reach the console or exit. */
  mode: 'kernel' | 'user'
  /** Macros, as with `-D`. */
  defines: Record<string, string>
  includeFolders?: readonly string[]
  /**
   * `near` assumes that every label's address fits a signed 16-bit literal. The linker tries that
   * first, and asks again with `far` when the layout proves it wrong.
   */
  addressing: 'near' | 'far'
  /** Names that the unit's assembly files or the linker define, which C may declare and use. */
  definedElsewhere: ReadonlySet<string>
  /** Those of them that are not labels. Whatever the addressing, they may not fit a literal. */
  valuesElsewhere: ReadonlySet<string>
  /** Names that the unit's assembly uses without defining; library functions among them link. */
  neededElsewhere: ReadonlySet<string>
}

export interface GeneratedFile {
  /** `<generated>/UNIT/kernel.c.uasm` */
  path: string
  /** Modern-dialect uasm that relies on beta.uasm having been included. */
  text: string
  /** The C file that it came from, or undefined when it gathers data from several. */
  source?: string
  /** For each line of `text`, from index 0, the C line that it implements. */
  origins: (SourceLine | null)[]
}

export interface CompiledUnit {
  diagnostics: Diagnostic[]
  /** Code and read-only data, assembled in this order. Empty when there are errors. */
  code: GeneratedFile[]
  /** Writable data, assembled after all of the unit's code, with large zeroed arrays last. */
  data: GeneratedFile[]
  /** Every external name that the generated files define, library functions included. */
  defined: ReadonlySet<string>
  debug: CDebugInfo<AssemblyPlace>
}
