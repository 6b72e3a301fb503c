import type { Machine } from './contract'
import { evaluateCheckoff, type CheckoffResult } from '../project/checkoff'
import type { Program } from '../project/program'

/** How the program's check-off stands now, if it has one. */
export function checkoffOf(program: Program, machine: Machine): CheckoffResult | undefined {
  return (
    program.checkoff &&
    evaluateCheckoff(program.checkoff, {
      consoleHash: machine.console(0).hash,
      readWord: (address) => machine.readWord(address),
    })
  )
}
