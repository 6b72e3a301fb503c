import { z } from 'zod'
import { currentMemory, type Memory } from '../../debugger/thread'
import { WORD_ADDRESS_MASK, WORD_BYTES } from '../../isa/architecture'
import { disassemble } from '../../isa/disassemble'
import { lineAt } from '../../project/debug-lookup'
import type { SourceLine } from '../../source/diagnostic'
import { hex } from '../../source/format'
import { word } from '../debugging/context'
import { view } from '../../rpc/operation'
import type { Loaded, Session } from '../session'
import { labelAt } from './labels'
import { rowsSchema } from './memory'
import { inKernel } from '../../machine/contract'

export interface DisassembledWord {
  /** As the running code sees it, without the supervisor bit. */
  address: number
  /** The rest is absent where there is no memory. */
  physical?: number
  value?: number
  text?: string
  label?: string
  source?: SourceLine
}

export interface DisassemblyView {
  supervisor: boolean
  /** Without the supervisor bit. */
  pc: number
  words: DisassembledWord[]
}

function disassembled({ program }: Loaded, memory: Memory, address: number): DisassembledWord {
  const [physical, value] = [memory.physical(address), memory.readWord(address)]
  if (physical === undefined || value === undefined) return { address }
  const { debug, config } = program
  const entry = lineAt(debug, physical)
  const options = {
    ...config,
    labelAt: (target: number): string | undefined => labelAt(debug, memory.linked(target)),
  }
  return {
    address,
    physical,
    value,
    text: entry?.code === false ? `LONG(${hex(value)})` : disassemble(value, address, options),
    label: labelAt(debug, physical),
    source: entry?.c ?? entry?.assembly,
  }
}

/** The listing stays put while the PC is well inside it, so that the eye can follow. */
function startFollowing(pc: number, rows: number, previous: number | undefined): number {
  const row = previous === undefined ? -1 : (pc - previous) / WORD_BYTES
  if (previous !== undefined && row >= 0 && row < rows - 1) return previous
  return Math.max(0, pc - WORD_BYTES * Math.floor(rows / 3))
}

export const disassemblyViews = {
  /** Without `from`, it follows the PC. */
  disassembly: view(
    z.object({ from: word.optional(), rows: rowsSchema }),
    ({ loaded }: Session, { from, rows }, previous: DisassemblyView | undefined) => {
      if (!loaded) return undefined
      const { machine } = loaded
      const memory = currentMemory(machine)
      const pc = machine.pc & WORD_ADDRESS_MASK
      const start = from ?? startFollowing(pc, rows, previous?.words[0].address)
      const words = Array.from({ length: rows }, (_, row) =>
        disassembled(loaded, memory, (start + row * WORD_BYTES) & WORD_ADDRESS_MASK),
      )
      return { supervisor: inKernel(machine), pc, words }
    },
  ),
}
