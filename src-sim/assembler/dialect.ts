/** Tells which Beta a program was written for, from the macros that it defines and uses. */
import { isBuiltInPath } from '../source/files'
import type { BranchOpcodes } from './contract'
import { roleOf, type MacroRole } from './instruction-checks'
import type { Macro } from './syntax'

export const BRANCH_OPCODES = {
  modern: { BEQ: 0x1c, BNE: 0x1d },
  classic: { BEQ: 0x1d, BNE: 0x1e },
} as const

export class Dialect {
  usesBuiltInXnor = false
  /** Where the first macro to emit a classic branch is defined. */
  private classicLibrary: string | undefined
  private readonly filesDefiningXnor = new Set<string>()

  get branches(): BranchOpcodes {
    return this.classicLibrary === undefined ? 'modern' : 'classic'
  }

  /** An XNOR macro in another file does not count: it is there to be emulated by a trap handler. */
  get libraryLacksXnor(): boolean {
    return this.classicLibrary !== undefined && !this.filesDefiningXnor.has(this.classicLibrary)
  }

  noteDefinition(macro: Macro): void {
    if (roleOf(macro) === 'XNOR') this.filesDefiningXnor.add(macro.at.file)
  }

  /** `lastByte` is the last that the macro emitted, which holds an instruction's opcode. */
  noteExpansion({ at }: Macro, role: MacroRole, lastByte: number): void {
    if (role === 'XNOR') this.usesBuiltInXnor ||= isBuiltInPath(at.file)
    if (role !== 'BEQ' && role !== 'BNE') return
    if (lastByte >> 2 === BRANCH_OPCODES.classic[role]) this.classicLibrary ??= at.file
  }
}
