import { lineAt } from '../../project/debug-lookup'
import type { DebugInfo } from '../../project/program'
import type { SourceLine } from '../../source/diagnostic'
import type { ObservedMachine } from '../../processes/observed-machine'

/** Where an instruction came from. */
export interface Position {
  /** The line that the student wrote, in C or assembly. */
  source: SourceLine
  assembly: SourceLine
}

/** The source of the instruction at the machine's PC. */
export function positionOf(machine: ObservedMachine, debug: DebugInfo): Position | undefined {
  const address = machine.linkedPc
  const entry = address === undefined ? undefined : lineAt(debug, address)
  return entry && { source: entry.c ?? entry.assembly, assembly: entry.assembly }
}
