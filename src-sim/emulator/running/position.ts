import { SUPERVISOR_BIT, WORD_ADDRESS_MASK } from '../../isa/architecture'
import type { Machine } from '../../machine/contract'
import { lineAt } from '../../project/debug-lookup'
import type { DebugInfo } from '../../project/program'
import type { SourceLine } from '../../source/diagnostic'

/** Where an instruction came from. */
export interface Position {
  /** The line that the student wrote, in C or assembly. */
  source: SourceLine
  assembly: SourceLine
}

/** The source of the instruction at the machine's PC. */
export function positionOf(machine: Machine, debug: DebugInfo): Position | undefined {
  const address =
    machine.pc >= SUPERVISOR_BIT
      ? machine.pc & WORD_ADDRESS_MASK
      : machine.translate(machine.pc, machine.userSpace())
  const entry = address === undefined ? undefined : lineAt(debug, address)
  return entry && { source: entry.c ?? entry.assembly, assembly: entry.assembly }
}
